"""An algorithm in Python acts as it would in C++."""

import dataclasses
import json
import random
import sys
from pathlib import Path

import problems
import pytest
from conftest import ROOT, but_for_the_algorithm, program, script
from ring import ring
from tandem import tandem

import pebblewalk as pw

EXAMPLES = ROOT / "examples/python"
ALONE = pw.Problem(agents=1)


def alone(agent, graph="cycle:5", **parts):
    return pw.run(graph, pw.Algorithm("mine", agent=agent, problem=ALONE, **parts))


def test_tandem_gives_the_built_in_report():
    for search in ({"nodes": range(2, 6), "max_edges": 6}, {"nodes": 7, "max_edges": 7, "sample": 2},
                   {"nodes": range(2, 5), "no_crossing": True}):
        assert but_for_the_algorithm(pw.verify(tandem, **search).json) == but_for_the_algorithm(
            pw.verify("tandem", **search).json)


def test_tandem_lays_the_built_in_pebbles_and_makes_its_moves():
    chance, cases = random.Random(1), set()
    for _ in range(400):
        n = chance.randint(2, 9)
        edges = {(chance.randrange(node), node) for node in range(1, n)}
        density = chance.random()
        edges |= {(one, other) for other in range(n) for one in range(other) if chance.random() < density}
        options = {"starts": chance.sample(range(n), 2), "delay": chance.randint(-30, 30), "ports": "random",
                   "seed": chance.randrange(1000)}
        theirs, ours = (pw.run(sorted(edges), each, **options) for each in ("tandem", tandem))
        assert (ours.trace.pebbles, ours.trace.moves) == (theirs.trace.pebbles, theirs.trace.moves)
        cases.add(theirs.case)
    assert len(cases) == 6


def test_processes_give_the_report_of_one():
    late = dataclasses.replace(tandem, round_bound=lambda n, m: 8 * m + 3 if m < 6 else 3)
    for algorithm, verdict in ((tandem, "verified"), (late, "counterexample")):
        one, three = (pw.verify(algorithm, nodes=range(2, 5), threads=threads) for threads in (1, 3))
        assert one.verdict == verdict and one.json == three.json


@pytest.mark.parametrize("algorithm, worst", [
    (problems.treasure, {2: 1, 3: 3, 4: 6}), (problems.twice, {3: 12, 4: 18, 5: 24, 6: 30}),
    (problems.once, {3: 4, 4: 6, 5: 8, 6: 10})], ids=lambda value: getattr(value, "name", ""))
def test_other_problems_have_the_figures_of_the_manual(algorithm, worst):
    for nodes, rounds in worst.items():
        report = pw.verify(algorithm, nodes=nodes)
        assert (report.verdict, report.worst_rounds) == ("verified", rounds)


def test_every_switch_takes_effect():
    def verdict(algorithm, **switches):
        changed = dataclasses.replace(algorithm, problem=dataclasses.replace(algorithm.problem, **switches))
        report = pw.verify(changed, nodes=range(3, 5))
        return report.failure.verdict if report.failure else report.verdict

    assert verdict(problems.once, simultaneous=False) == "not-met"
    assert verdict(problems.explorer) == verdict(ring, may_share=True, goal="explore-each") == "verified"
    assert verdict(tandem, goal="explore-each") == "unvisited"
    assert verdict(tandem, may_cross=False) == "crossing"
    assert verdict(tandem, told_n=False) == verdict(tandem, told_near=False) == "algorithm-error"
    assert verdict(problems.twice, labels=0) == "algorithm-error"
    assert pw.run("cycle:5", problems.twice, agent_labels=(3, 1)).labels == [3, 1]
    with pytest.raises(pw.InputError, match="must be one of explore"):
        verdict(tandem, goal="gather")


def test_a_goal_and_instances_of_ones_own():
    def is_home(setting, ending):
        return ending.positions == setting.starts and ending.visited == (frozenset(setting.graph),)

    home = dataclasses.replace(problems.explorer, achieved=is_home)
    assert pw.verify(home, nodes=range(2, 5)).verdict == "verified"
    assert pw.run("path:3", dataclasses.replace(home, agent=lambda agent: None)).verdict == "not-achieved"
    adjacent = dataclasses.replace(tandem, accepts=lambda it: it.starts[1] in it.graph[it.starts[0]])
    assert pw.verify(adjacent, nodes=3).instances == 12
    forgetful = dataclasses.replace(tandem, accepts=lambda setting: True if len(setting.graph) < 3 else None)
    assert "True or False" in pw.verify(forgetful, nodes=range(2, 4)).failure.description


