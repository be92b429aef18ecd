"""Turns a user's graph objects into the text of an instance."""

import json
import math
import numbers
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from ._engine import InputError
from ._nodes import Node, Nodes, spelling

_KINDS = ("a graph is a NetworkX or igraph graph, a list of edges, a dict from each node to its neighbours, "
          "a file, or a generator such as 'grid:8x8'")


@dataclass
class Source:
    """A graph as the engine is told of it."""

    #: The file or generator, or what messages call the graph.
    label: str
    #: None for a file or generator.
    text: str | None = None
    #: The engine's name for each of the user's nodes, where they are objects.
    names: Mapping[Node, str] | None = None

    def word_for(self, node: Node) -> str:
        if self.names is None:
            return spelling(node)
        if not isinstance(node, Hashable) or node not in self.names:
            first = f"; its first is {next(iter(self.names))!r}" if self.names else ""
            raise InputError(f"{self.label}: there is no node {node!r}{first}")
        return self.names[node]


def _is_from(library: str, graph: object) -> bool:
    return any(kind.__module__.partition(".")[0] == library and kind.__name__ == "Graph"
               for kind in type(graph).__mro__)


def is_library_graph(graph: object) -> bool:
    return _is_from("networkx", graph) or _is_from("igraph", graph)


def is_graph_object(graph: object) -> bool:
    """Whether it is plainly a graph, as a list is not."""
    return isinstance(graph, Mapping) or is_library_graph(graph)


def _could_be_neighbours(rows: list[Any]) -> bool:
    """A ring's lists of neighbours are pairs too, and as edges they would make another graph."""
    def lists(row: Any, node: int) -> bool:
        return isinstance(row, list) and node in row

    return bool(rows) and all(
        isinstance(row, list) and all(type(other) is int and other != node and 0 <= other < len(rows)
                                      and lists(rows[other], node) for other in row)
        for node, row in enumerate(rows))


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


