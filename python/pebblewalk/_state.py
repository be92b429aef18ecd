"""Freezes the state that one routine hands to the next, where it is more than numbers and strings.

The state is pickled. The bytes are what a search compares, and each start of the routine gets a new copy
made from them, in `run` as in `verify`. So equal bytes act alike, whatever `__eq__` says and whatever a
routine does to its arguments. The algorithm's constants are not copied but referred to.
"""

import inspect
import io
import pickle
from collections.abc import Callable, Iterable, Sequence
from types import CellType, CodeType, FunctionType, GeneratorType, MethodType
from typing import Any

from . import _engine
from ._listener import show_note
from ._recipes import new_view, recipe_of, restore, restore_as_own_dict

#: In bytes.
_LARGE_STATE = 4096


def _call(function: Callable[..., Any], arguments: Sequence[Any], keywords: dict[str, Any]) -> Any:
    return function(*arguments, **keywords)


def _new_cell() -> CellType:
    return CellType()


def _new_function(code: CodeType, module_globals: dict[str, Any], cells: Any) -> FunctionType:
    return FunctionType(code, module_globals, closure=cells)


def _set_attributes(target: object, attributes: dict[str, Any]) -> None:
    for name, value in attributes.items():
        setattr(target, name, value)


def _new_method(function: Callable[..., Any], owner: object) -> MethodType:
    return MethodType(function, owner)


def _call_that_made(generator: "GeneratorType[Any, Any, Any]") -> tuple[Any, list[Any], dict[str, Any]]:
    if inspect.getgeneratorstate(generator) != inspect.GEN_CREATED:
        raise TypeError(f"this call of {generator.__name__} has begun already, so it cannot be handed over")
    code, values = generator.gi_code, generator.gi_frame.f_locals
    names = iter(code.co_varnames)
    arguments = [values[next(names)] for _ in range(code.co_argcount)]
    keywords = {name: values[name] for _, name in zip(range(code.co_kwonlyargcount), names)}
    if code.co_flags & inspect.CO_VARARGS:
        arguments += values[next(names)]
    if code.co_flags & inspect.CO_VARKEYWORDS:
        keywords |= values[next(names)]
    return _engine.function_of(generator), arguments, keywords


class Freezer:
    def __init__(self, constants: Iterable[object], own_classes: Iterable[type], names: set[str]) -> None:
        """`names` are the attributes that the algorithm's code mentions."""
        self._classes = set(own_classes)
        self._names = names
        self._has_noted_size = False
        self._shared: list[object] = []
        self._numbers: dict[int, int] = {}
        for constant in (*constants, _call, _new_cell, _new_function, _new_method, _set_attributes,
                         new_view, restore, restore_as_own_dict):
            self._share(constant)

    def freeze(self, generator: object) -> bytes:
        if isinstance(generator, _engine.Action):
            raise TypeError("a routine returned an action; write `yield` in place of `return`")
        if not isinstance(generator, GeneratorType):
            raise TypeError(
                f"a routine returned {generator!r}. It hands over with `return other(agent, ...)`, where "
                "`other` is a generator function, and stops by returning nothing")
        try:
            try:
                _Pickler(frozen := io.BytesIO(), self, None).dump(generator)
            except Exception:
                # A library may have left an attribute out because it cannot be pickled.
                _Pickler(frozen := io.BytesIO(), self, self._names).dump(generator)
        except Exception as error:
            raise TypeError(f"the arguments of {generator.__name__} cannot be copied: {error}") from None
        if frozen.tell() > _LARGE_STATE and not self._has_noted_size:
            self._has_noted_size = True
            show_note(f"{generator.__name__} is handed a large state, and each copy of it is slow. A state "
                      "that grows in every round never repeats; a small `max_rounds` ends such a run sooner")
        return frozen.getvalue()

    def thaw(self, frozen: bytes) -> Any:
        try:
            return _Unpickler(frozen, self).load()
        except Exception as error:
            raise TypeError(f"its arguments cannot be copied: {error}") from None

    def _share(self, constant: object) -> None:
        if self._numbers.setdefault(id(constant), len(self._shared)) == len(self._shared):
            self._shared.append(constant)


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, freezer: Freezer, names: set[str] | None) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._names = names
        self._freezer = freezer

    def persistent_id(self, value: Any) -> int | None:
        return self._freezer._numbers.get(id(value))

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, GeneratorType):
            return _call, _call_that_made(value)
        # A function that was made during the run is state, and so are the variables that it closes over.
        if isinstance(value, FunctionType):
            self._freezer._share(value.__code__)
            self._freezer._share(value.__globals__)
            names = ("__defaults__", "__kwdefaults__", "__dict__", "__name__", "__doc__")
            return (_new_function, (value.__code__, value.__globals__, value.__closure__),
                    {name: getattr(value, name) for name in names}, None, None, _set_attributes)
        if isinstance(value, CellType):
            try:
                return _new_cell, (), {"cell_contents": value.cell_contents}, None, None, _set_attributes
            except ValueError:
                return _new_cell, ()
        if isinstance(value, MethodType):
            return _new_method, (value.__func__, value.__self__)
        return recipe_of(value, self._freezer._classes, self._names)


class _Unpickler(pickle.Unpickler):
    def __init__(self, frozen: bytes, freezer: Freezer) -> None:
        super().__init__(io.BytesIO(frozen))
        self._freezer = freezer

    def persistent_load(self, number: Any) -> object:
        return self._freezer._shared[number]
