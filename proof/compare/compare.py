"""Requires the same pebbles, moves and rounds of pebblewalk's tandem as of the one extracted from Coq."""

import argparse
import json
import subprocess
import sys
from collections import Counter
from typing import Any

from instances import Run, seeded_run, small_runs

# Instances with 2, 3 and 4 nodes, as `pebblewalk verify` counts them.
SMALL_INSTANCES = 1 + 14 + 1284
# Two nodes, apart with one root and with two, adjacent, twins, and two hubs.
ORACLE_CASES = 6
MAX_NODES = 40


class Mismatch(Exception):
    pass


def instance_file(run: Run) -> str:
    return json.dumps({"algorithm": "tandem", **run._asdict()})


def played(program: str, lines: str) -> list[dict[str, Any]]:
    done = subprocess.run([program], input=lines, text=True, stdout=subprocess.PIPE, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def line_of(run: Run) -> str:
    rows = [number for row in run.ports for number in (len(row), *row)]
    return " ".join(map(str, (run.delay, *run.starts, len(run.ports), *rows)))


def compare(program: str, driver: str, runs: list[Run]) -> Counter[str]:
    """Each side plays all the runs in one process. Returns how many fell in each case of the oracle."""
    lines = "\n".join(map(line_of, runs))
    cases: Counter[str] = Counter()
    for run, coq, cpp in zip(runs, played(driver, lines), played(program, lines), strict=True):
        if not coq["valid"]:
            raise Mismatch(f"The theorems do not apply to {instance_file(run)}")
        if cpp["verdict"] != "explored":
            raise Mismatch(f"The C++ ends as {cpp['verdict']} on {instance_file(run)}")
        for key in ("edges", "pebbles", "moves", "rounds"):
            if coq[key] != cpp[key]:
                raise Mismatch(f"The {key} differ on {instance_file(run)}\nCoq: {coq[key]}\nC++: {cpp[key]}")
        cases[cpp["case"]] += 1
    return cases


def report(what: str, cases: Counter[str], cases_wanted: int) -> None:
    tally = "; ".join(f"{case}: {count}" for case, count in sorted(cases.items()))
    print(f"the same on {cases.total()} runs, {what} ({tally})", flush=True)
    if len(cases) < cases_wanted:
        raise Mismatch(f"Only {len(cases)} of {cases_wanted} cases of the oracle were reached.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the path of the program made from play.cpp")
    parser.add_argument("driver", help="the path of the program made from driver.ml")
    parser.add_argument("--delays", type=int, nargs="+", default=[*range(7), 15],
                        help="the delays for n <= 4, each with both signs")
    parser.add_argument("--seeds", type=int, default=3000, help="how many seeded runs")
    options = parser.parse_args()

    delays = sorted({sign * delay for delay in options.delays for sign in (1, -1)})
    small = small_runs(delays)
    seeded = [seeded_run(seed, MAX_NODES) for seed in range(options.seeds)]
    try:
        if len(small) != SMALL_INSTANCES * len(delays):
            raise Mismatch(f"{len(small) // len(delays)} instances were listed, not {SMALL_INSTANCES}.")
        report(f"all instances with n <= 4 at {len(delays)} delays",
               compare(options.program, options.driver, small), ORACLE_CASES)
        report(f"seeded, with 5 <= n <= {MAX_NODES}",
               compare(options.program, options.driver, seeded), ORACLE_CASES - 1)
    except Mismatch as mismatch:
        sys.exit(str(mismatch))


if __name__ == "__main__":
    main()
