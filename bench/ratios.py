"""Prints every ratio of docs/performance.md. Name sections to run only those."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from shapes import Shape, grid, path, star
from spin.measure import Cost, measure

BENCH = Path(__file__).resolve().parent
BUILD = BENCH.parent / "build"
PROGRAM = str(BUILD / "pebblewalk")
MIB = 2**20
# Debian's own Python, which is the one that has python3-igraph.
IGRAPH = [
    "/usr/bin/python3",
    "-c",
    "import igraph, sys; igraph.Graph.Read_Edgelist(sys.argv[1], directed=False).bfs(0)",
]


def best_of(repeats: int, *commands: list[str]) -> list[Cost]:
    """The commands take turns, so that a slow spell of the machine hits all of them."""
    costs: list[list[Cost]] = [[] for _ in commands]
    for _ in range(repeats):
        for command, its_costs in zip(commands, costs):
            done = measure(command)
            if done.code != 0:
                sys.exit(f"{' '.join(command)} failed:\n{done.output}{done.errors}")
            its_costs.append(done.cost)
    return [min(its_costs, key=lambda cost: cost.seconds) for its_costs in costs]


def text(cost: Cost) -> str:
    return f"{cost.seconds:.3f} s, {cost.peak_bytes / MIB:.0f} MiB"


def write_edges(file: Path, shape: Shape, size: int) -> int:
    _, count, edges = shape(size)
    with file.open("w") as out:
        out.writelines(f"{one} {other}\n" for one, other in edges)
    return count


def spin(_: Path) -> None:
    """verify of tandem on one thread beside Spin"""
    subprocess.run([sys.executable, "-B", BENCH / "spin/compare.py"], check=True)


def hunt(_: Path) -> None:
    """hunt on ten planted faults, and on tandem"""
    subprocess.run([sys.executable, "-B", BENCH / "hunting.py"], check=True)


def threads(_: Path) -> None:
    """verify --nodes 5 on two threads beside one"""
    for algorithm in ("tandem", "three-colour", "bipartite"):
        command = [PROGRAM, "verify", "--algorithm", algorithm, "--nodes", "5", "--threads"]
        one, two = best_of(3, [*command, "1"], [*command, "2"])
        print(f"{algorithm:14}{text(one)} on one; {text(two)} on two; ratio {one.seconds / two.seconds:.2f}")


def simulate(_: Path) -> None:
    """the simulator beside a bare replay of its moves"""
    flags = ["--benchmark_format=json", "--benchmark_repetitions=7", "--benchmark_enable_random_interleaving"]
    runs = json.loads(subprocess.check_output([BUILD / "bench/bench_simulate", *flags]))["benchmarks"]
    for graph in ("grid", "random"):
        ours, bare = (
            min(run["real_time"] for run in runs if run["name"] == f"{kind}/{graph}") / 1e9
            for kind in ("simulator", "bare_replay")
        )
        print(f"{graph:14}{ours:.3f} s beside {bare:.3f} s; ratio {ours / bare:.2f}")


def relay(_: Path) -> None:
    """all of run with relay beside tandem, on a million nodes"""
    for graph in ("grid:1000x1000", "path:1000000"):
        ours, theirs = best_of(9, *([PROGRAM, "run", graph, "--algorithm", name] for name in ("relay", "tandem")))
        print(f"{graph:16}{text(ours)} beside {text(theirs)}; ratios {ours.seconds / theirs.seconds:.2f} in time,",
              f"{ours.peak_bytes / theirs.peak_bytes:.2f} in memory")


def reuse(_: Path) -> None:
    """verify --nodes 5 on one thread, without reuse and with it"""
    command = [PROGRAM, "verify", "--nodes", "5", "--threads", "1"]
    without, usual = best_of(3, [*command, "--no-reuse"], command)
    print(f"{text(without)} beside {text(usual)}; ratio {without.seconds / usual.seconds:.1f}")


def igraph(folder: Path) -> None:
    """all of run on a 1000x1000 grid beside igraph's read and one BFS"""
    file = folder / "graph.txt"
    write_edges(file, grid, 1_998_000)
    ours, theirs = best_of(5, [PROGRAM, "run", str(file)], [*IGRAPH, str(file)])
    print(f"{text(ours)} beside {text(theirs)}; ratios {ours.seconds / theirs.seconds:.2f} in time,",
          f"{ours.peak_bytes / theirs.peak_bytes:.2f} in memory")


def scaling(folder: Path) -> None:
    """run on edge lists of 10^5, 10^6 and 10^7 edges"""
    file = folder / "graph.txt"
    [idle] = best_of(5, [PROGRAM, "run", "path:3"])
    print(f"A run on three nodes takes {text(idle)}; 'net' leaves that out.")
    for family in (grid, path, star):
        rows: dict[str, list[float]] = {"ns": [], "ns net": [], "bytes": [], "bytes net": []}
        for size in (10**5, 10**6, 10**7):
            edges = write_edges(file, family, size)
            [cost] = best_of(3, [PROGRAM, "run", str(file)])
            rows["ns"].append(cost.seconds * 1e9 / edges)
            rows["ns net"].append((cost.seconds - idle.seconds) * 1e9 / edges)
            rows["bytes"].append(cost.peak_bytes / edges)
            rows["bytes net"].append((cost.peak_bytes - idle.peak_bytes) / edges)
        for unit, values in rows.items():
            cells = "".join(f"{value:8.0f}" for value in values)
            print(f"{family.__name__:6}{unit:10}{cells}   ratio {max(values) / min(values):.2f}")


def reading(_: Path) -> None:
    """reading each format at 1 and 10 million edges"""
    subprocess.run([sys.executable, "-B", BENCH / "reading.py"], check=True)


def python(_: Path) -> None:
    """tandem in Python beside the built-in one, and Ctrl-C"""
    subprocess.run([BUILD / "venv/bin/python", "-B", BENCH / "from_python.py"], check=True)


SECTIONS: list[Callable[[Path], None]] = [spin, hunt, threads, reuse, simulate, relay, igraph, scaling, reading,
                                          python]


def main() -> None:
    by_name = {section.__name__: section for section in SECTIONS}
    if unknown := set(sys.argv[1:]) - set(by_name):
        sys.exit(f"no section {', '.join(unknown)}; there are {', '.join(by_name)}")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or by_name:
            print(f"\n== {name}: {by_name[name].__doc__}", flush=True)
            by_name[name](Path(folder))


if __name__ == "__main__":
    main()