def test_repairs_reach_the_oracle_and_the_agent():
    def oracle(setting):
        return pw.Placement({0: "red"} if "mark" in setting.repairs else {}, "a case", ["walker"])

    def agent(agent):
        if agent.pebble and agent.repaired("step"):
            yield agent.take(port=0)

    mine = pw.Algorithm("mine", oracle=oracle, agent=agent, colours="red", repairs=["mark", "step"],
                        problem=ALONE)
    run = pw.run("path:2", mine)
    assert (run.verdict, run.case, run.roles) == ("explored", "a case", ["walker"])
    assert {pw.run("path:2", mine, without=each).verdict for each in ("mark", "step", "all")} == {"unvisited"}


def test_helpers_act_as_python_has_them():
    def helper(agent, seed, depth):
        chance = random.Random(seed)
        total = 0
        for _ in range(chance.randrange(4)):
            yield from [agent.stay(total % 3), agent.take(chance.randrange(2))][:chance.randrange(3)]
            try:
                value = (yield from helper(agent, chance.random(), depth - 1)) if depth else None
                total += len(repr(value))
            except KeyError as error:
                total += error.args[0]
            finally:
                yield agent.take(total % 2)
        if chance.random() < 0.3 and depth < 4:
            raise KeyError(total)
        return chance.choice([None, total, (total, 1), StopIteration(total), ()]) if depth < 4 else None

    class Plain:
        def take(self, port):
            return [port]

        def stay(self, rounds):
            return [-1] * rounds

    for seed in range(60):
        run = alone(lambda agent: helper(agent, seed, 4))
        assert run.trace.moves == [sum(helper(Plain(), seed, 4), [])]


def test_recursion_passes_pythons_limit():
    assert pw.run(f"path:{20 * sys.getrecursionlimit()}", problems.explorer).verdict == "explored"


def test_the_replay_names_routines_helpers_and_notes():
    def peek(agent):
        agent.note("degree", agent.degree, [None])
        yield agent.take(0)

    def begin(agent):
        """Has a
        look.

        More."""
        yield from peek(agent)

    run = alone(begin)
    assert "begin > peek" in run.log and "degree 2 [None]" in run.log
    assert json.loads(run.trace.json)["routines"] == [["begin", "begin", "Has a look."]]


def test_old_pebbles_do_not_pass_for_those_of_a_new_oracle(caplog):
    treasure = problems.treasure
    edited = dataclasses.replace(treasure, oracle=lambda setting: {})
    run = pw.run("path:4", treasure, trace="old.json")
    for old in (pw.place("path:4", treasure), run.trace):
        assert pw.run(old, treasure).verdict == "found"
        assert pw.run(old, edited).verdict == pw.sweep(old, edited)[0].verdict == "not-found"
    assert pw.run("old.json", treasure).verdict == "found" and not caplog.text
    assert pw.run("old.json", edited).verdict == "found" and "would lay others" in caplog.text


@pytest.mark.parametrize("empty", [(), []])
def test_a_state_that_grows_is_noted(empty, caplog):
    def remember(agent, history=empty):
        yield agent.stay()
        return remember(agent, history + type(history)(range(100)))

    assert pw.run("path:2", pw.Algorithm("mine", agent=remember), max_rounds=40).verdict == "round-limit"
    assert caplog.text.count("remember is handed a large state") == 1


def test_a_note_that_raises_changes_no_move():
    def agent(agent):
        agent.note(type("Shown", (), {"__str__": lambda self: str(agent.degree)})())
        yield agent.take(0)
        yield agent.stay_while_near(float("inf"))

    run = alone(agent)
    assert run.trace.moves == [[0]] and "only by its routines" in run.log


def test_a_run_ends_whatever_the_agent_does_about_that():
    source = """if True:
        import pebblewalk as pw
        def stubborn(agent):
            while True:
                try:
                    yield agent.take(agent.degree - 1)
                except:
                    pass
        def tidy(agent):
            try:
                try:
                    yield agent.take(0)
                finally:
                    yield agent.step_back()
            finally:
                yield agent.stay(agent.n)
        mine = pw.Algorithm("mine", agent={}, problem=pw.Problem(agents=1, goal="find"))
        assert pw.run("path:2", mine).verdict == "found"
    """
    assert "ignored GeneratorExit" in script("-c", source.format("stubborn")).stderr
    assert script("-c", source.format("tidy")).stderr == ""


def test_an_exception_gives_the_smallest_instance_and_the_traceback():
    def risky(agent):
        yield agent.stay()
        return 1 // (3 - agent.degree)

    def agent(agent):
        yield from risky(agent)
        yield from problems.visit(agent)

    for threads in (1, 2):
        report = pw.verify(dataclasses.replace(problems.explorer, agent=agent), threads=threads)
        assert sorted(map(len, report.counterexample.ports.values())) == [1, 1, 1, 3] and report.smallest
        assert isinstance(report.exception, ZeroDivisionError)
        assert "yield from risky(agent)" in report.traceback and "1 // (3 -" in repr(report)
        assert "_program.py" not in report.traceback
        assert pw.run(report.counterexample).traceback == report.traceback
    assert pw.verify(ring, nodes=3).traceback is None


