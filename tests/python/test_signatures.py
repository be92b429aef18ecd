"""The signatures agree with the commands' tables of options, and values keep their types on the way."""

import inspect
import re
import typing
from pathlib import Path

import numpy as np
import pytest
from conftest import program

import pebblewalk as pw
from pebblewalk import _engine

COMMANDS = re.findall(r"^  (\w+) ", program("--help").stdout.split("Commands:")[1].split("\n\n")[0], re.M)
# A result has these two as attributes.
ATTRIBUTES = {"json", "log"}
# What each kind of value is called in help, and a word that its type hint must have.
HINTS = {"FILE": "PathLike", "D": "int", "I": "int", "K": "int", "M": "int", "N": "int", "T": "int",
         "LIST": "int", "N|A..B": "int", "I/N": "tuple"}
SEVERAL = r"Iterable|Sequence|tuple|Mapping\[typing.Any"
# The engine has a default for each option, so a signature has only these two of its own.
OWN_DEFAULTS = {("verify", "algorithm"): "tandem", ("hunt", "algorithm"): "tandem"}


def disagreements(name, function):
    parameters = dict(inspect.signature(function).parameters)
    parameters.pop("progress", None)
    hints = typing.get_type_hints(function)
    rows = [row for row in _engine.options(name) if row[0] not in ATTRIBUTES]
    found = sorted(set(parameters) ^ {row[0] for row in rows})
    for keyword, arity, is_required, value, suggestions in rows:
        if keyword not in parameters:
            continue
        hint, default = str(hints[keyword]), parameters[keyword].default
        # Without a file, `draw` gives the figure as text.
        if is_required and keyword != "file":
            expected = inspect.Parameter.empty
        else:
            expected = OWN_DEFAULTS.get((name, keyword), False if arity == "none" else None)
        choices = set(re.findall(r"'(\w+)'", "".join(re.findall(r"Literal\[.*?\]", hint))))
        agrees = (default == expected and (hints[keyword] is bool) == (arity == "none")
                  and HINTS.get(value, "") in hint and choices in (set(), set(suggestions))
                  and (arity in ("none", "one")) != bool(re.search(SEVERAL, hint)))
        if not agrees:
            found.append(keyword)
    return found


def test_every_command_is_there():
    assert len(COMMANDS) == 11 and set(COMMANDS) < set(pw.__all__)


@pytest.mark.parametrize("name", [*COMMANDS, "read"])
def test_a_signature_agrees_with_its_table(name):
    assert disagreements(name, getattr(pw, name)) == []


def test_the_comparison_can_fail():
    def check(trace: Path, *, no_crossing: bool = True, colour: int = 0):
        pass

    def merge(reports: Path, *, counterexample: int | None = None):
        pass

    assert disagreements("check", check) == ["colour", "no_crossing"]
    assert disagreements("merge", merge) == ["reports", "counterexample"]


@pytest.mark.parametrize("off", [False, None, 0, np.False_, np.int8(0), 0.0])
def test_what_is_false_leaves_a_switch_off(off):
    assert pw.run("path:3", no_crossing=off).verdict == "explored"
    assert pw.run("path:3", no_crossing=not off).verdict == "crossing"


def test_a_switch_from_a_table_of_text_or_with_gaps():
    assert [pw.run("path:3", no_crossing=text).verdict for text in ("False", "0", "True")] == [
        "explored", "explored", "crossing"]
    with pytest.raises(pw.InputError, match="True or False"):
        pw.run("path:3", no_crossing=np.nan)


class Integer:
    """As little as a library's integer need be."""

    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


@pytest.mark.parametrize("whole", [np.int64, np.uint8, Integer])
def test_other_integers_serve_wherever_pythons_do(whole):
    def step(agent):
        yield agent.take(whole(0))
        yield agent.stay(whole(2))

    problem = pw.Problem(agents=whole(1), labels=whole(2), told_n=whole(0), told_near=np.False_)
    assert problem == pw.Problem(agents=1, labels=2, told_n=False, told_near=False)
    mine = pw.Algorithm("mine", agent=step, problem=problem, round_bound=lambda n, m: whole(3),
                        oracle=lambda setting: {whole(1): "red"}, colours="red")
    report = pw.verify(mine, nodes=[whole(2)], shard=(whole(0), whole(1)), threads=whole(1))
    assert (report.verdict, report.worst_rounds) == ("verified", 3)
    assert pw.run("grid:2x2", starts=[(whole(0), whole(0)), (whole(1), whole(1))]).starts == ("0,0", "1,1")
    assert pw.read({"format": "pebblewalk", "ports": [[whole(1)], [whole(0)]]}).edges == [(0, 1)]


@pytest.mark.parametrize("delay", [7, 7.0, np.int8(7), np.float64(7), "7", "7e0"])
def test_a_whole_number_may_be_of_any_type(delay):
    assert pw.run("path:3", delay=delay).delay == 7


@pytest.mark.parametrize("delay", [True, np.True_, 7.5, np.nan, np.inf, 2**63, 1e30, [7], np.array([1, 2])])
def test_anything_else_is_refused_by_its_keyword(delay):
    with pytest.raises(pw.InputError, match="`delay` needs a whole number"):
        pw.run("path:3", delay=delay)


def test_a_comma_in_a_name_is_no_list():
    def idle(agent):
        yield agent.stay()

    assert [row.algorithm for row in pw.sweep("path:2", pw.Algorithm("a,b", agent=idle))] == ["a,b"]


def test_a_sweep_of_nothing_is_refused():
    with pytest.raises(pw.InputError, match="no graph"):
        pw.sweep(None)
    assert [row.seed for row in pw.sweep("path:2", seed=[])] == [0]


def test_impossibility_refutes_an_algorithm_in_python():
    def leave(agent):
        yield agent.take(0)

    refuted = pw.impossibility(pw.Algorithm("leave", agent=leave))
    assert refuted.verdict == "counterexample" and len(refuted.placements) == 16
    assert pw.run(refuted.placements[0].instance).verdict == refuted.placements[0].verdict
