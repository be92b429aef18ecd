"""One call of the engine: its keywords, its graphs, and its algorithms."""

import os
from collections.abc import Iterable, Sequence
from typing import Any

from . import _engine
from ._algorithm import Algorithm
from ._disturbances import collected
from ._engine import Answer, InputError
from ._graphs import Source
from ._kinds import is_graph_object
from ._listener import Listener, Progress
from ._nodes import Nodes
from ._program import programs_of
from ._redefinitions import note_redefinitions

Path = str | os.PathLike[str]
AlgorithmChoice = str | Algorithm


def listed(value: Any) -> list[Any]:
    """One value or several, as a list."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, bytes)) else [value]


def _name(algorithm: object) -> object:
    return algorithm.name if isinstance(algorithm, Algorithm) else algorithm


class Call:
    def __init__(self, algorithms: Sequence[object] = (), progress: Progress = True,
                 is_repeat: bool = False) -> None:
        for algorithm in algorithms:
            if is_graph_object(algorithm):
                raise InputError("this is a graph, where the algorithm belongs; give it as `graphs=`")
            if algorithm is not None and not isinstance(algorithm, (str, Algorithm)):
                raise InputError(f"an algorithm is a name such as 'tandem', or an Algorithm: {algorithm!r}")
        self.programs = programs_of(algorithms)
        for program in () if is_repeat else self.programs:
            note_redefinitions(program.algorithm)
        #: The algorithm in Python, for a command that has only one.
        self.own = self.programs[0].algorithm if self.programs else None
        self.nodes = Nodes()
        self.listener = Listener(progress)

    def answer(self, command: str, sources: Sequence[Source], **keywords: object) -> Answer:
        """The keywords are those of the command's table of options, which judges their values."""
        if (given := keywords.get("algorithm")) is not None:
            keywords["algorithm"] = [*map(_name, given)] if isinstance(given, list) else _name(given)
        labels = [os.fsencode(source.label) for source in sources]
        texts = {label: source.text.encode() for label, source in zip(labels, sources)
                 if source.text is not None}
        try:
            with collected(self.listener.disturbances, bool(self.programs)):
                _engine.call(command, labels, texts, keywords, self.programs, self.listener)
        except _engine.OracleError as error:
            raise error from self.raised
        finally:
            self.listener.clear()
        assert self.listener.answer
        return self.listener.answer

    @property
    def raised(self) -> BaseException | None:
        return next((program.raised for program in self.programs if program.raised), None)
