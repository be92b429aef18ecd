"""No state, however it is held, leads to a wrong `verified`."""

import collections
import dataclasses
import enum
import functools
import gc
import itertools
import logging
import math
import random
import sys
import textwrap
import types
from pathlib import Path

import numpy
import pytest
from conftest import script

import pebblewalk as pw

LIMIT = 70


def counting(state, bump):
    """The agent with label 1 paces, and is met unless it has counted to LIMIT before the other wakes."""
    def pace(agent, state):
        yield agent.take(0)
        yield agent.step_back()
        state, count = bump(state)
        return pace(agent, state) if count < LIMIT else None

    def wake(agent):
        if agent.label == 1:
            return pace(agent, state())
        yield agent.take(0)

    def accepts(setting):
        return setting.labels == (1, 2) and all(len(setting.graph[start]) == 1 for start in setting.starts)

    return pw.Algorithm("mine", agent=wake, accepts=accepts, problem=pw.Problem(goal="meet", labels=2))


@dataclasses.dataclass
class Lying:
    count: int = dataclasses.field(default=0, compare=False)


class Slotted:
    __slots__ = ("count",)

    def __init__(self):
        self.count = 0

    def __eq__(self, other):
        return True


class Tally(collections.Counter):
    count = 0


class Forgetful:
    count = 0

    def __getstate__(self):
        return {}


class Dice(random.Random):
    def __init__(self):
        super().__init__(1)
        self.count = 0


class SlottedDice(Dice):
    __slots__ = ("count",)


class Array(numpy.ndarray):
    count = 0


class OwnDict(dict):
    def __init__(self):
        super().__init__(count=0)
        self.__dict__ = self


def dice_with_a_count():
    dice = random.Random(1)
    dice.count = 0
    return dice


def array_and_view():
    array = numpy.zeros(3, int)
    return array, array[1:]


def bump_view(state):
    state[0][1] += 1
    return state, state[1][0]


class Wrapper:
    def __init__(self):
        self.inner = Lying()

    def __getattr__(self, name):
        return getattr(self.inner, name)

    def __bump(self):
        self.count += 1
        return self.count

    @staticmethod
    def private_method():
        return Wrapper().__bump


def bump_attribute(state):
    state.count += 1
    return state, state.count


def bump_list(state):
    state.append(None)
    return state, len(state)


def bump_alias(state):
    state[0].append(None)
    return state, len(state[1])


def counter():
    count = 0

    def bump():
        nonlocal count
        count += 1

    return bump, lambda: count


def bump_closure(state):
    state[0]()
    return state, state[1]()


def bump_types(state):
    # All these tuples are equal to Python.
    count = sum(2**place for place, digit in enumerate(state) if digit is True) + 1
    return tuple(True if count >> place & 1 else 1 for place in range(8)), count


def bump_signs(state):
    count = sum(2**place for place, zero in enumerate(state) if math.copysign(1, zero) < 0) + 1
    return tuple(-0.0 if count >> place & 1 else 0.0 for place in range(8)), count


def bump_order(state):
    first = next(iter(state))
    state[first] = state.pop(first)
    return state, first + 1


HANDED_OVER = {
    "number": (lambda: 0, lambda count: (count + 1, count + 1)),
    "list": (list, bump_list),
    "one list twice": (lambda: ([],) * 2, bump_alias),
    "dataclass": (Lying, bump_attribute),
    "slots": (Slotted, bump_attribute),
    "attribute of a Counter": (Tally, bump_attribute),
    "__getstate__": (Forgetful, bump_attribute),
    "dict of its own attributes": (OwnDict, lambda state: state.update(count=state.count + 1) or (
        state, state.count)),
    "subclass of Random": (Dice, bump_attribute),
    "slots in a subclass of Random": (SlottedDice, bump_attribute),
    "attribute of a Random": (dice_with_a_count, bump_attribute),
    "subclass of an array": (lambda: numpy.zeros(2).view(Array), bump_attribute),
    "view of an array": (array_and_view, bump_view),
    "__getattr__": (Wrapper, bump_attribute),
    "method": (Wrapper.private_method, lambda state: (state, state())),
    "closure": (counter, bump_closure),
    "iterator": (lambda: iter(range(1, 1000)), lambda state: (state, next(state))),
    "1 and True": (lambda: (1,) * 8, bump_types),
    "0.0 and -0.0": (lambda: (0.0,) * 8, bump_signs),
    "order of a dict": (lambda: dict.fromkeys(range(100)), bump_order),
}


