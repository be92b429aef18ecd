"""Each function gives what its command gives."""

import html
import json
import re
import sys
import typing
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pandas as pd
import pytest
from conftest import finished, program

import pebblewalk as pw

CALLS = [
    (0, "run grid:4x5 --starts 0,0 2,3 --delay -7 --ports random --seed 3",
     lambda: pw.run("grid:4x5", starts=((0, 0), "2,3"), delay=-7, ports="random", seed=3)),
    (1, "run path:3 --no-crossing", lambda: pw.run("path:3", no_crossing=True)),
    (3, "run grid:9x9 --max-rounds 100", lambda: pw.run("grid:9x9", max_rounds=1e2)),
    (0, "verify --nodes 2..4 --max-edges 4", lambda: pw.verify(nodes=range(2, 5), max_edges=4)),
    (0, "verify cycle:7 path:4 --sample 2 --seed 5 --shard 1/3",
     lambda: pw.verify(graphs=["cycle:7", "path:4"], sample=2, seed=5, shard=(1, 3))),
    (3, "verify --nodes 3 --max-delay 0", lambda: pw.verify(nodes=3, max_delay=0)),
    (3, "verify complete:9", lambda: pw.verify("tandem", "complete:9")),
    (1, "verify --algorithm three-colour --without signal",
     lambda: pw.verify("three-colour", without="signal")),
    (0, "info path:3..5 --index 1", lambda: pw.info("path:3..5", index=1)),
    (0, "impossibility", pw.impossibility),
    (0, "certify --nodes 2..5", lambda: pw.certify(range(2, 6))),
    (0, "hunt --nodes 2..8 --runs 200 --seed 2", lambda: pw.hunt(nodes="2..8", runs=200, seed=2)),
    (0, "sweep cycle:4..6 --algorithm tandem,bipartite --delay 0,3 --seed 1..2 --ports random",
     lambda: pw.sweep("cycle:4..6", ["tandem", "bipartite"], delay=(0, 3), seed=range(1, 3), ports="random")),
]


@pytest.mark.parametrize("code, command, call", CALLS, ids=[command for _, command, _ in CALLS])
def test_the_json_is_the_programs_and_each_key_is_an_attribute(code, command, call):
    printed = program(*command.split(), "--json", code=code).stdout
    result = call()
    assert result.json == printed
    for key, value in json.loads(printed).items():
        attribute = getattr(result, key)
        if isinstance(value, (int, str)):
            assert attribute == value
        if key not in ("format", "version", "search", "checksum", "rows"):
            assert key in typing.get_type_hints(type(result))


def test_repr_is_what_the_program_prints():
    assert repr(pw.run("cycle:5")) + "\n" == program("run", "cycle:5").stdout
    assert repr(pw.verify(nodes=3)) + "\n" == program("verify", "--nodes", "3").stdout
    assert repr(pw.info("cycle:5")) + "\n" == program("info", "cycle:5").stdout
    assert repr(pw.sweep("path:2..4")) + "\n" == program("sweep", "path:2..4").stdout


def test_a_result_cannot_pass_for_a_success():
    with pytest.raises(TypeError, match="verdict"):
        bool(pw.verify("three-colour", without="all", nodes=3))


def test_a_counterexample_replays_here_and_in_the_program():
    report = pw.verify("three-colour", without=["signal"], nodes=range(2, 6), counterexample="saved.json")
    assert report.smallest and report.counterexample.without == ["signal"]
    assert pw.run(report.counterexample).verdict == report.failure.verdict == "collision"
    assert pw.run(report.counterexample, without=[]).verdict == "explored"
    report.counterexample.save("again.json")
    assert pw.read("again.json") == pw.read(Path("saved.json")) == report.counterexample
    assert "collision" in program("run", "again.json", code=1).stdout
    assert pw.verify(nodes=3).counterexample is None


def test_place_trace_and_check_agree():
    placed = pw.place("cycle:7", starts=(0, 3))
    assert json.loads(placed.json) == json.loads(program(*"place cycle:7 --starts 0 3 --json".split()).stdout)
    run = pw.run(placed, delay=2, trace="trace.json")
    assert run.trace == pw.read("trace.json") and run.trace.pebbles == placed.pebbles
    for trace in (run, run.trace, "trace.json", json.loads(run.trace.json)):
        assert (pw.check(trace).verdict, pw.check(trace).rounds) == ("explored", run.rounds)
    spoilt = json.loads(run.trace.json) | {"moves": [[0], [5]]}
    assert (pw.check(spoilt).verdict, pw.check(spoilt).port) == ("bad-port", 5)
    assert "Listen" in run.log in program("run", "cycle:7", "--starts", 0, 3, "--delay", 2, "--log").stdout


def test_shards_merge_from_results_and_from_files():
    shards = [pw.verify(nodes=4, shard=(number, 3)) for number in range(3)]
    Path("last.json").write_text(shards[2].json)
    assert not shards[0].exhaustive
    assert pw.merge([*shards[:2], "last.json"]).json == pw.verify(nodes=4).json
    with pytest.raises(pw.InputError, match="missing"):
        pw.merge(shards[:2])


