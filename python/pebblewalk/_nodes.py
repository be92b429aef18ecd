"""The engine knows nodes by names. This keeps the user's own object for each name."""

from collections.abc import Hashable
from numbers import Integral
from typing import Any

#: A user's node: any hashable object. It is `Any` so that a result can be used without a cast.
Node = Any


def printable(text: str) -> str:
    """The engine takes UTF-8, which has no lone surrogates."""
    return text.encode(errors="replace").decode()


def spelling(node: Node) -> str:
    """(2, 3) is "2,3", as in a generated grid. That also fits into a figure's cell."""
    is_point = type(node) is tuple and len(node) > 1 and all(isinstance(part, Integral) for part in node)
    return ",".join(map(str, node)) if is_point else str(node)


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

    def node(self, name: str | None, index: int) -> Node:
        """A node that came as no object is its name, or if it has none its number."""
        return index if name is None else self._by_name.get(name, name)
