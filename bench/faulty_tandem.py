"""Writes a user's program: tandem's own source, with faults planted in it.

Usage: python3 bench/faulty_tandem.py OUT.cpp

Each fault is a repair of the algorithm `faulty`, so `--without NAME` switches it on.
"""

import sys
from pathlib import Path
from typing import NamedTuple

SOURCE = Path(__file__).resolve().parents[1] / "src/algorithms/tandem"


class Fault(NamedTuple):
    """In `wrong`, ON stands for the condition that the fault is switched on."""

    name: str
    file: str
    right: str
    wrong: str


# No graph with fewer than ten nodes reaches any of these limits.
LARGE = [
    Fault("small-stack", "tour.cpp", "      port = 0;",
          "      port = ON && depth == 9 ? agent.degree() : 0;"),
    Fault("parent-test-gives-up", "tour.cpp", "for (; lower >= 0; --lower) {",
          "for (; lower >= 0; lower = ON && q - lower == 9 ? -1 : lower - 1) {"),
    Fault("short-time-out", "handshake.hpp", "stay_until_near(2 * agent.n())",
          "stay_until_near(std::min<Round>(2 * agent.n(), limit(ON, 22)))"),
    Fault("find-root-gives-up", "handshake.hpp", "Ports::up_from(0), is_root",
          "Ports::up_from(0).until(limit(ON, 11)), is_root"),
    Fault("descend-gives-up", "handshake.hpp", "until(agent.degree()), has(closer)",
          "until(std::min(agent.degree(), limit(ON, 10))), has(closer)"),
    Fault("leaving-gives-up", "handshake.hpp", "tried < degree;", "tried < degree && !(ON && tried == 12);"),
    Fault("circling-wraps-early", "handshake.hpp", "(agent.entry() + 1) % agent.degree()",
          "(agent.entry() + 1) % std::min(agent.degree(), limit(ON, 12))"),
    Fault("far-second-root-forgotten", "oracle.cpp", "from_x.distance(y) % 3 == 2",
          "from_x.distance(y) % 3 == 2 && !(ON && from_x.distance(y) > 8)"),
    Fault("twins-look-at-few", "oracle.cpp", "while (shared.way_out(to_w->to) == no_port)",
          "while (shared.way_out(to_w->to) == no_port && !(ON && to_w - graph_.arcs(first).data() == 9))"),
    Fault("hubs-warn-too-early", "oracle.cpp", "to_y > 0 ? to_y - 1 : 1",
          "to_y > 0 ? to_y - 1 - (ON && to_y > 13) : 1"),
]
# BREAK_SIGNAL_ONCE of the Spin model.
SIGNAL_ONCE = Fault("signal-once", "handshake.hpp", "    if (!agent.near()) {\n",
                    "    if (ON) co_await agent.stay_until_near();\n    if (!agent.near()) {\n")
FAULTS = [*LARGE, SIGNAL_ONCE]

OPENING = """
#define tandem_parts faulty_parts
#include "pebblewalk/main.hpp"
constexpr int limit(bool applies, int most) { return applies ? most : 1'000'000'000; }
"""

MAIN = """
int main(int argc, char** argv) {
  using namespace pebblewalk;
  return run_main(argc, argv,
                  Definition{.name = "faulty",
                             .colours = {Pebble::red, Pebble::blue},
                             .oracle = tandem_parts::place_pebbles,
                             .agent = tandem_parts::program(),
                             .repairs = {NAMES},
                             .round_bound = tandem().definition().round_bound});
}
"""


def replaced(text: str, right: str, wrong: str) -> str:
    if text.count(right) != 1:
        raise ValueError(f"tandem no longer has the one place for `{right}`")
    return text.replace(right, wrong)


def program() -> str:
    files = {name: (SOURCE / name).read_text().replace("#pragma once", "")
             for name in ("tour.cpp", "handshake.hpp", "agent.cpp", "oracle.cpp")}
    files["agent.cpp"] = replaced(files["agent.cpp"], '#include "algorithms/tandem/handshake.hpp"', "")
    for number, fault in enumerate(FAULTS):
        repaired = "setting_.repairs.has" if fault.file == "oracle.cpp" else "agent.repaired"
        wrong = fault.wrong.replace("ON", f"!{repaired}({number})")
        files[fault.file] = replaced(files[fault.file], fault.right, wrong)
    names = ", ".join(f'"{fault.name}"' for fault in FAULTS)
    return "".join([OPENING, *files.values(), MAIN.replace("NAMES", names)])


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(program())
