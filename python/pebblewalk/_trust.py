"""Which code is taken to be pure, which is refused, and which objects can be looked into."""

import collections
import functools
import inspect
import numbers
import operator
import os
import pickle
import re
import struct
import sys
import types
from collections.abc import Iterable, Mapping
from typing import Any

#: Their functions read the clock, chance, files or the interpreter's own state.
IMPURE_MODULES = frozenset({
    "_socket", "_thread", "ctypes", "datetime", "gc", "importlib", "inspect", "multiprocessing", "pathlib",
    "posix", "secrets", "socket", "subprocess", "tempfile", "threading", "time", "uuid"})
IMPURE_FUNCTIONS = frozenset({
    "_io.open", "io.open", "builtins.__import__", "builtins.eval", "builtins.exec", "builtins.globals",
    "builtins.id", "builtins.input", "random.SystemRandom", "sys._getframe"})
#: They lead from one piece of code to the variables of another.
IMPURE_ATTRIBUTES = frozenset({"__builtins__", "__globals__", "__subclasses__", "f_back", "f_globals"})

#: The garbage collector is shown all that these hold.
_TRANSPARENT_TYPES = frozenset({
    object, bool, int, float, complex, str, bytes, tuple, frozenset, list, dict, set, slice, property,
    staticmethod, classmethod, collections.deque, collections.defaultdict, collections.OrderedDict,
    functools.partial, operator.itemgetter, types.CellType, types.MappingProxyType, types.MethodType,
    types.SimpleNamespace, operator.methodcaller, *map(type, ({}.keys(), {}.values(), {}.items()))})
_INERT_TYPES = (
    range, re.Pattern, struct.Struct, operator.attrgetter, types.GenericAlias, types.UnionType,
    types.EllipsisType, types.NotImplementedType, type(sys.float_info))
_NO_PACKAGES = sys.stdlib_module_names | {"pebblewalk"}
_HEAP_TYPE, _IMMUTABLE_TYPE = 1 << 9, 1 << 8


def is_written_in_python(kind: type) -> bool:
    is_mutable = kind.__flags__ & (_HEAP_TYPE | _IMMUTABLE_TYPE) == _HEAP_TYPE
    return is_mutable and not inspect.isbuiltin(vars(kind).get("__new__"))


def is_transparent(kind: type) -> bool:
    """Whether any change to such an object is a change in the objects that it refers to."""
    return all(base in _TRANSPARENT_TYPES or base.__module__ == "typing" or is_written_in_python(base)
               for base in kind.__mro__)


def is_inert(value: object) -> bool:
    """Whether it cannot change, or only takes output."""
    if isinstance(value, _INERT_TYPES) or value is sys.stdout or value is sys.stderr:
        return True
    if type(value).__module__ == "typing":
        return True
    is_plain = isinstance(value, numbers.Number) or inspect.isdatadescriptor(value)
    return is_plain and not is_transparent(type(value))


def full_name(function: object) -> str:
    return f"{getattr(function, '__module__', None)}.{getattr(function, '__qualname__', None)}"


def is_impure(function: object) -> bool:
    name = full_name(function)
    return name != "time.sleep" and (name in IMPURE_FUNCTIONS or name.partition(".")[0] in IMPURE_MODULES)


def is_from_package(function: object) -> bool:
    package = full_name(function).partition(".")[0]
    return package not in sys.stdlib_module_names and package not in ("pebblewalk", "None")


def state_of_chance() -> list[object]:
    """Of the global random generators, on which libraries draw when they are given no seed."""
    states: list[object] = []
    if random := sys.modules.get("random"):
        states.append(random.getstate())
    if numpy_random := sys.modules.get("numpy.random"):
        states.append(pickle.dumps(numpy_random.get_state()))
    return states


class Libraries:
    """The standard library and installed packages, but for those that the algorithm itself is in."""

    def __init__(self, functions: Iterable[Any]) -> None:
        inner = (each.func if isinstance(each, functools.partial) else each for each in functions)
        packages = {str(getattr(function, "__module__", "")).partition(".")[0] for function in inner}
        self._own = packages - sys.stdlib_module_names | {"__main__"}

    def hold(self, module_globals: Mapping[str, Any]) -> bool:
        package = str(module_globals.get("__name__")).partition(".")[0]
        if package in self._own:
            return False
        file = str(module_globals.get("__file__") or "")
        if package in sys.stdlib_module_names and (not file or file.startswith(os.path.dirname(os.__file__))):
            return True
        return package == "pebblewalk" or "/site-packages/" in file or "/dist-packages/" in file

    def define(self, kind: type) -> bool:
        if not is_written_in_python(kind):
            return True
        # A class that a library makes on request may name that library as its module.
        module = getattr(sys.modules.get(kind.__module__), "__dict__", {})
        return kind.__qualname__.partition(".")[0] in module and self.hold(module)

    def modules_of(self, value: object) -> set[str]:
        """The installed ones that define this module, class or function, or the class of this object."""
        modules = {type(value).__module__}
        if isinstance(value, types.ModuleType):
            modules.add(value.__name__)
        elif isinstance(value, types.FunctionType):
            modules.add(str(value.__globals__.get("__name__")))
        elif isinstance(value, (type, types.BuiltinFunctionType)):
            modules.add(str(value.__module__))
        return {module for module in modules if module in sys.modules and self.hold(vars(sys.modules[module]))
                and module.partition(".")[0] not in _NO_PACKAGES}
