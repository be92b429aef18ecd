"""How long `hunt` takes to find each planted fault, and how long the runs are that it finds on trees."""

import json
import statistics
import sys
from pathlib import Path

from faulty_tandem import LARGE
from spin.measure import measure

BUILD = Path(__file__).resolve().parents[1] / "build"
FAULTY = BUILD / "programs/faulty_tandem"
SEEDS = [str(seed) for seed in range(1, 11)]


def time_faults() -> None:
    line = "{:28}{:>10}{:>8}{:>9}{:>10}{:>8}".format
    print(line("fault", "sampling", "found", "median s", "slowest s", "nodes"))
    for fault in LARGE:
        without = ["--without", fault.name, "--json"]
        sampled = measure([FAULTY, "verify", "--nodes", "7..8", "--sample", "2", *without])
        hunts = [measure([FAULTY, "hunt", "--seed", seed, *without]) for seed in SEEDS]
        if errors := [done.errors for done in (sampled, *hunts) if done.code not in (0, 1)]:
            sys.exit(errors[0])
        seconds = [done.cost.seconds for done in hunts]
        nodes = [len(json.loads(done.output)["counterexample"]["ports"]) for done in hunts if done.code == 1]
        print(line(fault.name, "misses" if sampled.code == 0 else "finds", f"{len(nodes)}/{len(hunts)}",
                   f"{statistics.median(seconds):.2f}", f"{max(seconds):.2f}",
                   f"{min(nodes)}-{max(nodes)}" if nodes else "-"), flush=True)


def reach_the_bound() -> None:
    for seed in SEEDS[:3]:
        report = json.loads(measure([BUILD / "pebblewalk", "hunt", "--seed", seed, "--json"]).output)
        rounds = {size["nodes"]: size["longest_on_tree"]["rounds"] for size in report["sizes"]}
        short = [nodes for nodes, longest in rounds.items() if longest < 8 * (nodes - 1) + 3]
        print(f"tandem, seed {seed}: {report['verdict']} in {report['instances']:,} instances;",
              f"{rounds[20]} rounds on a tree of 20 nodes; short of 8m + 3 on trees at n = {short}")


if __name__ == "__main__":
    time_faults()
    reach_the_bound()
