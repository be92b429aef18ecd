"""The names that a function's code uses."""

import dis
import functools
import hashlib
from types import CodeType
from typing import Any, NamedTuple


class Import(NamedTuple):
    module: str
    members: tuple[str, ...] | None
    level: int


class Usage(NamedTuple):
    """Of a function, with the functions, classes and comprehensions that are written inside it."""

    globals: frozenset[str]
    #: A string constant counts too, since `getattr` may be given it.
    attributes: frozenset[str]
    imports: tuple[Import, ...]
    #: It changes with what the code does, but not with its comments, lines or file.
    digest: str


def spelling(constant: object) -> str:
    """A text for a constant that is the same in every process."""
    if isinstance(constant, CodeType):
        return usage_of(constant).digest
    if isinstance(constant, (tuple, frozenset)):
        parts = [spelling(part) for part in constant]
        return f"({', '.join(parts)})" if isinstance(constant, tuple) else f"{{{', '.join(sorted(parts))}}}"
    # Python refuses to write a very large number in decimal.
    return hex(constant) if type(constant) is int else repr(constant)


def _strings_in(constant: object) -> set[str]:
    if isinstance(constant, (tuple, frozenset)):
        return {string for part in constant for string in _strings_in(part)}
    return {constant} if isinstance(constant, str) and constant.isidentifier() else set()


@functools.lru_cache(maxsize=4096)
def usage_of(code: CodeType) -> Usage:
    inner = [usage_of(constant) for constant in code.co_consts if isinstance(constant, CodeType)]
    global_names = {name for usage in inner for name in usage.globals}
    attributes = {name for usage in inner for name in usage.attributes} | _strings_in(code.co_consts)
    imports = [each for usage in inner for each in usage.imports]
    values: list[Any] = []
    for instruction in dis.get_instructions(code):
        if instruction.opname == "IMPORT_NAME":
            imports.append(Import(instruction.argval, values[-1], values[-2]))
        elif instruction.opname.endswith(("_GLOBAL", "_NAME", "_GLOBALS")):
            global_names.add(instruction.argval)
        elif instruction.opcode in dis.hasname:
            attributes.add(instruction.argval)
        if instruction.opname != "EXTENDED_ARG":
            values.append(instruction.argval)
    parts = (code.co_code, code.co_exceptiontable, code.co_consts, code.co_names, code.co_varnames)
    digest = hashlib.sha256(spelling(parts).encode(errors="replace")).hexdigest()
    return Usage(frozenset(global_names), frozenset(attributes), tuple(imports), digest)
