"""A graph with what else is known of an instance or a trace, in the user's own nodes."""

import functools
import json
import os
from typing import Any, NoReturn

from . import _engine
from ._algorithm import Algorithm
from ._call import Call, Path
from ._figure import MAX_EDGES_SHOWN, shown_as_image, text_written
from ._graphs import Source
from ._nodes import Node, Nodes

#: For each attribute that `run` can override, its keyword.
_KEYWORDS = {name: name for name in ("starts", "target", "delay", "algorithm", "without", "pebbles")} | {
    "labels": "agent_labels"}


class _Frozen(dict[Any, Any]):
    """An edit to it would have no effect on the instance, so it is refused."""

    def _refuse(self, *arguments: object, **keywords: object) -> NoReturn:
        raise TypeError("an Instance cannot be changed; edit a copy of this dict, or of its `json`")

    __setitem__ = __delitem__ = clear = popitem = _refuse
    __ior__ = pop = setdefault = update = _refuse  # type: ignore[assignment]

    def __reduce__(self) -> tuple[type, tuple[dict[Any, Any]]]:
        return _Frozen, (dict(self),)


class Instance:
    """A port-labelled graph, and perhaps the starts, delay, pebbles and moves on it.

    `read`, `place` and the results make these, and every function takes one as its graph. The attributes
    are the keys of an instance file, or None where it has no such key. A notebook shows it as a figure.
    """

    def __init__(self, data: dict[str, Any], nodes: Nodes, own: Algorithm | None = None,
                 label: str = "<instance>") -> None:
        self._data = data
        self._own = own
        self._label = label
        names = data.get("names") or [None] * len(data["ports"])
        self.nodes: tuple[Node, ...] = tuple(nodes.node(name, index) for index, name in enumerate(names))
        self.starts: tuple[Node, ...] | None = self._nodes_at(data["starts"]) if "starts" in data else None
        self.target: Node | None = self.nodes[data["target"]] if "target" in data else None
        self.delay: int = data["delay"]
        self.algorithm: str | None = data.get("algorithm")
        self.without: list[str] = list(data.get("without", ()))
        self.labels: tuple[int, ...] | None = tuple(data["labels"]) if "labels" in data else None
        self.problem: dict[str, Any] | None = dict(data["problem"]) if "problem" in data else None
        self._is_sealed = True

    def __setattr__(self, name: str, value: object) -> None:
        if "_is_sealed" in vars(self):
            advice = f"give `{_KEYWORDS[name]}` to `run` instead" if name in _KEYWORDS else "edit its `json`"
            raise AttributeError(f"an Instance cannot be changed; {advice}")
        super().__setattr__(name, value)

    @functools.cached_property
    def ports(self) -> dict[Node, tuple[Node, ...]]:
        """`ports[v][p]` is the node behind port p of v. `networkx.Graph(ports)` makes a graph of it."""
        return _Frozen(zip(self.nodes, map(self._nodes_at, self._data["ports"])))

    @functools.cached_property
    def edges(self) -> list[tuple[Node, Node]]:
        return [(self.nodes[one], self.nodes[other])
                for one, others in enumerate(self._data["ports"]) for other in others if one < other]

    @functools.cached_property
    def pebbles(self) -> dict[Node, str] | None:
        """The colour on each node that has a pebble."""
        if "pebbles" not in self._data:
            return None
        return _Frozen((node, colour) for node, colour in zip(self.nodes, self._data["pebbles"]) if colour)

    @property
    def moves(self) -> list[list[int]] | None:
        """In a trace: for each agent and each round from its wake-up, the port taken, or -1 to stay."""
        return [list(each) for each in self._data["moves"]] if "moves" in self._data else None

    @property
    def json(self) -> str:
        """The text of its file, in which nodes are indices."""
        return json.dumps(self._data) + "\n"

    def save(self, file: Path) -> None:
        """Writes the file atomically, for `read` or the command line."""
        _engine.save(os.fsencode(file), self.json)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and (self._data, self.nodes) == (other._data, other.nodes)

    def __repr__(self) -> str:
        small = len(self.nodes) <= 16
        parts = {"ports": self.ports if small else None, "starts": self.starts, "target": self.target,
                 "labels": self.labels, "delay": self.delay if self.starts else None,
                 "pebbles": self.pebbles if small else None, "algorithm": self.algorithm,
                 "without": self.without or None}
        shown = "".join(f", {name}={value!r}" for name, value in parts.items() if value is not None)
        kind = "Trace" if "moves" in self._data else "Instance"
        return f"<{kind} on {len(self.nodes):,} nodes and {self._edge_count():,} edges{shown}>"

    def _repr_svg_(self) -> str | None:
        def draw(bare: bool) -> str:
            call = Call([] if bare else [self._own], progress=False, is_repeat=True)
            source = self._source(call, self._label)
            return text_written(".svg", lambda file: call.answer("draw", [source], file=file, bare=bare))

        if not self.nodes or self._edge_count() > MAX_EDGES_SHOWN:
            return None
        try:
            return draw(bare=self.starts is None)
        except (_engine.InputError, _engine.OracleError):
            return draw(bare=True)

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        return shown_as_image(self._repr_svg_())

    def _edge_count(self) -> int:
        return sum(map(len, self._data["ports"])) // 2

    def _nodes_at(self, indices: list[int]) -> tuple[Node, ...]:
        return tuple(self.nodes[index] for index in indices)

    def _source(self, call: Call, label: str) -> Source:
        data = self._data
        # The engine drops another algorithm's pebbles, but it tells algorithms apart only by their names.
        if (own := self._own) and any(each.algorithm.name == own.name and each.algorithm != own
                                      for each in call.programs):
            data = {key: value for key, value in data.items() if key not in ("pebbles", "moves")}
        if "names" not in data:
            return Source(label, json.dumps(data))
        names = [name if call.nodes.adopt(name, node) else call.nodes.name(node)
                 for name, node in zip(data["names"], self.nodes)]
        # Nodes that were only ever names answer to numbers and tuples too, as they do in their file.
        are_objects = any(not isinstance(node, str) or name != node for name, node in zip(names, self.nodes))
        return Source(label, json.dumps(data | {"names": names}),
                      dict(zip(self.nodes, names)) if are_objects else None)


def subject_of(answer: _engine.Answer, nodes: Nodes, own: Algorithm | None) -> Instance:
    data = json.loads(answer.subject())
    if not answer.has_starts:
        del data["starts"]
    return Instance(data, nodes, own, answer.source)
