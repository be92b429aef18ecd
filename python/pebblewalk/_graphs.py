"""Turns a user's graph objects into the text of an instance."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ._builder import Builder
from ._engine import InputError
from ._kinds import Kind, kind_of, name_of_kind
from ._nodes import Node, Nodes, is_node, spelling
from ._tables import add_array, add_frame, add_pairs, add_sparse


@dataclass
class Source:
    """A graph as the engine is told of it."""

    #: The file or generator, or what messages call the graph.
    label: str
    #: None for a file or generator.
    text: str | None = None
    #: The engine's name for each of the user's nodes, where they are objects.
    names: Mapping[Node, str] | None = None

    def has(self, node: object) -> bool:
        return is_node(node) and node in (self.names or ())

    def word_for(self, node: Node) -> str:
        if self.names is None:
            return spelling(node)
        if not self.has(node):
            first = f"; its first is {next(iter(self.names))!r}" if self.names else ""
            raise InputError(f"{self.label}: there is no node {node!r}{first}")
        return self.names[node]


def _add_networkx(builder: Builder, graph: Any) -> None:
    builder.add_edges(graph, graph.edges(), graph.is_directed())
    if not graph.is_directed():
        builder.neighbours = {node: dict.fromkeys(other for other in graph.adj[node]
                                                  if other in builder.neighbours[node]) for node in graph}
    builder.positions = [place for _, place in graph.nodes(data="pos")]


def _add_igraph(builder: Builder, graph: Any) -> None:
    nodes = list(range(graph.vcount()))
    if "name" in graph.vs.attributes():
        if len(set(graph.vs["name"]) - {None}) == len(nodes):
            nodes = graph.vs["name"]
        else:
            builder.note("some names are missing or repeated, so nodes go by their indices")
    edges = ((nodes[one], nodes[other]) for one, other in graph.get_edgelist())
    builder.add_edges(nodes, edges, graph.is_directed())


def _add_sage(builder: Builder, graph: Any) -> None:
    builder.add_edges(graph.vertices(sort=False), graph.edges(labels=False, sort=False), graph.is_directed())


def _add_edge_view(builder: Builder, view: Any) -> None:
    """After its ends, an edge may have a key and data."""
    is_directed = type(view).__name__.startswith(("In", "Out"))
    builder.add_edges((), ((edge[0], edge[1]) for edge in view), is_directed)


_READERS: dict[Kind, Callable[[Builder, Any], None]] = {
    "networkx": _add_networkx, "igraph": _add_igraph, "sage": _add_sage, "edge view": _add_edge_view,
    "sparse": add_sparse, "array": add_array, "frame": add_frame, "ports": Builder.add_ports,
    "edges": add_pairs}


def source_of(graph: Any, builder: Builder, nodes: Nodes) -> Source:
    if graph is None:
        raise InputError("None is no graph; a search that finds no failure has no `counterexample`")
    if not (kind := kind_of(graph)):
        raise InputError(
            f"an object of type {name_of_kind(graph)} is no graph that pebblewalk knows. Give its edges as a "
            "list of pairs, or a graph of NetworkX, igraph or Sage, a NumPy or SciPy matrix, a DataFrame, a "
            "dict from each node to its neighbours, a file, or a generator such as 'grid:8x8'")
    _READERS[kind](builder, graph)
    numbers_of = {node: number for number, node in enumerate(builder.neighbours)}
    names = {node: nodes.name(node) for node in builder.neighbours}
    instance: dict[str, object] = {
        "format": "pebblewalk", "version": 1, "names": list(names.values()),
        "ports": [[numbers_of[other] for other in others] for others in builder.neighbours.values()]}
    if points := builder.points():
        instance["positions"] = points
    return Source(builder.label, json.dumps(instance), names)
