#!/usr/bin/env python3
"""Times Spin and `pebblewalk verify` on the same instances."""

import argparse
import json
import math
import shutil
import sys
import tempfile
from dataclasses import asdict, dataclass
from pathlib import Path

from measure import Cost, measure
from pan import FORMS, Listing, Pan, Search

BUILD = Path(__file__).resolve().parents[2] / "build"
# Nodes and most edges: of the list on which every form is timed, and of the headline.
TRIAL = (5, 6)
HEADLINE = (6, 7)
SLICE_SIZES = (500, 1000, 2000, 4000, 8000, 16000)
REPEATS = 3


class Disagreement(Exception):
    """Spin and `verify` gave different answers, so their costs mean nothing."""


@dataclass(frozen=True)
class Row:
    """The ratio is Spin's time over pebblewalk's."""

    nodes: int
    max_edges: int
    instances: int
    form: str
    slice_size: int
    hash_bits: int
    spin_states: int
    spin: Cost
    pebblewalk: Cost
    time_ratio: float


def best_slices(pan: Pan, listing: Listing) -> tuple[int, int]:
    """The fastest size of a slice, and the fastest hash table for that."""
    states = pan.search(listing, SLICE_SIZES[0]).states / listing.size()

    def seconds(setting: tuple[int, int]) -> float:
        return pan.search(listing, *setting).cost.seconds

    size, bits = min(((size, round(math.log2(states * size))) for size in SLICE_SIZES), key=seconds)
    return min(((size, other) for other in (bits - 1, bits, bits + 1)), key=seconds)


def verify_beside(search: Search, build: Path, listing: Listing) -> Cost:
    done = measure([build / "pebblewalk", *listing.verify_arguments(), "--threads", "1", "--json"])
    if done.code != 0:
        raise Disagreement(f"verify did not succeed:\n{done.output}{done.errors}")
    report = json.loads(done.output)
    same_worst = search.worst_rounds in (None, report["worst_rounds"])
    if search.fault or search.instances != report["instances"] or not same_worst:
        raise Disagreement(f"Spin gave {search}, but verify gave {report}")
    return done.cost


def row_for(build: Path, listing: Listing, form: str, pan: Pan) -> Row:
    """The two take turns, so that a slow spell of the machine hits both."""
    size, bits = best_slices(pan, listing)
    turns = []
    for _ in range(REPEATS):
        search = pan.search(listing, size, bits)
        turns.append((search.cost, verify_beside(search, build, listing)))
    spin, ours = (min(costs, key=lambda cost: cost.seconds) for costs in zip(*turns))
    return Row(listing.max_nodes, listing.max_edges, search.instances, form, size, bits, search.states,
               spin, ours, spin.seconds / ours.seconds)


def compare(build: Path) -> list[Row]:
    """Every form on the trial, and last the fastest of them on the headline."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pans = {form: Pan(folder, switches) for form, switches in FORMS.items()}
        trial, headline = (Listing.write(build, folder, nodes, nodes, edges)
                           for nodes, edges in (TRIAL, HEADLINE))
        rows = sorted((row_for(build, trial, *each) for each in pans.items()), key=lambda row: row.spin.seconds)
        return [*rows, row_for(build, headline, rows[0].form, pans[rows[0].form])]


def print_table(rows: list[Row]) -> None:
    line = "{:>2} {:>5} {:>9}  {:<16} {:>6} {:>3} {:>10} {:>7} {:>8} {:>6} {:>8} {:>10}".format
    print(line("n", "edges", "instances", "form", "slice", "-w", "states",
               "Spin s", "verify s", "ratio", "Spin MiB", "verify MiB"))
    for row in rows:
        both = row.spin, row.pebblewalk
        print(line(row.nodes, row.max_edges, f"{row.instances:,}", row.form, row.slice_size, row.hash_bits,
                   f"{row.spin_states:,}", *(f"{cost.seconds:.3f}" for cost in both), f"{row.time_ratio:.1f}",
                   *(f"{cost.peak_bytes / 2**20:.1f}" for cost in both)))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--json", action="store_true", help="print the rows as JSON")
    add("--build", type=Path, default=BUILD, help="the folder of pebblewalk and spin_instances")
    options = parser.parse_args()
    build = options.build.resolve()
    for program in ("spin", "gcc", "/usr/bin/time", build / "pebblewalk", build / "spin_instances"):
        if not shutil.which(program):
            parser.error(f"{program} is missing; run `make bench` first")

    try:
        rows = compare(build)
    except Disagreement as error:
        print(error, file=sys.stderr)
        return 1
    if options.json:
        print(json.dumps([asdict(row) for row in rows], indent=2))
    else:
        print_table(rows)
    return 0


if __name__ == "__main__":
    sys.exit(main())
