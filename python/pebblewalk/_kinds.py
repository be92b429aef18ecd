"""Tells what kind of graph an object is. The libraries are optional, so a class is known by its name."""

from collections import deque
from collections.abc import Iterator, Mapping, MappingView
from typing import Any, Literal

Kind = Literal["networkx", "igraph", "sage", "edge view", "sparse", "array", "frame", "ports", "edges"]


def _is_from(package: str, name: str, value: object) -> bool:
    """Whether it has a class of that package whose name ends so."""
    return any(kind.__name__.endswith(name) and f"{kind.__module__}.".startswith(f"{package}.")
               for kind in type(value).__mro__)


def kind_of(graph: Any) -> Kind | None:
    """None if it is no graph. Many objects can be iterated, and give something else than edges."""
    if type(graph) in (list, tuple):
        return "edges"
    if _is_from("networkx", "Graph", graph):
        return "networkx"
    if _is_from("igraph", "Graph", graph):
        return "igraph"
    if _is_from("sage.graphs", "Graph", graph):
        return "sage"
    if any(_is_from(*each, graph) for each in (("networkx", "EdgeView"), ("networkx", "EdgeDataView"),
                                               ("sage.graphs", "EdgesView"))):
        return "edge view"
    if _is_from("scipy.sparse", "", graph):
        return "sparse"
    if _is_from("numpy", "ndarray", graph) and graph.ndim != 1:
        return "array" if graph.ndim == 2 else None
    if _is_from("pandas", "DataFrame", graph):
        return "frame"
    if _is_from("pandas", "Series", graph) and graph.index.dtype.kind not in "iu":
        # Its labels may be nodes.
        return None
    if isinstance(graph, Mapping):
        return None if _is_from("networkx", "NodeView", graph) else "ports"
    return "edges" if is_collection(graph) or isinstance(graph, (Iterator, MappingView)) else None


def is_collection(value: object) -> bool:
    """Whether it plainly holds its items and no more."""
    return isinstance(value, (list, tuple, set, frozenset, deque, range)) or any(
        _is_from(*each, value) for each in (("numpy", "ndarray"), ("pandas", "Series"), ("pandas", "Index")))


def is_graph_object(graph: object) -> bool:
    """Whether it is plainly a graph, as a list is not."""
    return kind_of(graph) not in (None, "edges")


def name_of_kind(value: object) -> str:
    kind = type(value)
    package = kind.__module__.partition(".")[0]
    return kind.__qualname__ if package in ("builtins", "__main__") else f"{package}.{kind.__qualname__}"
