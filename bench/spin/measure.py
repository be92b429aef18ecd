"""Times a whole process and takes its peak memory."""

import resource
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    peak_bytes: int


@dataclass(frozen=True)
class Finished:
    code: int
    output: str
    errors: str
    cost: Cost


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(command: Sequence[str | Path], folder: Path | None = None) -> Finished:
    """Runs the command under GNU time, as a child of Python's would report Python's own peak."""
    with tempfile.NamedTemporaryFile("r") as peak:
        timed = ["/usr/bin/time", "--quiet", "--format=%M", f"--output={peak.name}", *command]
        cpu_before, before = children_cpu_seconds(), time.perf_counter()
        done = subprocess.run(timed, stdin=subprocess.DEVNULL, cwd=folder, capture_output=True, text=True)
        seconds, cpu_seconds = time.perf_counter() - before, children_cpu_seconds() - cpu_before
        cost = Cost(seconds, cpu_seconds, 1024 * int(peak.read()))
    return Finished(done.returncode, done.stdout, done.stderr, cost)