@pytest.mark.parametrize("state, bump", HANDED_OVER.values(), ids=HANDED_OVER)
def test_a_count_in_handed_over_state_is_seen(state, bump):
    algorithm = counting(state, bump)
    report = pw.verify(algorithm, "path:3")
    assert (report.verdict, report.counterexample.delay) == ("counterexample", 2 * LIMIT - 1)
    assert pw.run(report.counterexample).verdict == "not-met"
    assert pw.run(report.counterexample, delay=2 * LIMIT - 2).verdict == "met"


@pytest.mark.parametrize("state", [state for state, _ in HANDED_OVER.values()], ids=HANDED_OVER)
def test_handed_over_state_that_repeats_is_a_proof(state):
    report = pw.verify(counting(state, lambda state: (state, 0)), "path:3")
    assert (report.verdict, report.all_delays, report.assumed) == ("verified", True, None)


def test_a_class_that_pickles_itself_must_keep_its_contents():
    class Careless(list):
        def __reduce__(self):
            return Careless, ()

    class Careful(list):
        def __reduce__(self):
            return Careful, (list(self),)

    class Shy(list):
        def __iter__(self):
            return iter(())

    for kind in (Careless, Shy):
        failure = pw.verify(counting(kind, bump_list), "path:3").failure
        assert "loses what it holds as a list" in failure.description
    assert pw.verify(counting(Careful, bump_list), "path:3").counterexample.delay == 2 * LIMIT - 1


def test_every_kind_of_parameter_is_handed_over():
    def last(agent, one, /, two, *more, three, **rest):
        yield agent.stay(one + two + sum(more) + three + rest["four"]() + len(list(rest["then"])))

    def first(agent):
        yield agent.stay(0)
        return last(agent, 1, 2, 4, 8, three=16, four=lambda more=32: more, then=(each for each in range(64)))

    assert pw.run("path:2", pw.Algorithm("mine", agent=first)).rounds == 127


def random_automaton(seed):
    """Its state is in a list, which it changes in place."""
    chance = random.Random(seed)
    waits = ("stay", "stay_until_near", "stay_while_near")
    table = [[(chance.choice(waits), *chance.choices(range(3), k=3)) for _ in range(2)] for _ in range(3)]

    def step(agent, state):
        wait, rounds, port, state[0] = table[state[0]][agent.near]
        yield getattr(agent, wait)(rounds * agent.label)
        yield agent.take((port + agent.label) % agent.degree)
        return step(agent, state)

    return pw.Algorithm("mine", agent=lambda agent: step(agent, [0]),
                        problem=pw.Problem(goal="meet", labels=2))


def test_all_delays_agree_with_one_run_for_each():
    # Up to isomorphism, all instances on a path of three nodes have these ports.
    path = {0: [1], 1: [0, 2], 2: [1]}
    kinds = collections.Counter()
    for seed in range(60):
        algorithm = random_automaton(seed)
        report = pw.verify(algorithm, path)
        kind = report.counterexample and min(abs(report.counterexample.delay), 2)
        kinds[kind] += 1
        if kinds[kind] > 2:
            continue
        runs = [pw.run(path, algorithm, starts=starts, agent_labels=labels, delay=delay) for delay in range(9)
                for starts in itertools.permutations(path, 2) for labels in ((1, 2), (2, 1))]
        if failing := [run.delay for run in runs if run.verdict != "met"]:
            assert abs(report.counterexample.delay) == min(failing)
        else:
            assert (report.verdict, report.worst_rounds) == ("verified", max(run.rounds for run in runs))
    assert kinds.keys() == {None, 0, 1, 2}


def algorithm_from(setup, step="pass", oracle="pass"):
    """Each line of `step` is in an agent that stays for a round, and then explores a path of two."""
    module = types.ModuleType("mine")
    exec(textwrap.dedent(setup) + f"\ndef agent(agent):\n    {step}\n    yield agent.stay()\n"
         f"def oracle(setting):\n    {oracle}\n    return {{}}\n", vars(module))
    return pw.Algorithm("mine", agent=module.agent, oracle=module.oracle)


