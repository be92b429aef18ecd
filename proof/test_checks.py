"""Shows that the checks can fail, by spoiling a copy of the proof.

PROOF_PLAY names the program of play.cpp, and PROOF_BUILD the folder that `make check driver` has filled.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROOF = Path(__file__).resolve().parent
PROGRAM = Path(os.environ.get("PROOF_PLAY", PROOF / "../build/proof_play")).resolve()
BUILD = Path(os.environ.get("PROOF_BUILD", PROOF / "../build/proof")).resolve()


class SpoiledProof(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        # The copies keep their times, so that only what a test changes is compiled again.
        self.proof = shutil.copytree(PROOF, Path(folder.name, "proof"))
        self.build = shutil.copytree(BUILD, Path(folder.name, "build"))

    def change(self, name, old, new):
        path = self.proof / name
        text = path.read_text()
        self.assertEqual(text.count(old), 1)
        path.write_text(text.replace(old, new))

    def command(self, *words):
        return subprocess.run(words, cwd=self.proof, text=True, capture_output=True, check=False)

    def make(self, target):
        return self.command("make", f"BUILD={self.build}", target)

    def assert_fails(self, done, *messages):
        self.assertNotEqual(done.returncode, 0, done.stdout)
        for message in messages:
            self.assertIn(message, done.stderr)

    def compare(self):
        built = self.make("driver")
        self.assertEqual(built.returncode, 0, built.stderr)
        return self.command(sys.executable, "-B", "compare/compare.py", PROGRAM, self.build / "driver")

    def test_an_admitted_lemma_is_found(self):
        self.change("tandem/Correctness.v", "apply explored_by_swap. Qed.", "Admitted.")
        self.assert_fails(self.make("check"), "are closed", "in_time_swap")

    def test_an_axiom_is_found(self):
        self.change("Examples.v", "Example cases_have_edges",
                    "Axiom wish : False.\nExample wished : False.\nProof. exact wish. Qed.\n"
                    "Example cases_have_edges")
        self.assert_fails(self.make("check"), "are closed", "wish : False")

    def test_another_oracle_fails_the_comparison(self):
        self.change("tandem/Oracle.v", "0 => (Blue, 1)", "0 => (Red, 1)")
        self.assert_fails(self.compare(), "The pebbles differ")

    def test_another_agent_fails_the_comparison(self):
        self.change("tandem/Agent.v", "waited <? 2 * seen_n o", "waited <=? 2 * seen_n o")
        self.assert_fails(self.compare(), "The moves differ")


if __name__ == "__main__":
    unittest.main()
