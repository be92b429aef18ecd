"""Writes a user's program: relay's own source, with faults planted in it.

Usage: python3 tests/faulty_relay.py OUT.cpp

Each fault is a repair, so `--without NAME` switches it on. The program calls its algorithm relay too.
"""

import sys
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[1] / "src/algorithms/relay"

# In the second text of a pair, ON stands for the condition that the fault is switched on.
FAULTS = {
    "port-misread": [("Port q = -1;", "Port q = ON ? 0 : -1;")],
    "near-ignored": [("is_far = !agent.near();", "is_far = ON || !agent.near();")],
    "count-too-short": [("Round{agent.degree() - 1};", "Round{agent.degree() - 1} - (ON ? 1 : 0);")],
    "no-wait-for-far-ports": [("2 * far_ports", "(ON ? 0 : 2) * far_ports")],
    "looks-at-the-worker": [("turn.port_ahead(2)", "turn.port_ahead(ON ? 0 : 2)")],
    "children-left-out": [("if (lower == no_port) {", "if (lower == no_port && !ON) {")],
    "slow": [("const Port to_root = agent.entry();",
              "const Port to_root = agent.entry(); if (ON && turn.is_last()) co_await agent.stay();")],
    # It explores without crossing, but the worker enters the root as the keeper leaves it.
    "hasty-handover": [("    co_await agent.stay();\n    co_return Work{next};",
                        "if (!ON) { co_await agent.stay(); } co_return Work{next};"),
                       ("? 3 : 1);", "? 3 - ON : 1 - ON);")],
}

MAIN = """
int main(int argc, char** argv) {
  using namespace pebblewalk;
  Definition faulty = relay().definition();
  faulty.agent = relay_parts::program();
  faulty.repairs = {NAMES};
  return run_main(argc, argv, faulty);
}
"""

text = (SOURCE / "turns.cpp").read_text() + (SOURCE / "agent.cpp").read_text()
for number, (name, changes) in enumerate(FAULTS.items()):
    for right, wrong in changes:
        assert text.count(right) == 1, f"relay no longer has the one place for {name}"
        text = text.replace(right, wrong.replace("ON", f"(!agent.repaired({number}))"))
opening = '#define relay_parts faulty_parts\n#include "pebblewalk/main.hpp"\n'
names = ", ".join(f'"{name}"' for name in FAULTS)
Path(sys.argv[1]).write_text(opening + text + MAIN.replace("NAMES", names))
