"""Runs the commands that the README and the manual show, in a folder outside the checkout.

Every `sh` block is run, and a line that ends in `# exits N` must. Each line of a `text` block must be
in what the `sh` block before it printed. Blocks marked `bash` take too long, or need a cluster.
"""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# `make test` is what CI has just run.
PRELUDE = f"""set -eo pipefail
make() {{ [ "$1" = test ] || command make --no-print-directory -C '{ROOT}' "$@"; }}
"""
END_OF_BLOCK = "--- end of block ---"


def script_and_expectations(page):
    script, expected = PRELUDE, []
    for language, block in re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.M | re.S):
        if language == "sh":
            script += re.sub(r"^(.*?) +# exits (\d)$", r"code=0; \1 || code=$?; [ $code = \2 ]", block, flags=re.M)
            script += f"echo '{END_OF_BLOCK}'\n"
            expected.append([])
        elif language == "text" and expected:
            expected[-1] += block.splitlines()
    return script, expected


class Manual(unittest.TestCase):
    def test_every_page_does_what_it_says(self):
        blocks_run = 0
        for page in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
            script, expected = script_and_expectations(page)
            with self.subTest(str(page.relative_to(ROOT))), tempfile.TemporaryDirectory() as home:
                folder = Path(home, "pebblewalk")
                (folder / "docs/images").mkdir(parents=True)
                for name in ("build", "examples"):
                    (folder / name).symlink_to(ROOT / name)
                environment = os.environ | {"HOME": home, "PATH": f"{ROOT}/build:{os.environ['PATH']}"}
                done = subprocess.run(["bash", "-c", script], cwd=folder, env=environment, text=True,
                                      stdin=subprocess.DEVNULL, capture_output=True, check=False)
                self.assertEqual(done.returncode, 0, done.stdout[-2000:] + done.stderr[-2000:])
                for lines, printed in zip(expected, done.stdout.split(END_OF_BLOCK)):
                    for line in lines:
                        self.assertIn(line, printed)
                blocks_run += len(expected)
        self.assertGreater(blocks_run, 10)