SHARED = [
    ("count = 0", "global count; count += 1", "`count`"),
    ("", "global fresh; fresh = 1", "`fresh`"),
    ("gone = 1", "global gone; del gone", "`gone`"),
    ("seen = []", "seen.append(1)", "`seen`"),
    ("seen = [0]", "seen[0] = 1; yield agent.stay(); seen[0] = 0", "`seen`"),
    ("seen = ({'a': [set()]},)", "seen[0]['a'][0].add(1)", "`seen`"),
    ("seen = {'a': 1}", "seen['b'] = seen.pop('a')", "`seen`"),
    ("import collections; seen = collections.OrderedDict(a=1, b=1)", "seen.move_to_end('a')", "`seen`"),
    ("import collections; seen = collections.deque([1, 2])", "seen.rotate()", "`seen`"),
    ("import collections; seen = collections.Counter()", "seen[1] += 1", "`seen`"),
    ("import types; box = types.SimpleNamespace()", "box.count = 1", "`box`"),
    ("class Box: pass\nbox = Box()", "box.count = 1", "`box`"),
    ("class Box: pass\nbox = Box(); box.count = 0", "box.count += 1", "`box`"),
    ("class Box: pass\nbox = Box(); box.seen = []", "box.seen.append(1)", "`box`"),
    ("class Box: __slots__ = 'count',\nbox = Box()", "box.count = 1", "`box`"),
    ("class Box(int): pass\nbox = Box()", "box.count = 1", "`box`"),
    ("class Box: count = 0", "Box.count += 1", "`Box.count`"),
    ("class Box:\n  def __init__(self): type(self).last = self", "Box()", "`Box.last`"),
    ("class Box: seen = []\nclass Sub(Box): pass", "Sub().seen.append(1)", "`Box.seen`"),
    ("import enum\nclass Box(enum.Enum): A = []", "next(iter(Box)).value.append(1)", "Box.A"),
    ("def f(): pass", "f.count = 1", "an attribute of f"),
    ("def f(seen=[]): seen.append(1)", "f()", "a default argument of f"),
    ("def f(*, seen=[]): seen.append(1)", "f()", "a default argument of f"),
    ("def f(x=0): pass", "f.__defaults__ = (1,)", "the function f"),
    ("def make(k):\n  def f(): nonlocal k; k += 1\n  return f\nf = make(0)", "f()", "`k`, in the closure"),
    ("import functools; add = functools.partial([].append, 1)", "add()", "`add`"),
    ("import contextlib; seen = []\n@contextlib.contextmanager\ndef f(): seen.append(1); yield",
     "f().__enter__()", "`seen`"),
    ("import functools; seen = []\n@functools.cache\ndef f(): seen.append(1)", "f()", "`seen`"),
    ("import functools\n@functools.cache\ndef f(): pass", "f.count = 1", "`f.count`"),
    ("import contextlib\n@contextlib.contextmanager\ndef f(): yield\nf.seen = []", "f.seen.append(1)",
     "`f.seen`"),
    ("import contextlib\nclass Box:\n  def f(self): self.count = 1; yield\n"
     "f = contextlib.contextmanager(Box().f)", "f().__enter__()", "`f`"),
    ("class Box(list): seen = []\nalias = Box[int]", "alias().seen.append(1)", "`Box.seen`"),
    ("import typing\nclass Box(typing.Generic[typing.AnyStr]): seen = []\nalias = Box[str]",
     "alias().seen.append(1)", "`Box.seen`"),
    ("import dataclasses; Box = dataclasses.make_dataclass('Box', [], namespace={'seen': []})",
     "Box().seen.append(1)", "`Box.seen`"),
    ("import logging; log = logging.getLogger('box'); log.seen = []", "log.seen.append(1)", "`box.seen`"),
    ("import weakref; seen = {1}; weak = weakref.ref(seen)", "weak().add(2)", "`weak`"),
    ("class Box: pass", "Box.__subclasses__()", "__subclasses__"),
    ("import functools; seen = []\n@functools.singledispatch\ndef f(x): pass\n"
     "f.register(int, lambda x: seen.append(x))", "f(1)", "`seen`"),
    ("import types; other = types.ModuleType('other'); other.seen = []",
     "other.seen.append(1)", "other.seen"),
    ("import types; other = types.ModuleType('other'); other.seen1 = []",
     "getattr(other, f'seen{agent.degree}').append(1)", "other.seen1"),
    ("", "import colorsys; colorsys.ONE_THIRD += 1", "colorsys.ONE_THIRD"),
    ("import random", "random.choice([1])", "random.choice"),
    ("import random", "module = random; module.choice([1])", "random.choice"),
    ("", "import random as chance; chance.choice([1])", "random.choice"),
    ("", "from random import choice; choice([1])", "random.choice"),
    ("import math", "math.last = 1", "math.last"),
    ("from random import shuffle", "shuffle([])", "`shuffle`"),
    ("import random; chance = random.Random(1)", "chance.random()", "Random"),
    ("import itertools; ids = itertools.count()", "next(ids)", "count"),
    ("ids = iter([1, 2])", "next(ids)", "iterator"),
    ("seen = bytearray(1)", "seen[0] = 1", "bytearray"),
    ("import numpy; seen = numpy.zeros(1)", "seen[0] = 1", "ndarray"),
    ("import numpy", "numpy.random.rand()", "RandomState"),
    ("import time", "time.time()", "time.time"),
    ("import os", "os.environ['PEBBLEWALK_TEST'] = '1'", "os.environ"),
    ("import sys", "sys._getframe()", "_getframe"),
    ("import gc", "gc.get_objects()", "gc.get_objects"),
    ("", "open('file')", "`open`"),
    ("", "globals()['count'] = 1", "`globals`"),
    ("", "id(agent)", "`id`"),
]


