"""An algorithm as the engine calls it, for the time of one command. See src/python/program.hpp."""

import dataclasses
import functools
import inspect
import json
import math
import operator
import os
import sys
import traceback
from collections.abc import Mapping, Sequence
from types import GeneratorType, TracebackType
from typing import Any, NoReturn

from . import _engine
from ._algorithm import COLOURS, Algorithm, Ending, Placement, Ports, Setting
from ._constants import Constants
from ._nodes import plain_number, printable
from ._state import Freezer
from ._trust import state_of_chance

_PEBBLES = {None: 0} | {colour: number for number, colour in enumerate(COLOURS, 1)}
_STARRED = inspect.CO_VARARGS | inspect.CO_VARKEYWORDS
_FOLDER = os.path.dirname(__file__)


def _truth(answer: object, function: str) -> bool:
    # A forgotten `return` would otherwise leave instances out unseen.
    if answer not in (True, False):
        raise TypeError(f"{function} must return True or False, not {answer!r}")
    return bool(answer)


class Program:
    view = _engine.agent

    def __init__(self, algorithm: Algorithm) -> None:
        self.algorithm = algorithm
        self.agent = algorithm.agent
        self.agent_is_generator = inspect.isgeneratorfunction(algorithm.agent)
        self.colours = [_PEBBLES[colour] for colour in algorithm.colours]
        self.problem = json.dumps(dataclasses.asdict(algorithm.problem), default=repr)
        self.constants = Constants(algorithm.name, algorithm._functions())
        self.constants.objects.append(self.view)
        self.fingerprint = self.constants.fingerprint(repr((algorithm.colours, algorithm.repairs)))
        self.freezer = Freezer(self.constants.objects, self.constants.own_classes,
                               self.constants.attributes)
        self.thaw = self.freezer.thaw
        #: What the algorithm raised on the last instance. A search ends by running its counterexample.
        self.raised: BaseException | None = None
        # The engine cannot watch a generator of random numbers, so it watches this in its place.
        self._draws: list[None] = []
        self.constants.watched.append(
            (self._draws, "the global random generator, by a library function that has no `seed`", None))

    def libraries(self) -> int:
        # What this imports takes longer than most searches do.
        from ._packages import fingerprint_of
        return fingerprint_of(self.constants.installed_modules)

    def setting(self, graph: Ports, starts: list[int], target: int, labels: list[int],
                repairs: list[str]) -> Setting:
        problem = self.algorithm.problem
        return Setting(graph, tuple(starts[:problem.agents]), target if problem.goal == "find" else None,
                       tuple(labels[:problem.agents]) if problem.labels else (), tuple(repairs))

    def place(self, setting: Setting) -> tuple[bytearray, str, tuple[str, ...]]:
        self.raised = None
        pebbles = bytearray(len(setting.graph))
        answer = self._ask_oracle(setting)
        laid, case, roles = answer if isinstance(answer, Placement) else (answer, "", ())
        if isinstance(laid, (list, tuple)) and len(laid) == len(pebbles):
            laid = dict(enumerate(laid))
        if not isinstance(laid, (dict, Mapping)):
            raise TypeError(f"an oracle must return a dict from nodes to colours, not {laid!r}")
        for node, colour in laid.items():
            if not hasattr(node, "__index__") or not 0 <= operator.index(node) < len(pebbles):
                raise ValueError(f"there is no node {node!r} to lay a pebble on")
            if colour not in _PEBBLES:
                raise ValueError(f"there is no colour {colour!r}; there are {', '.join(COLOURS)}, and None")
            pebbles[node] = _PEBBLES[colour]
        return pebbles, str(case), (*map(str, roles), "", "")[:2]

    def _ask_oracle(self, setting: Setting) -> object:
        if not self.algorithm.oracle:
            return {}
        if not self.constants.uses_packages:
            return self.algorithm.oracle(setting)
        before = state_of_chance()
        answer = self.algorithm.oracle(setting)
        if any(ours != theirs for ours, theirs in zip(before, state_of_chance())):
            self._draws.append(None)
        return answer

    def refusal(self, graph: Ports) -> str:
        assert self.algorithm.refusal
        answer = self.algorithm.refusal(graph)
        if not isinstance(answer, str | None):
            raise TypeError(f"refusal must return a reason, or None if the algorithm applies, not {answer!r}")
        return answer or ""

    def round_bound(self, nodes: int, edges: int) -> int:
        assert self.algorithm.round_bound
        bound = self.algorithm.round_bound(nodes, edges)
        return max(int(math.floor(min(plain_number(bound), sys.maxsize))), -1)

    def accepts(self, setting: Setting) -> bool:
        assert self.algorithm.accepts
        self.raised = None
        return _truth(self.algorithm.accepts(setting), "accepts")

    def achieved(self, setting: Setting, positions: list[int], visited: list[list[bool]]) -> bool:
        assert self.algorithm.achieved
        agents = self.algorithm.problem.agents
        sets = (frozenset(node for node, seen in enumerate(each) if seen) for each in visited[:agents])
        ending = Ending(tuple(positions[:agents]), tuple(sets))
        return _truth(self.algorithm.achieved(setting, ending), "achieved")

    def describe(self, function: Any) -> tuple[str, str, tuple[str, ...] | None]:
        """Its name, its purpose, and its parameters if all can be given by position."""
        while isinstance(function, functools.partial):
            function = function.func
        name = getattr(function, "__name__", type(function).__name__).strip("<>")
        purpose = " ".join((inspect.getdoc(function) or "").split("\n\n")[0].split())
        code = getattr(function, "__code__", None)
        parameters = None
        if code and not (code.co_kwonlyargcount or code.co_flags & _STARRED):
            parameters = code.co_varnames[:code.co_argcount]
        return printable(name), printable(purpose), parameters

    def reject_yield(self, value: object, generator: "GeneratorType[Any, Any, Any]") -> NoReturn:
        if isinstance(value, GeneratorType):
            advice = f"to call the helper {value.__name__}, write `yield from`"
        else:
            advice = f"it yielded {value!r}, and not an action such as `agent.take(port)` or `agent.stay()`"
        line = generator.gi_frame
        raise TypeError(advice).with_traceback(TracebackType(None, line, line.f_lasti, line.f_lineno))

    def refusal_of_change(self, label: str) -> str:
        return (f"{self.algorithm.name} changes {label}. Both agents and all runs share that, so no verdict "
                "would hold. Keep state in local variables and arguments; `agent.note` shows it")

    def blame(self, error: BaseException, frames: TracebackType | None) -> str:
        """Keeps the first exception of a run, and returns its one line."""
        while frames and os.path.dirname(frames.tb_frame.f_code.co_filename) == _FOLDER:
            frames = frames.tb_next
        if self.raised is None:
            self.raised = error.with_traceback(frames)
        return printable(traceback.format_exception_only(type(error), error)[0].strip().removesuffix("."))

    @staticmethod
    def flush_output() -> None:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            stream.flush()


def programs_of(algorithms: Sequence[object]) -> list[Program]:
    own = {id(each): each for each in algorithms if isinstance(each, Algorithm)}
    return [Program(algorithm) for algorithm in own.values()]
