"""Builds pan, Spin's verifier, from the model, and runs it on a list of instances."""

import re
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from measure import Cost, measure

MODEL = Path(__file__).resolve().parent / "tandem.pml"
RECORD_BYTES = 52
# One process and no claim, so fairness and partial-order reduction would be pure overhead.
PAN_FLAGS = ["-DSAFETY", "-DNOFAIR", "-DNOCLAIM", "-DNOREDUCE", "-DNOBOUNDCHECK", "-DVECTORSZ=64"]
# The model's switches for each of its forms.
FORMS = {
    "stepwise": [],
    "stepwise-safety": ["NO_COUNTER"],
    "fused": ["FUSE"],
    "fused-no-counter": ["FUSE", "NO_COUNTER"],
}


class LimitReached(Exception):
    """Spin ran out of memory."""


@dataclass(frozen=True)
class Listing:
    """The instances of `verify --nodes MIN..MAX --max-edges M`, in a file."""

    min_nodes: int
    max_nodes: int
    max_edges: int
    path: Path

    @classmethod
    def write(
        cls, build: Path, folder: Path, min_nodes: int, max_nodes: int, max_edges: int
    ) -> "Listing":
        limits = [str(min_nodes), str(max_nodes), str(max_edges)]
        path = folder / f"instances-{'-'.join(limits)}"
        with path.open("wb") as file:
            subprocess.run([build / "spin_instances", *limits], stdout=file, check=True)
        return cls(min_nodes, max_nodes, max_edges, path)

    def size(self) -> int:
        return self.path.stat().st_size // RECORD_BYTES

    def slices(self, size: int) -> list[Path]:
        """The list, cut into files of so many instances."""
        records, step = self.path.read_bytes(), size * RECORD_BYTES
        paths = []
        for start in range(0, len(records), step):
            paths.append(self.path.with_suffix(f".{size}-{len(paths)}"))
            paths[-1].write_bytes(records[start:start + step])
        return paths

    def verify_arguments(self) -> list[str]:
        nodes = f"{self.min_nodes}..{self.max_nodes}"
        return ["verify", "--nodes", nodes, "--max-edges", str(self.max_edges)]


@dataclass(frozen=True)
class Search:
    """`fault` is Spin's message, or None after a complete search that found nothing."""

    fault: str | None
    instances: int
    states: int
    worst_rounds: int | None
    cost: Cost

    @property
    def verdict(self) -> str:
        return "verified" if self.fault is None else "counterexample"


class Pan:
    def __init__(
        self, folder: Path, switches: Sequence[str], memory_mib: int = 4096, optimise: bool = True
    ) -> None:
        self.folder = folder / "-".join(["pan", *switches])
        self.counts_rounds = "NO_COUNTER" not in switches
        self.folder.mkdir()
        generate = ["spin", *(f"-D{switch}" for switch in switches), "-a", str(MODEL)]
        subprocess.run(generate, cwd=self.folder, check=True, stdout=2)
        flags = ["-O2" if optimise else "-O0", "-w", f"-DMEMLIM={memory_mib}", *PAN_FLAGS]
        subprocess.run(["gcc", *flags, "-o", "pan", "pan.c"], cwd=self.folder, check=True)

    def search(self, listing: Listing, slice_size: int | None = None, hash_bits: int = 17) -> Search:
        """Starts pan anew for each slice, all from one shell. Raises LimitReached."""
        slices = listing.slices(slice_size) if slice_size else [listing.path]
        loop = f'for slice; do ./pan -n -m1000 -w{hash_bits} < "$slice" || exit; done'
        done = measure(["sh", "-c", loop, "sh", *slices], self.folder)
        if "MEMLIM bound" in done.output or "out of memory" in done.output:
            raise LimitReached("memory")

        def numbers(pattern: str) -> list[int]:
            found = re.findall(pattern, done.output)
            if done.code != 0 or len(found) != len(slices):
                raise RuntimeError(f"pan failed:\n{done.output}{done.errors}")
            return [round(float(number)) for number in found]

        fault = re.search(r"pan:1: (.*)", done.output)
        cut_short = "Search not completed" in done.output or "depth too small" in done.output
        if not fault and (cut_short or any(numbers(r"errors: (\d+)"))):
            raise RuntimeError(f"pan did not finish its search:\n{done.output}")
        return Search(
            fault=fault[1] if fault else None,
            instances=sum(numbers(r"instances: (\d+)")),
            states=sum(numbers(r"(\S+) states, stored")),
            worst_rounds=max(numbers(r"worst rounds: (\d+)")) if self.counts_rounds else None,
            cost=done.cost,
        )
