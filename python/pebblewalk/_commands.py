"""The commands, as functions. A keyword is named as its flag is, and None leaves the flag out.

A function with many keywords begins by taking its `locals()`, so each is named only in the signature.
"""

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeVar

from ._call import AlgorithmChoice, Call, Path, listed
from ._engine import Answer, InputError
from ._figure import Figure, text_in, text_written
from ._graphs import Source
from ._instance import Instance, subject_of
from ._listener import Progress, show_note
from ._nodes import Node, plain_number
from ._results import Certificate, Hunt, Impossibility, Info, Report, Run, Sweep
from ._sources import Graph, graphs_in, sources_of

Names = str | Iterable[str]
PortOrder = Literal["file", "random"]
Columns = Sequence[Any]
Pebbles = Mapping[Node, str | None]
_Result = TypeVar("_Result")
_Found = TypeVar("_Found", Report, Hunt)


def _saved(answer: Answer, result: _Result) -> _Result:
    if not answer.save_error:
        return result
    error = InputError(answer.save_error)
    error.result = result
    raise error


def _keywords(arguments: Mapping[str, Any], *handled: str) -> dict[str, Any]:
    """The arguments that go to the engine as they are."""
    return {name: value for name, value in arguments.items() if name not in (*handled, "progress")}


def _on_instance(command: str, graph: Graph, algorithm: AlgorithmChoice | None, starts: Any, target: Any,
                 pebbles: Pebbles | None, progress: Progress = True, **keywords: Any) -> tuple[Answer, Call]:
    graph = graph.instance if isinstance(graph, Run) else graph
    own = graph._own if isinstance(graph, Instance) else None
    is_its_own = own is not None and algorithm in (None, own.name)
    call = Call([own if is_its_own else algorithm], progress)
    source, = sources_of([graph], call, keywords)
    if starts is not None:
        # For a single agent, a pair is one node such as (2, 3).
        is_alone = any(program.algorithm.problem.agents == 1 for program in call.programs)
        is_one = is_alone and (source.has(starts) or (isinstance(starts, tuple) and len(starts) > 1))
        keywords["starts"] = [*map(source.word_for, [starts] if is_one else listed(starts))]
    if target is not None:
        keywords["target"] = source.word_for(target)
    if pebbles is not None:
        if not isinstance(pebbles, Mapping):
            raise InputError(f"`pebbles` is a dict from nodes to colours, not {pebbles!r}")
        keywords["pebbles"] = [f"{source.word_for(node)}={pebble}"
                               for node, pebble in pebbles.items() if pebble]
    return call.answer(command, [source], algorithm=algorithm, **keywords), call


def _sizes(nodes: int | Iterable[int] | str | None) -> tuple[Any, Any] | str | None:
    """The least and the most."""
    if nodes is None or isinstance(nodes, str):
        return nodes
    if isinstance(nodes, range) and nodes.step == 1 and nodes:
        return nodes[0], nodes[-1]
    sizes = [*map(plain_number, listed(nodes))]
    if not sizes or any(after != before + 1 for before, after in zip(sizes, sizes[1:])):
        raise InputError(f"`nodes` is one size, or all those of a range such as range(2, 6), not {nodes!r}")
    return sizes[0], sizes[-1]


def _search(command: str, result: Callable[[Answer, Call], _Found], graphs: Graph | Iterable[Graph] | None,
            nodes: int | Iterable[int] | str | None, progress: Progress, **keywords: Any) -> _Found:
    call = Call([keywords["algorithm"]], progress)
    sources = sources_of(graphs_in(graphs), call, keywords)
    try:
        answer = call.answer(command, sources, nodes=_sizes(nodes), **keywords)
    except BaseException as error:
        if call.listener.answer and call.listener.answer.json:
            vars(error)["result"] = so_far = result(call.listener.answer, call)
            if so_far.counterexample:
                show_note(f"interrupted, but a failure was found. The exception has this `result`:\n{so_far}")
        raise
    if not answer.json:
        # Under mpirun the first rank speaks for all.
        raise SystemExit(0)
    return _saved(answer, result(answer, call))


def read(graph: Graph, *, format: str | None = None, header: bool = False, no_header: bool = False,
         columns: Columns | None = None, no_edge: object = None, index: int | None = None,
         largest_component: bool = False, seed: int | None = None) -> Instance:
    """Reads a graph, an instance or a trace, as the other functions would.

    A graph is one of NetworkX, igraph or Sage, a list, array or frame of edges, an adjacency matrix, a dict
    from each node to its neighbours in the order of its ports, an `Instance`, a file, or a generator such as
    "grid:8x8".
    """
    keywords, call = _keywords(locals(), "graph"), Call()
    answer = call.answer("read", sources_of([graph], call, keywords), **keywords)
    return subject_of(answer, call.nodes, graph._own if isinstance(graph, Instance) else None)


