"""Tells what a user has given as one graph or as several."""

import json
import os
from collections.abc import Mapping, Sequence
from typing import Any

from ._builder import Builder
from ._call import Call
from ._engine import InputError
from ._graphs import Source, source_of
from ._instance import Instance
from ._kinds import is_graph_object, kind_of
from ._nodes import plain_number

#: Anything that `read` takes. The libraries are optional, so their types cannot be named.
Graph = Any


def _is_one(graph: object) -> bool:
    return isinstance(graph, (str, bytes, os.PathLike, Instance)) or is_graph_object(graph)


def _is_pair(item: object) -> bool:
    return isinstance(item, (tuple, list)) and len(item) == 2


def graphs_in(graphs: Graph) -> list[Graph]:
    """A list of pairs is one graph, and a list of anything else is several."""
    if graphs is None:
        return []
    if kind_of(graphs) == "ports" and any(kind_of(each) in ("networkx", "igraph", "sage")
                                          for each in graphs.values()):
        raise InputError("several graphs are given as a list, such as `list(graphs.values())`")
    if _is_one(graphs) or not kind_of(graphs):
        return [graphs]
    items = list(graphs)
    if not items:
        # The engine would take that to mean all graphs.
        raise InputError("there is no graph in an empty list")
    are_edge_lists = [isinstance(item, list) and all(map(_is_pair, item)) for item in items]
    if all(are_edge_lists) and all(map(_is_pair, items)):
        raise InputError("this could be one graph whose nodes are pairs, or several with two edges each. "
                         "Write edges as tuples, or give each graph to `read` first")
    return items if any(map(_is_one, items)) or any(are_edge_lists) else [items]


def _as_json(value: Any) -> Any:
    plain = value.tolist() if hasattr(value, "tolist") else plain_number(value)
    if plain is value:
        raise InputError(f"an instance cannot hold {value!r}")
    return plain


def sources_of(graphs: Sequence[Graph], call: Call, keywords: Mapping[str, Any]) -> list[Source]:
    sources = []
    for number, graph in enumerate(graphs):
        label = "<graph>" if len(graphs) == 1 else f"<graph {number}>"
        if isinstance(graph, (str, bytes, os.PathLike)):
            sources.append(Source(os.fsdecode(graph)))
        elif isinstance(graph, Instance):
            sources.append(graph._source(call, graph._label if len(graphs) == 1 else label))
        elif kind_of(graph) == "ports" and graph.get("format") == "pebblewalk":
            sources.append(Source(label, json.dumps(graph, default=_as_json)))
        else:
            sources.append(source_of(graph, Builder(label, call.listener.note, keywords), call.nodes))
    return sources
