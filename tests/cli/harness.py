"""Runs the built program as a user would. PEBBLEWALK names it; the default is what `make test` builds."""

import json
import os
import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = str(Path(os.environ.get("PEBBLEWALK", ROOT / "build/check/pebblewalk")).resolve())


def users_program(name):
    """An example, or one of tests/programs. Only a build with tests has them."""
    return str(Path(PROGRAM).parent / "programs" / name)


def run(*arguments, stdin=None, program=PROGRAM):
    """Returns the finished process, with `stdout` and `stderr` as text."""
    data = stdin.encode() if isinstance(stdin, str) else stdin or b""
    done = subprocess.run([program, *map(str, arguments)], input=data, capture_output=True, check=False)
    done.stdout = done.stdout.decode()
    done.stderr = done.stderr.decode(errors="replace")
    return done


def advised_flags(message):
    """Each flag that a message advises, with its values."""
    pattern = r"--(?:no-)?header|--columns \d+ \d+|--(?:format|no-edge) (?:'[^']*'|[^\s;]+)"
    return [shlex.split(flag) for flag in re.findall(pattern, message)]


class CommandTest(unittest.TestCase):
    """Gives each test a scratch folder, `self.folder`."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def output(self, *arguments, code=0, **options):
        done = run(*arguments, **options)
        self.assertEqual(done.returncode, code, done.stdout + done.stderr)
        return done.stdout

    def result(self, *arguments, code=0, **options):
        return json.loads(self.output(*arguments, "--json", code=code, **options))

    def refuses(self, cause, *arguments, **options):
        done = run(*arguments, **options)
        self.assertEqual(done.returncode, 2, done.stdout + done.stderr)
        self.assertIn(cause, done.stderr)
        self.assertEqual(done.stdout, "")