def info(graph: Graph, *, format: str | None = None, header: bool = False, no_header: bool = False,
         columns: Columns | None = None, no_edge: object = None, index: int | None = None,
         largest_component: bool = False, seed: int | None = None) -> Info:
    """Says what was read, and which built-in algorithms apply. `graph` is anything that `read` takes."""
    keywords, call = _keywords(locals(), "graph"), Call()
    sources = sources_of([graph.instance if isinstance(graph, Run) else graph], call, keywords)
    return Info(call.answer("info", sources, **keywords), call)


def place(graph: Graph, algorithm: AlgorithmChoice | None = None, *, starts: Sequence[Node] | Node = None,
          delay: int | None = None, without: Names | None = None, target: Node = None,
          agent_labels: Sequence[int] | int | None = None, ports: PortOrder | None = None,
          pebbles: Pebbles | None = None, no_crossing: bool = False, seed: int | None = None,
          format: str | None = None, header: bool = False, no_header: bool = False,
          columns: Columns | None = None, no_edge: object = None, index: int | None = None,
          largest_component: bool = False) -> Instance:
    """Asks the oracle, and returns the instance with its `pebbles`. The keywords are those of `run`."""
    answer, call = _on_instance("place", **locals())
    return subject_of(answer, call.nodes, call.own)


def run(graph: Graph, algorithm: AlgorithmChoice | None = None, *, starts: Sequence[Node] | Node = None,
        delay: int | None = None, without: Names | None = None, target: Node = None,
        agent_labels: Sequence[int] | int | None = None, ports: PortOrder | None = None,
        pebbles: Pebbles | None = None, no_crossing: bool = False, seed: int | None = None,
        format: str | None = None, header: bool = False, no_header: bool = False,
        columns: Columns | None = None, no_edge: object = None, index: int | None = None,
        largest_component: bool = False, max_rounds: int | None = None, exact_count: bool = False,
        trace: Path | None = None, html: Path | None = None, progress: Progress = True) -> Run:
    """Simulates the agents on one instance, and judges the run.

    `graph` is anything that `read` takes. What an instance says holds, unless a keyword overrides it. So
    `run(report.counterexample)` replays a failure. By default the algorithm is "tandem", the `starts` are
    far apart, and the second agent wakes after a `delay` of 0. `trace` and `html` are files to save.
    """
    answer, call = _on_instance("run", **locals())
    return _saved(answer, Run(answer, call, max_rounds))


def check(trace: Run | Instance | Path | Mapping[str, Any], *, no_crossing: bool = False) -> Run:
    """Judges the moves of a trace, or of a run, with code that the simulator does not share."""
    call = Call()
    sources = sources_of([trace.trace if isinstance(trace, Run) else trace], call, {})
    return Run(call.answer("check", sources, no_crossing=no_crossing), call)


def verify(algorithm: AlgorithmChoice = "tandem", graphs: Graph | Iterable[Graph] | None = None, *,
           nodes: int | Iterable[int] | str | None = None, max_edges: int | None = None,
           without: Names | None = None, sample: int | None = None, seed: int | None = None,
           max_rounds: int | None = None, max_delay: int | None = None, no_crossing: bool = False,
           threads: int | None = None, shard: tuple[int, int] | str | None = None,
           checkpoint: Path | None = None, however_long: bool = False, no_reuse: bool = False,
           counterexample: Path | None = None, format: str | None = None, header: bool = False,
           no_header: bool = False, columns: Columns | None = None, no_edge: object = None,
           largest_component: bool = False, progress: Progress = True) -> Report:
    """Tries every port labelling, pair of starts and delay of one graph or of several.

    Without `graphs` it takes all connected graphs with so many `nodes`, by default range(2, 6). An algorithm
    in Python gets a process for each of the `threads`. Ctrl-C saves the `checkpoint`, if there is one, and
    raises KeyboardInterrupt, whose `result` is the report so far. docs/verifying.md says what each verdict
    claims.
    """
    return _search("verify", Report, **locals())


def merge(reports: Iterable[Report | Path], *, counterexample: Path | None = None) -> Report:
    """Joins the reports of all the shards of one search, given as results or as files."""
    call, given = Call(), listed(reports)
    sources = [Source(f"<report {number}>", each.json) if isinstance(each, Report)
               else Source(os.fspath(each)) for number, each in enumerate(given)]
    answer = call.answer("merge", sources, counterexample=counterexample)
    # Only results know the algorithm itself, the user's nodes and what was raised.
    results = [each for each in given if isinstance(each, Report)]
    for each in results:
        call.own = call.own or each._own
        call.nodes.include(each._nodes)
    merged = Report(answer, call)
    for each in results:
        if each.exception and each.counterexample == merged.counterexample:
            merged.exception, merged.traceback = each.exception, each.traceback
    return _saved(answer, merged)


