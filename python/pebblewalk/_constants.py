"""Finds all that an algorithm's functions can reach without being given it.

A search is sound only if those objects are constants. So each is either immutable, or watched by the
engine, or refused. Library functions are not looked into: they are taken to be pure.
"""

import builtins
import contextlib
import enum
import functools
import gc
import hashlib
import inspect
import logging
import typing
import weakref
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import FunctionType, MethodType, ModuleType
from typing import Any, NoReturn

from . import _trust
from ._bytecode import Usage, spelling, usage_of
from ._engine import InputError

ATOMS = frozenset({type(None), bool, int, float, complex, str, bytes})
_CACHE = type(functools.cache(len))
_COMPUTING_NAMES = frozenset({"getattr", "setattr", "hasattr", "vars", "__dict__"})


@dataclass
class _Namespace:
    """A module's globals or a class. Only the names that the code uses are looked at."""

    holder: dict[str, Any] | type
    prefix: str = ""
    is_own: bool = False
    #: Whether code holds it as an object, and so may use any attribute that the algorithm names.
    is_held: bool = False
    #: For each name that is watched.
    labels: dict[str, str] = field(default_factory=dict)
    reached: set[str] = field(default_factory=set)

    @property
    def values(self) -> Mapping[str, Any]:
        return self.holder if isinstance(self.holder, dict) else vars(self.holder)


def _fill_in(value: object) -> None:
    """An object's dict and its cached properties are made on first use, which would seem a change."""
    lazy = [name for kind in filter(_trust.is_written_in_python, type(value).__mro__)
            for name, part in vars(kind).items() if isinstance(part, functools.cached_property)]
    for name in ("__dict__", *lazy):
        with contextlib.suppress(Exception):
            object.__getattribute__(value, name)


