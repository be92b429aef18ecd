"""These tests use the package as it is installed: `make test-python` does that first."""

import json
import signal
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "examples/python"))
# A shell ignores Ctrl-C for a job in the background, and the tests that send one would never end.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def finished(*command, code=0, **options):
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == code, done.stdout[-3000:] + done.stderr[-3000:]
    return done


def program(*arguments, code=0):
    return finished(ROOT / "build/pebblewalk", *arguments, code=code)


def script(name, *arguments, code=0):
    return finished(sys.executable, "-B", name, *arguments, code=code)


def but_for_the_algorithm(text):
    """A report without what tells two algorithms apart that act alike."""
    report = json.loads(text, object_hook=lambda part: part | {"algorithm": None})
    del report["checksum"], report["search"]["fingerprint"]
    return report
