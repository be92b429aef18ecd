"""The names that a function's code uses."""

import dis
import functools
import hashlib
from types import CodeType
from typing import NamedTuple

_VARIABLES = ("_GLOBAL", "_NAME", "_FAST", "_DEREF")


class Import(NamedTuple):
    module: str
    members: tuple[str, ...] | None
    level: int
    #: The variable that gets the module, where a plain `import` names one.
    variable: str | None


class Usage(NamedTuple):
    """Of a function, with the functions, classes and comprehensions that are written inside it."""

    globals: frozenset[str]
    #: A string constant counts too, since `getattr` may be given it.
    attributes: frozenset[str]
    imports: tuple[Import, ...]
    #: Each use of a variable, with the attributes that follow it, such as ("math", "pi").
    chains: frozenset[tuple[str, ...]]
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


def _chains_in(instructions: list[dis.Instruction]) -> set[tuple[str, ...]]:
    chains: list[list[str]] = []
    is_open = False
    for instruction in instructions:
        operation, names = instruction.opname, instruction.argval
        if is_open and operation in ("LOAD_ATTR", "LOAD_METHOD", "STORE_ATTR", "DELETE_ATTR"):
            chains[-1].append(names)
            is_open = operation.startswith("LOAD")
            continue
        is_open = "LOAD" in operation and any(kind in operation for kind in _VARIABLES)
        if is_open:
            # One instruction may load two variables.
            chains += [[name] for name in ([names] if isinstance(names, str) else names)]
    return {tuple(chain) for chain in chains}


@functools.lru_cache(maxsize=4096)
def usage_of(code: CodeType) -> Usage:
    inner = [usage_of(constant) for constant in code.co_consts if isinstance(constant, CodeType)]
    global_names = {name for usage in inner for name in usage.globals}
    attributes = {name for usage in inner for name in usage.attributes} | _strings_in(code.co_consts)
    imports = [each for usage in inner for each in usage.imports]
    instructions = [each for each in dis.get_instructions(code) if each.opname != "EXTENDED_ARG"]
    for at, instruction in enumerate(instructions):
        if instruction.opname == "IMPORT_NAME":
            level, members, _, after = instructions[at - 2:at + 2]
            is_named = after.opname.startswith("STORE") and isinstance(after.argval, str)
            imports.append(
                Import(instruction.argval, members.argval, level.argval, after.argval if is_named else None))
        elif instruction.opname.endswith(("_GLOBAL", "LOAD_NAME", "_GLOBALS")):
            global_names.add(instruction.argval)
        elif instruction.opcode in dis.hasname:
            attributes.add(instruction.argval)
    chains = _chains_in(instructions).union(*(usage.chains for usage in inner))
    parts = (code.co_code, code.co_exceptiontable, code.co_consts, code.co_names, code.co_varnames)
    digest = hashlib.sha256(spelling(parts).encode(errors="replace")).hexdigest()
    return Usage(frozenset(global_names), frozenset(attributes), tuple(imports), frozenset(chains), digest)


def may_act(code: CodeType) -> bool:
    """Whether a generator names an action or calls a helper, as one that only lists ports does not."""
    actions = {"take", "step_back", "stay", "stay_until_near", "stay_while_near"}
    return not actions.isdisjoint(usage_of(code).attributes) or dis.opmap["SEND"] in code.co_code[::2]
