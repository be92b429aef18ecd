"""Signals, the end of the program, and notebooks."""

import contextlib
import dataclasses
import io
import os
import signal
import sys
import time
from pathlib import Path

import pytest
from conftest import script
from tandem import tandem

import pebblewalk as pw


@pytest.fixture(params=[TimeoutError, SystemExit, KeyboardInterrupt, StopIteration])
def raised(request):
    def handler(number, frame):
        raise request.param("time is up")

    before = signal.signal(signal.SIGUSR1, handler)
    yield request.param
    assert signal.signal(signal.SIGUSR1, before) is handler


def disturbed(*arguments):
    signal.raise_signal(signal.SIGUSR1)


def swallowing(*arguments):
    with contextlib.suppress(BaseException):
        disturbed()


def in_finally(agent):
    try:
        yield agent.take(0)
    finally:
        disturbed()


@pytest.mark.parametrize("part, code", [
    *((part, code) for part in ("agent", "oracle", "accepts", "refusal", "round_bound")
      for code in (disturbed, swallowing)), ("agent", in_finally)])
def test_what_a_handler_raises_reaches_the_caller_and_is_no_verdict(raised, part, code):
    mine = dataclasses.replace(tandem, **{part: code})
    for command in (lambda: pw.verify(mine, nodes=2, counterexample="bad.json"),
                    lambda: pw.run("path:2", mine),
                    lambda: pw.hunt(mine, runs=5), lambda: pw.sweep("path:2", mine),
                    lambda: pw.main(mine, arguments=["run", "path:2"])):
        with pytest.raises(raised, match="time is up"):
            command()
    assert code is in_finally or not Path("bad.json").exists()


def test_an_interruption_within_the_agent_keeps_the_checkpoint_and_the_failure(caplog):
    def late(agent):
        if agent.label == 2000:
            signal.raise_signal(signal.SIGINT)
        yield agent.take(5 if agent.label == 1000 else 0)

    mine = pw.Algorithm("mine", agent=late, problem=pw.Problem(agents=1, labels=30_000))
    with pytest.raises(KeyboardInterrupt) as raised:
        pw.verify(mine, nodes=2, threads=1, checkpoint="state")
    assert raised.value.result.counterexample.labels == (1000,) and "takes port 5" in caplog.text
    assert '"failure"' in Path("state").read_text()


def test_a_failure_that_only_the_estimate_has_met_is_kept_too():
    def agent(agent):
        yield agent.take(7 if agent.label > 1 else 0)

    def interrupt(line):
        raise KeyboardInterrupt

    mine = pw.Algorithm("mine", agent=agent, problem=pw.Problem(agents=1, labels=3), achieved=lambda *_: True)
    with pytest.raises(KeyboardInterrupt) as raised:
        pw.verify(mine, "complete:5", threads=1, progress=interrupt)
    assert pw.run(raised.value.result.counterexample).verdict == "bad-port"


def test_a_failure_is_told_while_the_search_goes_on(caplog):
    def interrupt(line):
        if "found a failure" in caplog.text:
            os.kill(os.getpid(), signal.SIGINT)

    def slow(agent):
        time.sleep(0.001)
        yield agent.take(5 if agent.label == 10 else 0)

    mine = pw.Algorithm("mine", agent=slow, problem=pw.Problem(agents=1, labels=30_000))
    with pytest.raises(KeyboardInterrupt) as raised:
        pw.verify(mine, nodes=2, threads=1, progress=interrupt)
    assert pw.run(raised.value.result.counterexample).verdict == "bad-port"


@pytest.mark.parametrize("call", [
    "pw.run('grid:3x3')", "pw.verify(nodes=6, however_long=True)", "pw.hunt(mine, 'path:2', seconds=99)",
    "pw.verify(mine, nodes=2, threads=2)", "pw.run('path:2', pw.Algorithm('stuck', agent=stuck))"])
def test_a_program_may_end_while_a_daemon_thread_is_at_work(call):
    done = script("-c", f"""if True:
        import threading, time, pebblewalk as pw
        def step(agent):
            yield agent.take(0)
        def stuck(agent):
            while True: pass
        mine = pw.Algorithm("mine", agent=step, problem=pw.Problem(agents=1, labels=30_000))
        def work():
            while True: {call}
        threading.Thread(target=work, daemon=True).start()
        time.sleep(0.2)
    """)
    assert done.stderr == ""


def test_main_writes_to_pythons_own_streams():
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
        for algorithms in ((), (tandem,)):
            with pytest.raises(SystemExit, match="0"):
                pw.main(*algorithms, arguments=["verify", "--nodes", "4", "--threads", "2"])
    assert out.getvalue().count("verified: ") == err.getvalue().count("note: the search has") == 2


def test_main_in_a_cell_ignores_the_kernels_arguments_and_returns(monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["/lib/ipykernel_launcher.py", "-f", "kernel.json"])
    pw.main(tandem)
    assert "arguments=" in capsys.readouterr().out
    pw.main(tandem, arguments="run path:3 --no-crossing")
    assert capsys.readouterr().out.startswith("crossing: ")


def test_a_function_that_was_defined_anew_is_noted(caplog):
    cell = "def helper(agent):\n  yield agent.take(0)\ndef walk(agent):\n  yield from helper(agent)\n"
    names = {"__name__": "__main__"}
    exec(cell, names)
    mine = pw.Algorithm("mine", agent=names["walk"], problem=pw.Problem(agents=1))
    exec(cell, names)
    run = pw.run("path:2", mine)
    assert not caplog.text
    exec(cell.replace("take(0)", "stay()") + "  yield agent.stay()\n", names)
    assert run._repr_html_() is None and not caplog.text
    pw.verify(mine, nodes=2)
    assert "`walk` has been redefined" in caplog.text
