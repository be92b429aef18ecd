"""tandem in Python beside the built-in one, and how soon Ctrl-C is heard. It needs build/venv."""

import json
import signal
import subprocess
import sys
import time
from pathlib import Path

from ratios import PROGRAM, best_of, text
from spin.measure import measure

EXAMPLES = Path(__file__).resolve().parents[1] / "examples/python"
LONG_WORK = [
    "pw.verify(nodes=6, max_edges=12)",
    "pw.hunt(seconds=3000)",
    "pw.run('grid:70x70', 'bipartite', max_rounds=10**15)",
    "pw.sweep(['grid:70x70'] * 4, 'bipartite', max_rounds=10**15)",
    "pw.run('grid:3000x3000')",
    "while True: pw.draw('random:10000')",
    "pw.verify(tandem, nodes=5)",
    "pw.hunt(tandem, seconds=3000)",
]


def python(code: str) -> list[str]:
    return [sys.executable, "-Bc", f"import sys; sys.path.insert(0, {str(EXAMPLES)!r})\n"
            f"import time, pebblewalk as pw\nfrom tandem import tandem\n{code}"]


def comparable(report: str) -> object:
    parts = json.loads(report, object_hook=lambda part: part | {"algorithm": None})
    del parts["checksum"], parts["search"]["fingerprint"]
    return parts


def beside_the_program() -> None:
    for nodes, repeats in (("2..4", 5), ("2..5", 1)):
        search = ["verify", "--nodes", nodes, "--json", "--threads"]
        for cores in ("2", "1"):
            ours = [measure([sys.executable, "-B", EXAMPLES / "tandem.py", *search, cores])
                    for _ in range(repeats)]
            [theirs] = best_of(5, [PROGRAM, *search, cores])
            if comparable(ours[0].output) != comparable(measure([PROGRAM, *search, cores]).output):
                sys.exit(f"the reports differ:\n{ours[0].output}{ours[0].errors}")
            best = min(done.cost.seconds for done in ours)
            print(f"n = {nodes} on {cores}: {best:.2f} s in Python; {text(theirs)} built in;",
                  f"ratio {best / theirs.seconds:.0f}; the same report", flush=True)
    called, program = best_of(5, python("pw.verify(nodes=6, max_edges=9)"),
                              [PROGRAM, "verify", "--nodes", "6", "--max-edges", "9"])
    print(f"built-in tandem, n = 6 up to 9 edges: {text(called)} from Python; {text(program)} as a program;",
          f"ratio {called.seconds / program.seconds:.2f}", flush=True)


def seconds_until_heard(work: str, after: float) -> float:
    code = f"print(flush=True)\ntry:\n    {work}\nexcept KeyboardInterrupt:\n    print(time.monotonic())"
    with subprocess.Popen(python(code), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as job:
        assert job.stdout
        job.stdout.readline()
        time.sleep(after)
        sent = time.monotonic()
        job.send_signal(signal.SIGINT)
        return float(job.stdout.readline() or sys.exit(f"{work} was not interrupted")) - sent


if __name__ == "__main__":
    beside_the_program()
    for work in LONG_WORK:
        slowest = max(seconds_until_heard(work, after) for after in (0.03, 0.2, 0.5, 1.3, 2.1))
        print(f"Ctrl-C is heard within {slowest:.2f} s in {work}", flush=True)
