"""What only shows when an algorithm is run is never verified in silence."""

import dataclasses
import json
import os
import random
import sys
from pathlib import Path

import numpy as np
import pytest
from conftest import finished
from ring import ring
from tandem import tandem

import pebblewalk as pw

ALONE = pw.Problem(agents=1)


def step(agent):
    yield agent.take(0)


def dawdle(agent):
    yield agent.stay(random.Random().randrange(3))
    yield agent.take(0)


def dawdle_by_numpy(agent):
    yield agent.take(0)
    yield agent.stay(np.random.default_rng().integers(2))


@pytest.mark.parametrize("parts, cause", [
    ({"agent": dawdle}, "in dawdle"), ({"agent": dawdle_by_numpy}, "stayed 1 round"),
    ({"oracle": lambda setting: {random.Random().randrange(2): "red"}, "colours": "red"}, "other pebbles"),
    ({"accepts": lambda setting: random.Random().random() < 0.9}, "`accepts`")])
def test_chance_without_a_seed_stops_the_search(parts, cause):
    mine = pw.Algorithm("mine", **{"agent": step, "problem": pw.Problem(agents=1, labels=40)} | parts)
    with pytest.raises(pw.InputError, match="mine acted otherwise") as raised:
        pw.verify(mine, nodes=2)
    assert cause in str(raised.value)


@pytest.mark.parametrize("rounds", [2**63 - 1, 2**63, 10**100])
def test_a_finite_wait_is_never_for_ever(rounds):
    def slow(agent):
        yield agent.stay(rounds)
        yield agent.take(0)

    def gives_up(agent):
        yield agent.stay_until_near(rounds * (agent.label - 1))
        if agent.near or agent.label == 1:
            yield agent.take(0)

    for limit in (None, 2**63 - 1):
        run = pw.run("path:2", pw.Algorithm("slow", agent=slow, problem=ALONE), max_rounds=limit)
        assert run.verdict == "round-limit"
    ends = pw.Algorithm("ends", agent=gives_up, problem=pw.Problem(goal="meet", labels=2),
                        accepts=lambda it: all(len(it.graph[start]) == 1 for start in it.starts))
    assert pw.verify(ends, "path:3").verdict == "undecided"


class Walker:
    def __init__(self, agent):
        self.agent = agent

    def step(self):
        yield self.agent.take(0)


def in_closure(agent):
    def hop():
        yield agent.take(0)

    hop()


def returned_by_helper(agent):
    def helper():
        yield agent.stay()
        return step(agent)

    return helper()


SLIPS = [lambda agent: agent.take(0), lambda agent: [agent.stay()], step, lambda agent: Walker(agent).step(),
         in_closure, lambda agent: list(returned_by_helper(agent))]


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("slip", SLIPS)
def test_what_is_never_yielded_is_named(slip, threads):
    def careless(agent):
        action = agent.stay()
        yield action
        yield action
        if agent.label == 150:
            slip(agent)
        yield agent.take(0)

    report = pw.verify(pw.Algorithm("mine", agent=careless, problem=pw.Problem(agents=1, labels=200)),
                       nodes=2, threads=threads)
    assert report.verdict == "verified" and "careless made an action without `yield`" in report.warnings[0]
    assert report.warnings[0] in str(report) and report.slip_instance.labels == (150,)
    assert "without `yield from`" in pw.run(report.slip_instance).description


def test_what_the_end_of_a_run_cuts_short_is_no_slip():
    def planned(agent):
        assert not list(zip([], (port for port in range(3) if port != agent.entry)))
        later = step(agent)
        yield from [agent.take(0), agent.step_back()]
        yield from later

    finder = pw.Algorithm("mine", agent=planned, problem=pw.Problem(agents=1, goal="find"))
    for algorithm, nodes in ((finder, 2), (tandem, 4)):
        report = pw.verify(algorithm, nodes=nodes)
        assert (report.verdict, report.warnings) == ("verified", None)


def test_a_refusal_is_asked_once_for_each_graph(capsys):
    def refusal(graph):
        print("asked")

    for algorithm in (tandem, dataclasses.replace(ring, agent=step)):
        pw.verify(dataclasses.replace(algorithm, refusal=refusal), ["cycle:3", "cycle:4"], threads=1)
        assert capsys.readouterr().out.count("asked") == 2


@pytest.mark.parametrize("edited, use", [
    ("lab/__init__.py", "lab.walk"), ("lab/inner.py", "lab.Walker().walk"), ("lab_tools.py", "lab.walk"),
    ("lab/limits.txt", "lab.walk")])
def test_a_checkpoint_or_shard_does_not_outlive_an_edit_to_a_package(edited, use):
    packages = Path("site-packages").absolute()
    (packages / "lab").mkdir(parents=True)
    for name, text in {"lab/__init__.py": "from .inner import Walker\nwalk = lambda it: Walker().walk(it)\n",
                       "lab/inner.py": "class Walker:\n  def walk(self, agent):\n    import lab_tools\n"
                                       "    yield agent.take(lab_tools.PORT)\n",
                       "lab_tools.py": "PORT = 0\n", "lab/limits.txt": ""}.items():
        (packages / name).write_text(text)
    source = ("import lab, pebblewalk as pw\n"
              f"pw.main(pw.Algorithm('lab', agent=lambda agent: {use}(agent), problem=pw.Problem(agents=1)))")
    path = os.pathsep.join([str(packages), *sys.path])

    def verify(*flags, code=0):
        return finished(sys.executable, "-c", source, "verify", "path:2", "--json", *flags, code=code,
                        env=os.environ | {"PYTHONPATH": path, "PYTHONDONTWRITEBYTECODE": ""})

    verify("--checkpoint", "state")
    assert "resuming" in verify("--checkpoint", "state").stderr
    Path("0.json").write_text(verify("--shard", "0/2").stdout)
    with open(packages / edited, "a") as file:
        file.write("more = 1\n")
    assert "packages" in verify("--checkpoint", "state", code=2).stderr
    Path("1.json").write_text(verify("--shard", "1/2").stdout)
    with pytest.raises(pw.InputError, match="packages"):
        pw.merge(["0.json", "1.json"])
    assert "libraries" not in json.loads(verify().stdout)["search"]


def test_a_checkpoint_knows_what_the_script_has_put_into_a_package():
    Path("site-packages").mkdir()
    Path("site-packages/lab.py").write_text("STEPS, PORT = [], 0\ndef walk(agent): return STEPS[0](agent)\n")
    for rounds, port, code in ((1, 0, 0), (1, 0, 0), (2, 0, 2), (1, 1, 2)):
        source = f"""if True:
            import sys; sys.path.append({os.path.abspath("site-packages")!r}); import lab, pebblewalk as pw
            def step(agent): yield agent.stay(agent.degree // 9 * {rounds})
            lab.STEPS.append(step); lab.PORT = {port}
            pw.main(pw.Algorithm("lab", agent=lambda agent: lab.walk(agent)))"""
        finished(sys.executable, "-c", source, "verify", "path:2", "--checkpoint", "state", code=code)


def test_a_merged_counterexample_remembers_its_algorithm_its_nodes_and_its_exception():
    mine = pw.Algorithm("mine", agent=lambda agent: 1 // (agent.degree - 2) and None)
    graph = [((0, 0), (0, 1)), ((0, 1), (0, 2))]
    merged = pw.merge([pw.verify(mine, graph, shard=(index, 2)) for index in range(2)])
    assert pw.run(merged.counterexample).verdict == "algorithm-error"
    assert isinstance(merged.exception, ZeroDivisionError) and (0, 1) in merged.counterexample.nodes
