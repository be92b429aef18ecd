"""The engine knows nodes by names. This keeps the user's own object for each name."""

import contextlib
import operator
from collections.abc import Hashable
from numbers import Number
from typing import Any

#: A user's node: any hashable object. It is `Any` so that a result can be used without a cast.
Node = Any


def printable(text: str) -> str:
    """The engine takes UTF-8, which has no lone surrogates."""
    return text.encode(errors="replace").decode()


def plain_number(value: Any) -> Any:
    """Python's own number or truth value for one of NumPy's or Sage's. Anything else is left as it is."""
    if type(value).__module__ == "numpy" and getattr(value, "ndim", None) == 0:
        return value.item()
    if hasattr(value, "__index__") and not isinstance(value, int):
        with contextlib.suppress(TypeError):
            return operator.index(value)
    return value


def is_node(value: object) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


def is_missing(value: Any) -> bool:
    """None, NaN, and pandas' NA and NaT."""
    if type(value) in (int, str, tuple):
        return False
    return (value is None or type(value).__name__ in ("NAType", "NaTType")
            or (isinstance(value, Number) and bool(value != value)))


def spelling(node: Node) -> str:
    """(2, 3) is "2,3", as in a generated grid. That also fits into a figure's cell."""
    if type(node) in (int, str):
        # The engine takes an empty name for none.
        return str(node) or "''"
    parts = [*map(plain_number, node)] if type(node) is tuple else []
    if len(parts) > 1 and all(isinstance(part, int) for part in parts):
        return ",".join(map(str, parts))
    return str(plain_number(node)) or "''"


class Nodes:
    """One for each call, so that all its graphs agree on what a name means."""

    def __init__(self) -> None:
        self._by_name: dict[str, Node] = {}

    def name(self, node: Hashable) -> str:
        """A name that no other node has: 1 and "1" get different ones."""
        plain = printable(spelling(node))
        name, others = plain, 1
        while not self.adopt(name, node):
            others += 1
            name = f"{plain} ({others})"
        return name

    def adopt(self, name: str, node: Hashable) -> bool:
        """Returns whether the name now stands for this node."""
        known = self._by_name.setdefault(name, node)
        return known is node or (type(known) is type(node) and bool(known == node))

    def include(self, other: "Nodes") -> None:
        self._by_name = other._by_name | self._by_name

    def node(self, name: str | None, index: int) -> Node:
        """A node that came as no object is its name, or if it has none its number."""
        return index if name is None else self._by_name.get(name, name)
