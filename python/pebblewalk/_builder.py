"""A simple undirected graph on the user's own nodes, from whatever lists its edges."""

import math
import numbers
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NoReturn

from ._engine import InputError
from ._nodes import Node, is_missing, is_node


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _is_point(place: Any) -> bool:
    try:
        return len(place) == 2 and all(isinstance(part, numbers.Real) and math.isfinite(part)
                                       for part in (place[0], place[1]))
    except (TypeError, LookupError, OverflowError):
        return False


class Builder:
    """Ports follow the order in which a node's edges are mentioned."""

    def __init__(self, label: str, note: Callable[[str], None], keywords: Mapping[str, Any]) -> None:
        self.label = label
        self.keywords = keywords
        self._note = note
        self.neighbours: dict[Node, dict[Node, None]] = {}
        self.positions: list[Any] = []

    def note(self, text: str) -> None:
        self._note(f"{self.label}: {text}")

    def refuse(self, cause: str) -> NoReturn:
        raise InputError(f"{self.label}: {cause}")

    def add_edges(self, nodes: Iterable[Node], edges: Iterable[tuple[Node, Node]], directed: bool) -> None:
        neighbours = self.neighbours
        neighbours.update((node, {}) for node in nodes)
        for node in filter(is_missing, neighbours):
            self.refuse(f"it has the node {node!r}, which stands for a missing value; remove it")
        loops = repeats = halves = 0
        for one, other in edges:
            if (one not in neighbours or other not in neighbours) and (is_missing(one) or is_missing(other)):
                neighbours.update((end, {}) for end in (one, other)
                                  if not is_missing(end) and end not in neighbours)
                halves += 1
                continue
            ours, theirs = neighbours.setdefault(one, {}), neighbours.setdefault(other, {})
            if ours is theirs:
                loops += 1
            elif other in ours:
                repeats += 1
            else:
                ours[other] = theirs[one] = None
        if directed:
            self.note("it is directed, and is read as undirected")
        dropped = [_counted(count, noun) for count, noun in ((loops, "loop"), (repeats, "repeated edge"))
                   if count] + [f"{_counted(halves, 'edge')} with a missing end"] * (halves > 0)
        if dropped:
            self.note(f"dropped {' and '.join(dropped)}")

    def add_ports(self, ports: Mapping[Node, Any]) -> None:
        for node, listed in ports.items():
            if not isinstance(listed, Iterable) or isinstance(listed, (str, bytes, set, frozenset)):
                self.refuse(f"node {node!r} needs its neighbours as a list, in the order of its ports, "
                            f"not {listed!r}")
            others = list(listed)
            if not all(map(is_node, others)):
                self.refuse(f"{others!r} are no neighbours of node {node!r}")
            self.neighbours[node] = dict.fromkeys(others)
            if len(self.neighbours[node]) < len(others) or node in self.neighbours[node]:
                self.refuse(f"node {node!r} lists itself, or a neighbour twice")
        for node, neighbours in self.neighbours.items():
            for other in neighbours:
                if node not in self.neighbours.get(other, ()):
                    self.refuse(f"node {node!r} lists {other!r}, which does not list it")

    def points(self) -> list[list[float]] | None:
        """From a library's positions, where y grows upward, or else from nodes such as (row, column)."""
        if self.positions and all(map(_is_point, self.positions)):
            return [[float(place[0]), -float(place[1])] for place in self.positions]
        is_grid = all(isinstance(node, tuple) and _is_point(node) for node in self.neighbours) and all(
            abs(row - other[0]) + abs(column - other[1]) == 1
            for (row, column), others in self.neighbours.items() for other in others)
        return [[float(column), float(row)] for row, column in self.neighbours] if is_grid else None