class _Builder:
    """Ports follow the order in which a node's edges are mentioned."""

    def __init__(self, label: str, note: Callable[[str], None]) -> None:
        self.label = label
        self.note = note
        self.neighbours: dict[Node, dict[Node, None]] = {}
        self.positions: list[Any] = []

    def add_edges(self, nodes: Iterable[Node], edges: Iterable[tuple[Node, Node]], directed: bool) -> None:
        neighbours = self.neighbours
        neighbours.update((node, {}) for node in nodes)
        loops = repeats = 0
        for one, other in edges:
            ours, theirs = neighbours.setdefault(one, {}), neighbours.setdefault(other, {})
            if ours is theirs:
                loops += 1
            elif other in ours:
                repeats += 1
            else:
                ours[other] = theirs[one] = None
        if directed:
            self.note(f"{self.label}: it is directed, and is read as undirected")
        dropped = [_counted(count, noun) for count, noun in ((loops, "loop"), (repeats, "repeated edge"))
                   if count]
        if dropped:
            self.note(f"{self.label}: dropped {' and '.join(dropped)}")

    def add_networkx(self, graph: Any) -> None:
        self.add_edges(graph, graph.edges(), graph.is_directed())
        if not graph.is_directed():
            self.neighbours = {node: dict.fromkeys(other for other in graph.adj[node] if other != node)
                               for node in graph}
        self.positions = [place for _, place in graph.nodes(data="pos")]

    def add_igraph(self, graph: Any) -> None:
        nodes = list(range(graph.vcount()))
        if "name" in graph.vs.attributes():
            if len(set(graph.vs["name"]) - {None}) == len(nodes):
                nodes = graph.vs["name"]
            else:
                self.note(f"{self.label}: some names are missing or repeated, so nodes go by their indices")
        edges = ((nodes[one], nodes[other]) for one, other in graph.get_edgelist())
        self.add_edges(nodes, edges, graph.is_directed())

    def add_ports(self, ports: Mapping[Node, Any]) -> None:
        for node, listed in ports.items():
            if not isinstance(listed, Iterable) or isinstance(listed, (str, bytes, set, frozenset)):
                raise InputError(f"{self.label}: node {node!r} needs its neighbours as a list, in the order "
                                 f"of its ports, not {listed!r}")
            others = list(listed)
            if not all(isinstance(other, Hashable) for other in others):
                raise InputError(f"{self.label}: {others!r} are no neighbours; {_KINDS}")
            self.neighbours[node] = dict.fromkeys(others)
            if len(self.neighbours[node]) < len(others) or node in self.neighbours[node]:
                raise InputError(f"{self.label}: node {node!r} lists itself, or a neighbour twice")
        for node, neighbours in self.neighbours.items():
            for other in neighbours:
                if node not in self.neighbours.get(other, ()):
                    raise InputError(f"{self.label}: node {node!r} lists {other!r}, which does not list it")

    def ends_of(self, edge: Any) -> tuple[Node, Node]:
        is_sequence = isinstance(edge, Iterable) and not isinstance(edge, (str, bytes, Mapping))
        ends = edge.tolist() if hasattr(edge, "tolist") and is_sequence else list(edge) if is_sequence else []
        # NetworkX gives an edge's data as a third entry. A number there could be a row of a matrix.
        if len(ends) == 3 and isinstance(ends[2], Mapping):
            del ends[2]
        if len(ends) != 2 or not all(isinstance(end, Hashable) for end in ends):
            raise InputError(f"{self.label}: {edge!r} is no edge; an edge is a pair of nodes")
        return ends[0], ends[1]

    def points(self) -> list[list[float]] | None:
        """From NetworkX's `pos`, where y grows upward, or else from nodes such as (row, column)."""
        def are_points(places: Iterable[Any]) -> bool:
            return all(hasattr(place, "__len__") and len(place) == 2
                       and all(isinstance(part, numbers.Real) and math.isfinite(part) for part in place)
                       for place in places)

        if self.positions and are_points(self.positions):
            return [[float(x), -float(y)] for x, y in self.positions]
        is_grid = are_points(self.neighbours) and all(
            abs(row - other[0]) + abs(column - other[1]) == 1
            for (row, column), others in self.neighbours.items() for other in others)
        return [[float(column), float(row)] for row, column in self.neighbours] if is_grid else None


def source_of(graph: Any, label: str, nodes: Nodes, note: Callable[[str], None]) -> Source:
    builder = _Builder(label, note)
    if _is_from("networkx", graph):
        builder.add_networkx(graph)
    elif _is_from("igraph", graph):
        builder.add_igraph(graph)
    elif isinstance(graph, Mapping) and not _is_edge_view(graph):
        builder.add_ports(graph)
    elif isinstance(graph, Iterable):
        rows = list(graph)
        if _could_be_neighbours(rows):
            raise InputError(f"{label}: these look like each node's neighbours. If so, give "
                             "`dict(enumerate(lists))`. If they are edges, write them as tuples")
        builder.add_edges((), map(builder.ends_of, rows), False)
    elif graph is None:
        raise InputError("None is no graph; a search that finds no failure has no `counterexample`")
    else:
        raise InputError(f"{graph!r} is no graph; {_KINDS}")

    numbers_of = {node: number for number, node in enumerate(builder.neighbours)}
    names = {node: nodes.name(node) for node in builder.neighbours}
    instance: dict[str, object] = {
        "format": "pebblewalk", "version": 1, "names": list(names.values()),
        "ports": [[numbers_of[other] for other in others] for others in builder.neighbours.values()]}
    if points := builder.points():
        instance["positions"] = points
    return Source(label, json.dumps(instance), names)


def _is_edge_view(graph: object) -> bool:
    """NetworkX's `G.edges` is a mapping too, from edges to their data."""
    return type(graph).__module__.startswith("networkx") and type(graph).__name__.endswith("EdgeView")