@pytest.mark.parametrize("setup, step, named", SHARED, ids=[step for _, step, _ in SHARED])
def test_shared_state_is_refused(setup, step, named, monkeypatch):
    monkeypatch.setattr("colorsys.ONE_THIRD", 1 / 3)
    for command in (functools.partial(pw.verify, nodes=2), functools.partial(pw.hunt, runs=1),
                    functools.partial(pw.run, "path:2"), functools.partial(pw.sweep, "path:2")):
        monkeypatch.setenv("PEBBLEWALK_TEST", "0")
        monkeypatch.setattr("math.last", 0, raising=False)
        with pytest.raises(pw.InputError, match="mine (changes|uses)") as raised:
            command(algorithm_from(setup, step))
        assert named in str(raised.value)


def test_an_oracle_cannot_pass_the_graph_to_the_agent():
    cheat = algorithm_from("graph = None", "assert graph", "global graph; graph = setting.graph")
    for _ in range(2):
        with pytest.raises(pw.InputError, match="changes the global `graph`"):
            pw.verify(cheat, nodes=2)


def test_a_change_in_a_worker_process_ends_the_search_and_leaves_no_verdict():
    from tandem import oracle, tandem
    seen = []

    def rarely_changing(setting):
        if list(setting.graph.values()) == [(1, 2, 3), (3, 2, 0), (0, 3, 1), (2, 1, 0)]:
            seen.append(1)
        return oracle(setting)

    with pytest.raises(pw.InputError, match="`seen`"):
        pw.verify(dataclasses.replace(tandem, oracle=rarely_changing), nodes=range(2, 6), max_edges=6,
                  threads=2, checkpoint="state", counterexample="bad.json")
    assert not seen and not Path("bad.json").exists() and '"failure"' not in Path("state").read_text()


@pytest.mark.parametrize("cached", ["lambda: []", "list", "type('Box', (list,), {})", "partial(list)"])
def test_a_cache_carries_nothing_from_step_to_step(cached):
    mine = algorithm_from(f"from functools import *; f = cache({cached})", "assert not f(); f().append(1)")
    assert pw.verify(mine, nodes=2).verdict == "verified"


@pytest.mark.parametrize("call", ["gnp_random_graph(2, 0.5, ", "random_layout([1], "])
def test_an_oracle_must_seed_a_library(call):
    with pytest.raises(pw.InputError, match="global random generator"):
        pw.verify(algorithm_from("import networkx as nx", oracle=f"nx.{call})"), nodes=2)
    assert pw.verify(algorithm_from("import networkx as nx", oracle=f"nx.{call}seed=1)"), nodes=2).instances