class Constants:
    """Raises InputError if something within reach can be neither trusted nor watched."""

    def __init__(self, algorithm: str, functions: Mapping[str, object]) -> None:
        self.objects: list[object] = []
        #: But for enums, whose members are never copied.
        self.own_classes: list[type] = []
        #: For the engine's `Watch`.
        self.watched: list[tuple[object, str | list[str], list[str] | None]] = []
        self.cache_clearers: list[Callable[[], None]] = []
        #: Whether it calls a library other than this one and the standard one.
        self.uses_packages = False
        #: Those that it names. Their code is not looked into.
        self.installed_modules: set[str] = set()
        self._algorithm = algorithm
        self._libraries = _trust.Libraries(functions.values())
        self._numbers: dict[int, int] = {}
        self._waiting: deque[tuple[Any, str]] = deque()
        self._namespaces: dict[int, _Namespace] = {}
        #: Those that its code names.
        self.attributes: set[str] = set()
        self._computes_names = False
        self._words: list[str] = []

        for part, function in functions.items():
            self._words.append(part)
            self._reach(function, f"its {part}")
        while self._waiting:
            while self._waiting:
                self._examine(*self._waiting.popleft())
            for namespace in self._namespaces.values():
                self._reach_attributes(namespace)
        self.watched += [(each.holder, list(each.labels.values()), list(each.labels))
                         for each in self._namespaces.values() if each.labels]

    def fingerprint(self, more: str) -> int:
        """Of the code, the values and `more`. It is the same in every process."""
        text = "\0".join([*self._words, more])
        return int.from_bytes(hashlib.sha256(text.encode(errors="replace")).digest()[:8], "big")

    def _refuse(self, label: str, why: str) -> NoReturn:
        raise InputError(f"{self._algorithm} uses {label}, {why}")

    def _reach(self, value: object, label: str) -> None:
        if type(value) in ATOMS:
            self._words.append(spelling(value))
            return
        if self._is_new(value):
            self._waiting.append((value, label))
        self._words.append(f"#{self._numbers[id(value)]}")

    def _is_new(self, value: object) -> bool:
        if id(value) in self._numbers:
            return False
        self._numbers[id(value)] = len(self.objects)
        self.objects.append(value)
        return True

    def _examine(self, value: Any, label: str) -> None:
        self._words.append(type(value).__qualname__)
        self.installed_modules |= self._libraries.modules_of(value)
        if isinstance(value, ModuleType):
            self._hold(vars(value), value.__name__, not self._libraries.hold(vars(value)))
        elif isinstance(value, type):
            self._examine_class(value, label)
        elif isinstance(value, FunctionType) and not self._libraries.hold(value.__globals__):
            self._examine_own_function(value)
        elif isinstance(value, _CACHE):
            self.cache_clearers.append(value.cache_clear)
            self._hold(vars(value), getattr(value, "__name__", "a cache"), False)
            self._reach(value.__wrapped__, label)
        elif isinstance(value, functools.cached_property):
            self._reach(value.func, label)
        elif isinstance(value, enum.Enum):
            # A flag keeps its inverse among its attributes, once that is asked for.
            self._hold(vars(value), str(value), False)
            self._reach(type(value), label)
            self._reach(value.value, label)
        elif type(value) is weakref.ref:
            self._reach(value(), label)
        elif isinstance(value, logging.Logger):
            self._hold(vars(value), value.name, False)
        elif _trust.is_inert(value):
            self._words.append(repr(value))
            self._reach(typing.get_origin(value), label)
        elif _trust.is_transparent(type(value)):
            self._examine_container(value, label)
        elif callable(value) and hasattr(value, "__name__"):
            self._examine_library_function(value, label)
        else:
            self._refuse(label, f"which holds an object of type {type(value).__qualname__}. That can change "
                         "unseen, and all runs would share it. Make it inside the function that needs it, "
                         "with a fixed seed if it is random, or keep its values in a tuple")

    def _examine_container(self, value: Any, label: str) -> None:
        if type(value) not in (tuple, frozenset):
            _fill_in(value)
            self.watched.append((value, label, None))
        parts = gc.get_referents(value)
        if isinstance(value, dict):
            parts += dict.keys(value)
        elif isinstance(value, (set, frozenset)):
            parts.sort(key=spelling)
        elif isinstance(value, tuple(ATOMS)):
            self._words.append(repr(value))
        for part in parts:
            self._reach(part, label)

    def _examine_own_function(self, function: FunctionType) -> None:
        name = function.__qualname__.replace("<locals>.", "")
        usage = usage_of(function.__code__)
        self._words.append(usage.digest)
        for attribute in sorted(usage.attributes & _trust.IMPURE_ATTRIBUTES):
            self._refuse(f"`{attribute}` in {name}", "which leads to variables that are not its own")
        self.attributes |= usage.attributes
        self._computes_names |= not _COMPUTING_NAMES.isdisjoint(usage.globals | usage.attributes)

        self._reach(vars(function), f"an attribute of {name}")
        self._reach(function.__defaults__, f"a default argument of {name}")
        self._reach(function.__kwdefaults__, f"a default argument of {name}")
        self.watched.append((function, f"the function {name}", None))
        for variable, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):
            label = f"`{variable}`, in the closure of {name}"
            if self._is_new(cell):
                self.watched.append((cell, label, None))
            for value in gc.get_referents(cell):
                self._follow_uses(value, variable, usage, label)
        for variable in sorted(usage.globals):
            label = f"the global `{variable}` in {name}"
            self._namespace(function.__globals__).labels.setdefault(variable, label)
            if variable in function.__globals__:
                self._follow_uses(function.__globals__[variable], variable, usage, label)
            else:
                self._use(self._namespace(vars(builtins)), variable, f"`{variable}` in {name}")
        for each in usage.imports:
            try:
                module = __import__(each.module, function.__globals__, None, each.members or (), each.level)
            except Exception:
                continue  # It will fail in the run too, which is then to blame.
            for member in each.members or ():
                self._follow(module, (member,), f"`{each.module}`")
            if not each.members:
                self._follow_uses(module, each.variable, usage, f"`{each.module}`")

    def _follow_uses(self, value: object, variable: str | None, usage: Usage, label: str) -> None:
        for chain in sorted(chain[1:] for chain in usage.chains if chain[0] == variable) or [()]:
            self._follow(value, chain, label)

    def _follow(self, value: object, attributes: tuple[str, ...], label: str) -> None:
        """Of a module only what is named is reached, so `random.Random` does not bring `random.choice`."""
        for name in attributes:
            if not isinstance(value, ModuleType):
                break
            self.installed_modules |= self._libraries.modules_of(value)
            label, namespace = f"`{value.__name__}.{name}`", self._namespace(vars(value))
            namespace.labels.setdefault(name, label)
            value = getattr(value, name, None)
        self._reach(value, label)

    def _examine_library_function(self, function: Any, label: str) -> None:
        self._require_pure(function, label)
        owner = getattr(function, "__self__", None)
        if not isinstance(owner, ModuleType):
            self._reach(owner, label)
        if isinstance(function, FunctionType):
            self._hold(vars(function), function.__name__, False)
        # It may be a decorator's wrapper, around code of the algorithm's own.
        inner = [getattr(function, "__wrapped__", None)]
        inner += gc.get_referents(*getattr(function, "__closure__", None) or ())
        inner += getattr(function, "registry", {}).values()
        for part in filter(self._calls_own_code, inner):
            self._reach(part, label)

    def _calls_own_code(self, value: Any) -> bool:
        if isinstance(value, MethodType):
            return self._calls_own_code(value.__func__) or self._calls_own_code(value.__self__)
        if isinstance(value, functools.partial):
            return self._calls_own_code(value.func)
        if isinstance(value, FunctionType) and not self._libraries.hold(value.__globals__):
            return True
        if isinstance(value, (FunctionType, _CACHE)):
            return self._calls_own_code(getattr(value, "__wrapped__", None))
        return not self._libraries.define(value if isinstance(value, type) else type(value))

    def _examine_class(self, kind: type, label: str) -> None:
        if self._libraries.define(kind):
            self._require_pure(kind, label)
            return
        namespace = self._hold(kind, kind.__name__, True)
        for base in (type(kind), *kind.__bases__):
            self._reach(base, label)
        # Python and libraries call methods that the code never names, such as `__init__`.
        for name, value in vars(kind).items():
            if (inspect.isroutine(value) or isinstance(value, property)) and name != "__annotate_func__":
                self._use(namespace, name, f"`{kind.__name__}.{name}`")
        if issubclass(kind, enum.Enum):
            for member in kind:
                self._reach(member, f"`{member}`")
        else:
            self.own_classes.append(kind)

    def _require_pure(self, function: object, label: str) -> None:
        self._words.append(_trust.full_name(function))
        self.uses_packages |= _trust.is_from_package(function)
        if _trust.is_impure(function):
            self._refuse(label, "which can tell it more than the model does. An oracle and an agent "
                         "must depend only on what they are given")

    def _namespace(self, holder: dict[str, Any] | type) -> _Namespace:
        return self._namespaces.setdefault(id(holder), _Namespace(holder))

    def _hold(self, holder: dict[str, Any] | type, name: str, is_own: bool) -> _Namespace:
        namespace = self._namespace(holder)
        namespace.prefix, namespace.is_own, namespace.is_held = name, is_own, True
        return namespace

    def _reach_attributes(self, namespace: _Namespace) -> None:
        if not namespace.is_held:
            return
        names: Iterable[str] = self.attributes
        if namespace.is_own and self._computes_names:
            names = {*names, *(name for name in namespace.values if not name.startswith("_"))}
        if "__getattr__" in namespace.values and not namespace.is_own:
            # Such a library adds its parts when they are first used.
            names = [name for name in names if name in namespace.values]
        for name in sorted(names):
            self._use(namespace, name, f"`{namespace.prefix}.{name}`")

    def _use(self, namespace: _Namespace, name: str, label: str) -> None:
        """A name that is missing is watched too, in case it appears."""
        if name in namespace.reached:
            return
        namespace.reached.add(name)
        namespace.labels.setdefault(name, label)
        if name in namespace.values:
            self._words.append(name)
            self._reach(namespace.values[name], label)