def test_pandas_takes_the_rows():
    rows = pw.sweep([nx.grid_2d_graph(2, 3), nx.cycle_graph(5)], "all", csv="rows.csv")
    table = pd.DataFrame(rows)
    assert list(table.graph) == ["<graph 0>"] * 4 + ["<graph 1>"] * 4
    assert list(table.verdict) == list(pd.read_csv("rows.csv").verdict) == ["explored"] * 6 + [
        "refused", "explored"]
    assert (rows.explored, rows.refused) == (7, 1)
    assert table.first_start[0] in nx.grid_2d_graph(2, 3)


@pytest.mark.parametrize("command, call", [
    ("run nowhere.txt", lambda: pw.run("nowhere.txt")),
    ("run broken.gml", lambda: pw.run(Path("broken.gml"))),
    ("run cycle:5 --starts 0 9", lambda: pw.run("cycle:5", starts=(0, 9))),
    ("run cycle:5 --algorithm bipartite", lambda: pw.run("cycle:5", "bipartite")),
    ("run cycle:5 --algorithm tandom", lambda: pw.run("cycle:5", "tandom")),
    ("run cycle:5 --without signal", lambda: pw.run("cycle:5", without="signal")),
    ("run cycle:5 --delay 0.5", lambda: pw.run("cycle:5", delay=0.5)),
    ("run cycle:5 --ports shuffled", lambda: pw.run("cycle:5", ports="shuffled")),
    ("verify --threads 0", lambda: pw.verify(threads=0)),
    ("verify --shard 3/3", lambda: pw.verify(shard=(3, 3))),
    ("hunt --seconds 1 --runs 1", lambda: pw.hunt(seconds=1, runs=1)),
    ("draw path:3 -o figure.png", lambda: pw.draw("path:3", "figure.png")),
    ("check broken.gml", lambda: pw.check("broken.gml")),
])
def test_errors_have_the_programs_messages(command, call):
    Path("broken.gml").write_text("graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]\n")
    with pytest.raises(pw.InputError) as raised:
        call()
    as_flags = re.sub(r"`([a-z_]+)(=[^`]*)?`", lambda match: "--" + match[0].strip("`").replace("=", " "),
                      str(raised.value))
    assert program(*command.split(), code=2).stderr == f"pebblewalk: error: {as_flags}\n"


@pytest.mark.parametrize("nodes", [(2, 5), range(2, 6, 2), range(4, 2), [], "5..3", 1])
def test_sizes_are_never_guessed(nodes):
    with pytest.raises(pw.InputError, match="nodes"):
        pw.verify(nodes=nodes)


def test_a_result_outlives_a_file_that_cannot_be_saved():
    with pytest.raises(pw.InputError, match="/dev/full") as raised:
        pw.run("path:4", trace="/dev/full")
    assert raised.value.result.verdict == "explored"


def test_figures_are_the_programs():
    program("draw", "grid:3x3", "--round", "last", "-o", "theirs.svg")
    assert pw.draw("grid:3x3", round="last").text == Path("theirs.svg").read_text()
    assert pw.draw(pw.run("grid:3x3"), round="last")._repr_svg_() == Path("theirs.svg").read_text()
    assert "tikzpicture" in pw.draw("path:3", "figure.tex").text == Path("figure.tex").read_text()
    assert pw.draw("path:3", "page.html")._repr_html_().startswith("<iframe")


def test_a_notebook_gets_each_replay_in_a_frame_of_its_own():
    hostile = '"></iframe><script>alert(1)</script>'
    run = pw.run([(hostile, "b"), ("b", "c")], html="page.html")
    page, caption = re.fullmatch(r'<iframe [^<>]* srcdoc="([^"<>]*)"></iframe><p>([^<>]*)</p>',
                                 run._repr_html_()).groups()
    assert caption == f"explored: {run.description}"
    assert "<script" not in pw.run(run.instance, no_crossing=True)._repr_html_()
    assert html.unescape(page) == run.html == Path("page.html").read_text()
    assert pw.check(run)._repr_html_().startswith("<iframe")
    for shown in (run.instance, pw.read([(hostile, "b"), ("c", "d")])):
        assert hostile[:10] in "".join(ElementTree.fromstring(shown._repr_svg_()).itertext())
    large = pw.run("grid:60x60")
    assert large._repr_html_() is None and large.instance._repr_svg_() is None


def test_it_needs_no_other_package():
    code = "import pebblewalk as pw, sys; pw.run([(0, 1), (1, 2)]).html; print(*sys.modules)"
    loaded = set(finished(sys.executable, "-c", code).stdout.split())
    assert "pebblewalk" in loaded and not loaded & {"networkx", "igraph", "numpy", "pandas", "IPython"}


def test_all_that_is_public_has_a_docstring():
    for name in set(pw.__all__) - {"Routine"}:
        assert getattr(pw, name).__doc__, name
    assert f"pebblewalk {pw.__version__}\n" == program("--version").stdout
