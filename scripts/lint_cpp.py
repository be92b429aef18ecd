"""Runs clang-format and clang-tidy on all C++, and fails on any warning or any file left out.

Name files to check only those, and what is compiled with them.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
TIDY = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]


def sources_in(unit: Path) -> list[Path]:
    """A unity file stands for the sources that it includes."""
    if unit.suffix != ".cxx":
        return [unit]
    return [Path(name) for name in re.findall(r'#include "(.+)"', unit.read_text())]


def tidy_commands(sources: set[Path]) -> list[list[str]]:
    """The longest first. What the test build does not compile is checked on its own."""
    entries = json.loads((ROOT / "build/compile_commands.json").read_text())
    # A part that is compiled twice is checked once, with its assertions.
    files = sorted((Path(entry["file"]) for entry in entries), key=lambda unit: "_asserting" in str(unit))
    once = {tuple(sources_in(unit)): unit for unit in files}
    units = [unit for unit in once.values() if sources.intersection(sources_in(unit))]
    units.sort(key=lambda unit: -sum(source.stat().st_size for source in sources_in(unit)))
    others = sources.difference(*map(sources_in, units))
    alone = ["--", "-std=c++20", f"-I{ROOT}/include", f"-I{ROOT}/src"]
    return [[*TIDY, "-p", str(ROOT / "build"), str(unit)] for unit in units] + [
        [*TIDY, str(source), *alone] for source in sorted(others)
    ]


def passes(command: list[str]) -> bool:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(done.stdout, done.stderr, flush=True)
    return done.returncode == 0


def main() -> int:
    listing = subprocess.check_output(["git", "ls-files", *(sys.argv[1:] or ["*.cpp", "*.hpp"])], cwd=ROOT, text=True)
    files = [ROOT / name for name in listing.splitlines()]
    commands = [["clang-format-19", "--dry-run", "--Werror", *map(str, files)]]
    commands += tidy_commands({file for file in files if file.suffix == ".cpp"})
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        failures = list(pool.map(passes, commands)).count(False)
    print(f"clang-format and clang-tidy on {len(files)} files: {failures} of {len(commands)} runs failed")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