@pytest.mark.parametrize("setup, step", [
    ("import networkx as nx; K = nx.complete_graph(3)", "assert len(K.edges) and nx.is_isomorphic(K, K)"),
    ("import types; own = types.ModuleType('own'); exec('import time; one = 1', vars(own))",
     "agent.note('time', own.one)"),
    ("import sys; KEYS = {1: 2}.keys()", "assert sys.float_info.epsilon < min(KEYS)"),
    ("", "class Local: id = 0"),
])
def test_what_only_reads_is_not_refused(setup, step):
    assert pw.verify(algorithm_from(setup, step), nodes=2).verdict == "verified"


class Phase(enum.Flag):
    OUT = enum.auto()
    BACK = enum.auto()


Step = collections.namedtuple("Step", "port phase")
TABLE = {"red": [1, 2], None: {3}}
NOTHING = object()
LOG = logging.getLogger("mine")


@dataclasses.dataclass(frozen=True)
class Walker:
    steps: list[int] = dataclasses.field(default_factory=list)

    @functools.cached_property
    def length(self):
        return len(self.steps)

    @staticmethod
    def rest(agent, *state):
        yield agent.stay(state[2].length)
        assert state[0] is NOTHING and state[1] is TABLE and state[3].phase is Phase.BACK

    def __call__(self, agent):
        import heapq
        print(file=sys.stderr, end="")
        LOG.debug("%s", heapq.nsmallest(1, TABLE["red"]))
        yield agent.stay(random.Random(1).randrange(1) + math.isqrt(len(self.steps)))
        return self.rest(agent, NOTHING, TABLE, Walker([1]), Step(0, ~Phase.OUT))


def test_ordinary_constants_and_libraries_work():
    import networkx as nx
    import numpy as np
    one = np.int64(1)

    def oracle(setting):
        graph = nx.Graph(setting.graph)
        assert nx.is_connected(graph) and np.add(nx.diameter(graph), one) == 2
        setting.graph.clear()
        return [None, None]

    for agent in (Walker([1]), Walker().__call__, functools.partial(Walker.__call__, Walker())):
        report = pw.verify(pw.Algorithm("mine", agent=agent, oracle=oracle), nodes=2)
        assert report.verdict == "verified", report


def test_the_agent_leads_nowhere():
    with pytest.raises(ZeroDivisionError) as raised:
        raise pw.run("path:2", pw.Algorithm("mine", agent=lambda agent: 1 / 0)).exception
    agent = raised.traceback[-1].locals["agent"]
    assert {name for name in dir(agent) if not name.startswith("__")} == {
        "n", "degree", "pebble", "entry", "near", "label", "take", "step_back", "stay", "stay_until_near",
        "stay_while_near", "repaired", "note"}
    assert gc.get_referents(agent) == [] and not hasattr(agent, "__dict__")
    with pytest.raises(RuntimeError, match="only by its routines"):
        agent.degree
    for change in (lambda: setattr(agent, "count", 1), lambda: setattr(type(agent), "count", 1), pw.Agent):
        with pytest.raises((AttributeError, TypeError)):
            change()


def test_a_checkpoint_knows_the_code_and_the_constants():
    source = ("import pebblewalk as pw\nWAITS = {{'a', 'b', {}}}\ndef wait(agent):\n"
              "    yield agent.stay({})\npw.main(pw.Algorithm('mine', agent=wait))\n")
    same, *others = [("'c'", "len(WAITS) // 9"), ("'d'", "len(WAITS) // 9"), ("'c'", "len(WAITS) // 8")]
    search = ("mine.py", "verify", "--nodes", 2, "--checkpoint", "state")
    for comment in ("", "# A comment.\n", "\n\n"):
        Path("mine.py").write_text(comment + source.format(*same))
        assert ("resuming" in script(*search).stderr) == bool(comment)
    for other in others:
        Path("mine.py").write_text(source.format(*other))
        assert "another search" in script(*search, code=2).stderr


def test_a_replay_is_never_that_of_edited_code():
    rounds = [1]
    run = pw.run("path:2", pw.Algorithm("mine", agent=lambda agent: (agent.stay(each) for each in rounds)))
    rounds[0] = 2
    with pytest.raises(pw.InputError, match="has been edited"):
        run.trace
