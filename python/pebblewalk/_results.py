"""What the commands return. Attributes are named as the keys of `--json` are: see docs/commands.md."""

import functools
import html
import json
import traceback
from typing import Any, Literal

from ._call import Call
from ._engine import Answer, InputError
from ._figure import MAX_EDGES_SHOWN, MAX_ROUNDS_SHOWN, framed, text_written
from ._instance import Instance, subject_of
from ._nodes import Node


class Record(dict[str, Any]):
    """A JSON object inside a result. Its keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


def _converted(value: Any, call: Call) -> Any:
    if isinstance(value, list):
        return [_converted(each, call) for each in value]
    if not isinstance(value, dict):
        return value
    if value.get("format") == "pebblewalk":
        return Instance(value, call.nodes, call.own)
    return Record({key: _converted(each, call) for key, each in value.items()})


class _Answer:
    """A key that the JSON lacks is None. `repr` gives what the command line prints."""

    #: The text that `--json` prints.
    json: str

    def __init__(self, answer: Answer, call: Call) -> None:
        self.json = answer.json
        self._text = answer.text.rstrip()
        vars(self).update(_converted(json.loads(answer.json), call))

    def __repr__(self) -> str:
        return self._text


class Info(_Answer):
    """The result of `info`."""

    source: str
    format: str
    nodes: int
    edges: int
    components: int
    bipartite: bool
    #: The names of those that apply.
    algorithms: list[str]


class _Result(_Answer):
    verdict: str
    algorithm: str | None = None
    without: list[str] | None = None
    problem: Record | None = None
    #: What your algorithm raised, if that is its fault here, and the traceback as text.
    exception: BaseException | None = None
    traceback: str | None = None

    def __init__(self, answer: Answer, call: Call) -> None:
        super().__init__(answer, call)
        keys = vars(self)
        if keys.get("failure", keys)["verdict"] == "algorithm-error" and (raised := call.raised):
            self.exception, self.traceback = raised, "".join(traceback.format_exception(raised))

    def __repr__(self) -> str:
        return f"{self._text}\n\n{self.traceback.rstrip()}" if self.traceback else self._text

    def __bool__(self) -> bool:
        # Otherwise `if pw.verify(...):` would take any verdict for a success.
        raise TypeError(f"a {type(self).__name__} is neither true nor false; look at its `verdict`")


class Run(_Result):
    """The result of `run` or `check`. A notebook shows its replay page."""

    rounds: int
    nodes: int
    edges: int
    colours: int
    description: str
    starts: tuple[Node, ...]
    start_names: list[str]
    delay: int
    elapsed: int
    visited: list[int]
    pebble_counts: Record
    node: Node | None = None
    agent: int | None = None
    port: int | None = None
    edge: tuple[Node, Node] | None = None
    unvisited: tuple[Node, ...] | None = None
    period: int | None = None
    assumed: str | None = None
    target: Node | None = None
    labels: list[int] | None = None
    case: str | None = None
    roles: list[str] | None = None
    phases: list[Record] | None = None
    rounds_needed: str | None = None
    rounds_needed_at_least: str | None = None

    def __init__(self, answer: Answer, call: Call, max_rounds: object = None) -> None:
        super().__init__(answer, call)
        self._answer, self._nodes, self._own, self._max_rounds = answer, call.nodes, call.own, max_rounds
        self._fingerprints = [program.fingerprint for program in call.programs]
        keys = vars(self)
        for key in keys.keys() & {"node", "target"}:
            keys[key] = call.nodes.node(answer.name(keys[key]), keys[key])
        for key in keys.keys() & {"starts", "edge", "unvisited"}:
            keys[key] = tuple(call.nodes.node(answer.name(index), index) for index in keys[key])

    @functools.cached_property
    def instance(self) -> Instance:
        """What was run, with the starts that were chosen."""
        return subject_of(self._answer, self._nodes, self._own)

    @functools.cached_property
    def trace(self) -> Instance:
        """The instance with its pebbles and every move, for `check`, `draw` or `save`."""
        if self._was_checked():
            return self.instance
        text = text_written(".json", lambda file: self._again("run", trace=file))
        return Instance(json.loads(text), self._nodes, self._own, self.instance._label)

    @functools.cached_property
    def html(self) -> str:
        """The replay page, which needs no other file."""
        if self._was_checked():
            return text_written(".html", lambda file: self._again("draw", file=file))
        return text_written(".html", lambda file: self._again("run", html=file))

    @functools.cached_property
    def log(self) -> str:
        """A line for each round or wait: what each agent saw and did, and its notes."""
        if self._was_checked():
            raise InputError("only `run` has a log")
        return self._again("run", log=True).log

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"instance": self.instance, "_answer": None}

    def _repr_html_(self) -> str | None:
        if self.edges > MAX_EDGES_SHOWN or self.elapsed > MAX_ROUNDS_SHOWN:
            return None
        shown = f"<pre>{html.escape(self.traceback)}</pre>" if self.traceback else ""
        try:
            return framed(self.html, f"{self.verdict}: {self.description}") + shown
        except InputError:
            # The run can no longer be made again, so a notebook shows its text.
            return None

    def _was_checked(self) -> bool:
        return self.phases is None

    def _again(self, command: str, **keywords: object) -> Answer:
        """Moves are recorded only on demand, by running again. So the algorithm must be as it was."""
        call = Call([self._own], progress=False, is_repeat=True)
        if [program.fingerprint for program in call.programs] != self._fingerprints:
            raise InputError(f"{self.algorithm} has been edited since this run; run it again")
        source = self.instance._source(call, self.instance._label)
        answer = call.answer(command, [source], max_rounds=self._max_rounds, **keywords)
        if answer.save_error:
            raise InputError(answer.save_error)
        return answer


class _Search(_Result):
    instances: int
    worst_rounds: int
    worst_instance: Instance | None = None
    counterexample: Instance | None = None
    #: Its `verdict` and `description`.
    failure: Record | None = None
    undecided_instance: Instance | None = None
    undecided: Record | None = None
    files: list[Record] | None = None

    def __init__(self, answer: Answer, call: Call) -> None:
        super().__init__(answer, call)
        self._own, self._nodes = call.own, call.nodes


class Report(_Search):
    """The result of `verify` or `merge`: "verified", "counterexample" or "undecided"."""

    verdict: Literal["verified", "counterexample", "undecided"]
    graphs: int
    exhaustive: bool
    all_delays: bool
    smallest: bool | None = None
    assumed: str | None = None
    #: For "verified": reasons to doubt that the agent which was checked is the one that was meant.
    warnings: list[str] | None = None
    slip_instance: Instance | None = None
    shard: list[int] | None = None
    finished: bool | None = None


class Hunt(_Search):
    """The result of `hunt`: "counterexample", "none-found" or "undecided"."""

    verdict: Literal["counterexample", "none-found", "undecided"]
    undecided_instances: int
    seed: int
    sizes: list[Record]
    graphs: int | None = None
    max_delay: int | None = None


class Impossibility(_Result):
    """The result of `impossibility`: "verified" for the theorem, or "counterexample" for an algorithm."""

    verdict: Literal["verified", "counterexample", "undecided"]
    cases: list[Record] | None = None
    caveat: list[Record] | None = None
    graph: int | None = None
    placements: list[Record] | None = None


class Certificate(_Result):
    """The result of `certify`: "verified" or "counterexample"."""

    verdict: Literal["verified", "counterexample"]
    sizes: list[Record]
    counterexample: Instance | None = None


class Sweep(list[Record]):
    """The rows of `sweep`, as `pandas.DataFrame` takes them. The attributes count them by verdict."""

    explored: int = 0
    met: int = 0
    found: int = 0
    achieved: int = 0
    computed: int
    undecided: int
    failed: int
    refused: int

    def __init__(self, answer: Answer, call: Call) -> None:
        self.json = answer.json
        self._lines = answer.text.splitlines()
        keys = json.loads(answer.json)
        super().__init__(_converted(keys.pop("rows"), call))
        vars(self).update(keys)
        for row in self:
            for key in row.keys() & {"first_start", "second_start", "target"}:
                row[key] = call.nodes.node(row[key], 0)

    @property
    def rows(self) -> list[Record]:
        return list(self)

    def __repr__(self) -> str:
        lines = self._lines
        return "\n".join(lines if len(lines) <= 60 else [*lines[:30], "...", *lines[-30:]])