def yields_helper(agent):
    yield problems.go_round(agent)


def yields_nothing(agent):
    yield


def forgets_yield(agent):
    agent.take(0)
    yield agent.stay()


def returns_function(agent):
    yield agent.stay()
    return returns_function


def returns_begun(agent):
    begun = problems.go_round(agent)
    yield next(begun)
    return begun


def loops(agent):
    while True:
        yield agent.stay()


def never_acts(agent):
    yield from ()
    return never_acts(agent)


@pytest.mark.parametrize("agent, verdict, advice", [
    (yields_helper, "algorithm-error", "write `yield from`"),
    (yields_nothing, "algorithm-error", "yielded None"),
    (forgets_yield, "unvisited", "forgets_yield made an action without `yield`"),
    (returns_function, "algorithm-error", "`return other(agent, ...)`"),
    (returns_begun, "algorithm-error", "has begun already"),
    (loops, "round-limit", "return loops(agent)"),
    (never_acts, "algorithm-error", "a million decisions in one round"),
    (lambda agent: agent.take(0), "algorithm-error", "in place of `return`"),
    (lambda agent: (yield from agent.take(0)), "algorithm-error", "an action takes `yield`"),
    (lambda agent: (agent.take(agent.entry) for _ in [0]), "algorithm-error", "a whole number, not None"),
    (lambda agent: (agent.take(2**70) for _ in [0]), "bad-port", "has 2 ports"),
    (lambda agent: (agent.step_back() for _ in [0]), "bad-port", "port -1"),
    (lambda agent: agent.near(), "algorithm-error", "not callable"),
    (lambda agent: sys.exit(0), "algorithm-error", "SystemExit"),
    (lambda: None, "algorithm-error", "takes 0 positional arguments"),
])
def test_mistakes_of_an_agent_are_named(agent, verdict, advice):
    run = pw.run("cycle:5", pw.Algorithm("mine", agent=agent, problem=ALONE), max_rounds=60_000)
    assert run.verdict == verdict and advice in run.description


@pytest.mark.parametrize("pebbles, cause", [
    (None, "must return a dict"), ({-1: "red"}, "no node -1"), ({5: "red"}, "no node 5"),
    ({0: "pink"}, "no colour 'pink'"), ({0: "blue"}, "not among"), (["red"], "must return a dict")])
def test_mistakes_of_an_oracle_are_named(pebbles, cause):
    mine = pw.Algorithm("mine", agent=loops, oracle=lambda setting: pebbles, colours=["red"])
    assert cause in pw.run("cycle:5", mine).description
    with pytest.raises(pw.OracleError, match=cause):
        pw.place("cycle:5", mine)


def test_a_refusal_that_fails_is_no_verdict():
    with pytest.raises(ZeroDivisionError):
        pw.verify(dataclasses.replace(ring, refusal=lambda graph: 1 / 0))
    with pytest.raises(TypeError, match="must return a reason"):
        pw.verify(dataclasses.replace(ring, refusal=lambda graph: len(graph) > 3))


def test_a_script_has_shards_and_merge():
    for shard in range(2):
        printed = script(EXAMPLES / "tandem.py", "verify", "--nodes", 4, "--shard", f"{shard}/2", "--json")
        Path(f"{shard}.json").write_text(printed.stdout)
    assert program("merge", "0.json", "1.json", "--json").stdout == pw.verify(tandem, nodes=4).json


def test_a_script_has_the_other_commands_and_the_exit_codes():
    failed = script(EXAMPLES / "ring.py", "verify", "--counterexample", "bad.json", code=1)
    assert "ring.py run bad.json --html replay.html" in failed.stdout
    assert script(EXAMPLES / "ring.py", "run", "path:3", code=2).stderr.startswith("ring.py: error: ")
    assert "found" in script(EXAMPLES / "problems.py", "run", "path:4", "--starts", 0, "--target", 2).stdout
    assert "none found" in script(EXAMPLES / "tandem.py", "hunt", "--runs", 50).stdout
    assert "10 explored" in script(EXAMPLES / "tandem.py", "sweep", "path:3..4", "--algorithm", "all").stdout
    assert "verified" in script("-m", "pebblewalk", "verify", "--nodes", 3).stdout


def test_a_script_prints_the_traceback_and_never_exits_1_without_a_failure():
    source = "import pebblewalk as pw\nseen = []\npw.main(pw.Algorithm('mine', agent=lambda agent: {}))\n"
    for body, code, printed in (("1 / 0", 1, 'mine.py", line 3'), ("seen.append(1)", 2, "changes the global"),
                                ("None, refusal=lambda graph: 1 / 0", 4, "ZeroDivisionError")):
        Path("mine.py").write_text(source.format(body))
        assert printed in script("mine.py", "verify", code=code).stderr
    Path("mine.py").write_text(source.format("None"))
    assert "every placement" in script("mine.py", "impossibility", "--algorithm", "mine", code=1).stdout
