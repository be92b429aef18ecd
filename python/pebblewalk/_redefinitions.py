"""An `Algorithm` keeps the functions that it was given, even after a notebook has defined them anew."""

import functools
import inspect
from types import FunctionType

from ._algorithm import Algorithm
from ._bytecode import spelling, usage_of
from ._listener import show_note


def _function_in(given: object) -> FunctionType | None:
    while isinstance(given, functools.partial):
        given = given.func
    if callable(given):
        given = inspect.unwrap(given)
    if not isinstance(given, (FunctionType, type)):
        given = getattr(given, "__func__", None) or getattr(type(given), "__call__", None)
    return given if isinstance(given, FunctionType) else None


def _text_of(function: FunctionType) -> str:
    return usage_of(function.__code__).digest + spelling((function.__defaults__, function.__kwdefaults__))


def note_redefinitions(algorithm: Algorithm) -> None:
    for part, given in algorithm._functions().items():
        if not (held := _function_in(given)):
            continue
        outer, *inner = held.__qualname__.split(".")
        found = held.__globals__.get(outer)
        for name in inner:
            found = getattr(found, name, None)
        newer = _function_in(found)
        if newer and newer.__qualname__ == held.__qualname__ and _text_of(newer) != _text_of(held):
            show_note(f"`{held.__qualname__}` has been redefined, but {algorithm.name} still has the old one "
                      f"as its {part}. To use the new one, make the Algorithm again")
