"""What a user writes an algorithm with."""

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, fields
from typing import Any, Literal, NamedTuple

from ._engine import Action, Agent, InputError
from ._nodes import plain_number

COLOURS = ("red", "blue", "green", "black")

#: For annotations: what a routine or a helper returns when it is called.
Routine = Generator[Action, None, Any]
#: For each node its neighbours, in the order of its ports.
Ports = dict[int, tuple[int, ...]]
Pebbles = Mapping[int, str | None] | Sequence[str | None]


@dataclass(frozen=True, kw_only=True)
class Problem:
    """What an algorithm is to do, and under which rules. The default is the preprint's problem.

    `goal` is "explore", "explore-each", "meet" or "find". With `labels=L`, the agents have distinct
    labels from 1 to L. docs/problems.md describes each switch.
    """

    agents: int = 2
    goal: Literal["explore", "explore-each", "meet", "find"] = "explore"
    may_share: bool = False
    may_cross: bool = True
    told_n: bool = True
    told_near: bool = True
    labels: int = 0
    simultaneous: bool = False

    def __post_init__(self) -> None:
        for each in fields(self):
            value = plain_number(getattr(self, each.name))
            if each.type is bool and value in (0, 1):
                value = bool(value)
            elif each.type is int and isinstance(value, float) and value.is_integer():
                value = int(value)
            object.__setattr__(self, each.name, value)


class Setting(NamedTuple):
    """All that an oracle sees. The delay is not among it.

    `graph[v][p]` is the node behind port p of node v. The nodes are numbered from 0 by a breadth-first
    search from the first start. `starts` and `labels` have one entry for each agent, if there are labels.
    `repairs` has the names of those that are on.
    """

    graph: Ports
    starts: tuple[int, ...]
    target: int | None
    labels: tuple[int, ...]
    repairs: tuple[str, ...]


class Ending(NamedTuple):
    """For a goal of your own: where each agent has stopped, and the nodes that it visited."""

    positions: tuple[int, ...]
    visited: tuple[frozenset[int], ...]


class Placement(NamedTuple):
    """An oracle may return this in place of the pebbles alone, to name its case and each agent's role."""

    pebbles: Pebbles
    case: str = ""
    roles: Sequence[str] = ()


@dataclass(frozen=True)
class Algorithm:
    """An oracle and an agent, to give to `run`, `verify` and the rest.

    agent: a generator function that takes an `Agent` and yields its actions. It may call helpers with
        `yield from`. It hands over with `return other(agent, ...)`, and stops by returning nothing.
    oracle: takes a `Setting`, and returns a dict from nodes to colours.
    colours: those that the oracle may use, of "red", "blue", "green" and "black".
    repairs: names that `without` can switch off.
    refusal: takes a graph, and says why the algorithm does not apply to it, or returns None. The answer
        must not depend on ports or numbering.
    round_bound: takes the numbers of nodes and edges, and gives a bound that every run asserts.
    accepts: takes a `Setting`, and says whether the algorithm claims to solve that instance.
    achieved: takes a `Setting` and an `Ending`, and says whether a goal of your own is reached.

    The functions may read globals and closures, but a command raises InputError if they change any.
    """

    name: str
    _: KW_ONLY
    agent: Callable[[Agent], Routine | None]
    oracle: Callable[[Setting], Pebbles | Placement] | None = None
    colours: Sequence[str] = ()
    problem: Problem = Problem()
    repairs: Sequence[str] = ()
    refusal: Callable[[Ports], str | None] | None = None
    round_bound: Callable[[int, int], int] | None = None
    accepts: Callable[[Setting], bool] | None = None
    achieved: Callable[[Setting, Ending], bool] | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name:
            raise InputError(f"an algorithm needs a name as its first argument, not {self.name!r}")
        for part, function in {"agent": self.agent, **self._functions()}.items():
            if not callable(function):
                raise InputError(f"the {part} of {self.name} must be a function, not {function!r}")
        for part in ("colours", "repairs"):
            names = getattr(self, part)
            object.__setattr__(self, part, (names,) if isinstance(names, str) else tuple(names))
        for colour in self.colours:
            if colour not in COLOURS:
                raise InputError(f"there is no colour {colour!r}; there are {', '.join(COLOURS)}")
        if self.colours and self.oracle is None:
            raise InputError("an algorithm with colours needs an oracle to lay them")
        if not isinstance(self.problem, Problem):
            raise InputError(f"the problem of {self.name} must be a Problem, not {self.problem!r}")

    def _functions(self) -> dict[str, Callable[..., Any]]:
        parts = ("agent", "oracle", "refusal", "round_bound", "accepts", "achieved")
        return {part: getattr(self, part) for part in parts if getattr(self, part) is not None}