def hunt(algorithm: AlgorithmChoice = "tandem", graphs: Graph | Iterable[Graph] | None = None, *,
         nodes: int | Iterable[int] | str | None = None, max_edges: int | None = None,
         without: Names | None = None, seconds: float | None = None, runs: int | None = None,
         seed: int | None = None, max_rounds: int | None = None, max_delay: int | None = None,
         no_crossing: bool = False, threads: int | None = None, counterexample: Path | None = None,
         plot: Path | None = None, format: str | None = None, header: bool = False, no_header: bool = False,
         columns: Columns | None = None, no_edge: object = None, largest_component: bool = False,
         progress: Progress = True) -> Hunt:
    """Looks for a failure, and for the longest runs, on graphs too large to verify.

    It hunts for ten `seconds` on graphs of 2 to 40 `nodes` by default. With `runs`, it tries the same
    instances every time. To find nothing proves nothing.
    """
    return _search("hunt", Hunt, **locals())


def impossibility(algorithm: AlgorithmChoice | None = None, *, without: Names | None = None) -> Impossibility:
    """Checks the one-colour theorem, or refutes a one-colour `algorithm` under every placement."""
    keywords, call = _keywords(locals()), Call([algorithm])
    return Impossibility(call.answer("impossibility", [], **keywords), call)


def certify(nodes: int | Iterable[int] | str | None = None, *, progress: Progress = True) -> Certificate:
    """Checks that the exploration sequence of "bipartite" is universal for graphs with so many `nodes`.

    They are at most 8, and by default range(2, 8).
    """
    call = Call(progress=progress)
    return Certificate(call.answer("certify", [], nodes=_sizes(nodes)), call)


def sweep(graphs: Graph | Iterable[Graph],
          algorithm: AlgorithmChoice | Iterable[AlgorithmChoice] | None = None, *,
          delay: int | Iterable[int] | None = None, seed: int | Iterable[int] | None = None,
          without: Names | None = None, ports: PortOrder | None = None, no_crossing: bool = False,
          max_rounds: int | None = None, threads: int | None = None, csv: Path | None = None,
          plot: Path | None = None, size: Literal["nodes", "edges"] | None = None, format: str | None = None,
          header: bool = False, no_header: bool = False, columns: Columns | None = None,
          no_edge: object = None, largest_component: bool = False, progress: Progress = True) -> Sweep:
    """Runs each graph with each algorithm, seed and delay, and returns a row for each run.

    A generator may be a range, such as "grid:2x2..20x20", and `algorithm` may be "all".
    """
    keywords = _keywords(locals(), "graphs", "algorithm")
    given, algorithms = graphs_in(graphs), None if algorithm is None else listed(algorithm)
    call = Call(algorithms or [each._own for each in given if isinstance(each, Instance)], progress)
    answer = call.answer("sweep", sources_of(given, call, keywords), algorithm=algorithms, **keywords)
    return _saved(answer, Sweep(answer, call))


def draw(graph: Graph | Run, file: Path | None = None, *, algorithm: AlgorithmChoice | None = None,
         bare: bool = False, round: int | Literal["last"] | None = None, timeline: bool = False,
         labels: Literal["all", "names", "ports", "none"] | None = None, no_caption: bool = False,
         standalone: bool = False, starts: Sequence[Node] | Node = None, delay: int | None = None,
         without: Names | None = None, target: Node = None, agent_labels: Sequence[int] | int | None = None,
         ports: PortOrder | None = None, pebbles: Pebbles | None = None, no_crossing: bool = False,
         seed: int | None = None, format: str | None = None, header: bool = False, no_header: bool = False,
         columns: Columns | None = None, no_edge: object = None, index: int | None = None,
         largest_component: bool = False, max_rounds: int | None = None) -> Figure:
    """Draws a graph with its pebbles, or `bare`, or a `round` or the `timeline` of a run on it.

    `file` ends in .svg, .tex (TikZ), .dot or .html (a replay page). Without it, the figure is SVG.
    """
    keywords = _keywords(locals(), "graph", "file")
    drawn = graph.trace if isinstance(graph, Run) else graph
    answers: list[Answer] = []

    def write(to: Path) -> None:
        answers.append(_on_instance("draw", drawn, file=to, **keywords)[0])

    if file is None:
        text = text_written(".svg", write)
    else:
        write(file)
        text = text_in(file) if os.path.isfile(file) else ""
    return Figure(None if file is None else os.fspath(file), json.loads(answers[0].json)["description"], text)
