"""Progress, Ctrl-C, threads and processes. bench/from_python.py measures how soon Ctrl-C is heard."""

import dataclasses
import json
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from conftest import ROOT
from tandem import tandem

import pebblewalk as pw


def spin(agent):
    while True:
        yield agent.stay()


SPIN = pw.Algorithm("spin", agent=spin)
# Each would take minutes or more.
LONG = {
    "verify": lambda **more: pw.verify(nodes=6, max_edges=12, **more),
    "hunt": lambda **more: pw.hunt(seconds=3000, **more),
    "run": lambda **more: pw.run("grid:70x70", "bipartite", max_rounds=10**15, **more),
    "sweep": lambda **more: pw.sweep(["path:3", "grid:70x70"], "bipartite", max_rounds=10**15, **more),
    "verify in Python": lambda **more: pw.verify(tandem, nodes=6, max_edges=9, threads=1, **more),
    "verify in processes": lambda **more: pw.verify(tandem, nodes=6, max_edges=9, threads=2, **more),
    "hunt in Python": lambda **more: pw.hunt(tandem, seconds=3000, **more),
    "run in Python": lambda **more: pw.run("path:3", SPIN, max_rounds=10**15, **more),
}


def children():
    return "".join(file.read_text() for file in Path("/proc/self/task").glob("*/children")).split()


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("it never happened")


@pytest.mark.parametrize("work", LONG.values(), ids=LONG)
def test_long_work_shows_progress_and_hears_ctrl_c(work):
    lines = []

    def interrupt():
        wait_until(lambda: lines)
        os.kill(os.getpid(), signal.SIGINT)

    # That this thread gets a turn shows that the GIL is not kept from it.
    other = threading.Thread(target=interrupt)
    other.start()
    with pytest.raises(KeyboardInterrupt):
        work(progress=lines.append)
    other.join()
    assert any(letter.isdigit() for letter in lines[0])
    assert not children()
    assert pw.verify(nodes=3).verdict == "verified"


def interrupting(line):
    raise KeyboardInterrupt


def test_an_interrupted_search_resumes_with_any_number_of_processes():
    search = {"nodes": 5, "max_edges": 6}
    with pytest.raises(KeyboardInterrupt):
        pw.verify(tandem, **search, threads=2, checkpoint="state", progress=interrupting)
    done = sum(level["examined"] for level in json.loads(Path("state").read_text())["search"]["levels"])
    whole = pw.verify(tandem, **search)
    assert 0 < done < whole.instances
    assert pw.verify(tandem, **search, threads=1, checkpoint="state").json == whole.json


def test_ctrl_c_in_an_agent_is_no_counterexample():
    def interrupted(setting):
        raise KeyboardInterrupt

    for part in ("agent", "oracle", "accepts"):
        with pytest.raises(KeyboardInterrupt):
            pw.verify(dataclasses.replace(tandem, **{part: interrupted}), counterexample="bad.json")
    assert not Path("bad.json").exists()


def test_a_process_that_dies_is_no_verdict():
    def kill_one(line):
        for child in children()[:1]:
            os.kill(int(child), signal.SIGKILL)

    with pytest.raises(RuntimeError, match="died"):
        pw.verify(tandem, nodes=5, threads=2, progress=kill_one)
    assert not children()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_script_ends_in_good_order_and_leaves_no_process(number):
    command = [sys.executable, "-B", ROOT / "examples/python/tandem.py", "verify", "--nodes", "5", "--json",
               "--threads", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          start_new_session=True) as job:
        wait_until(lambda: len(Path(f"/proc/{job.pid}/task/{job.pid}/children").read_text().split()) == 2)
        (os.kill if number == signal.SIGKILL else os.killpg)(job.pid, number)
        # The pipe ends only when the workers have too.
        printed, _ = job.communicate(timeout=60)
    if number != signal.SIGKILL:
        assert (job.returncode, json.loads(printed)["verdict"]) == (3, "undecided")


def test_threads_may_call_at_once():
    def work(number):
        graph = f"tree:{8 + number % 4}"
        return (pw.draw(graph).text, pw.run(graph, tandem).json, pw.verify(nodes=4).json,
                pw.verify(tandem, nodes=4, max_edges=4, threads=1).json)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(8))) == [work(number) for number in range(8)]
