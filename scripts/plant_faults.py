"""Plants one fault at a time in a copy of the verifier. The differential test must notice each.

Usage: python3 scripts/plant_faults.py [WORD...]   # only the faults whose names have such a word
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
COPY = ROOT / "build" / "faults"


class Fault(NamedTuple):
    name: str
    file: str
    right: str
    wrong: str


CHECKER = "pair/delays/instance_checker.cpp"
CLASSES = "pair/delays/delay_classes.cpp"
SUFFIX = "pair/delays/run_suffix.cpp"
CACHE = "pair/delays/check_cache.cpp"
SHARED = "../include/pebblewalk/detail/shared_call.hpp"
CONFIGURATION = "pair/run/configuration.cpp"
PREFIX = "pair/delays/run_prefix.cpp"
RUNNER = "pair/run/agent_runner.cpp"
SETUPS = "search/enumerate/setups.cpp"

FAULTS = [
    Fault("isomorphism: the oracle sees the real node numbers", "model/oracle.cpp",
          "if (definition.hooks) {", "if (definition.oracle) {"),
    Fault("isomorphism: one target is left out", SETUPS, "nodes - problem.agents : 1", "1 : 1"),
    Fault("isomorphism: labels come in one order", SETUPS,
          "second < first ? second : second + 1", "first == 0 ? second + 1 : 0"),
    Fault("cycle: the routine's members are not compared", RUNNER,
          "state.routine.likeness_to(routines_[current_])", "Likeness::same"),
    Fault("cycle: only one agent wakes early", CHECKER,
          "if (early_[early].solo.length() <= least) continue;", "if (early != has_zero) continue;"),
    Fault("cycle: a solo run that succeeds is cut short", "pair/delays/solo_runner.cpp",
          "solo.cycle_start = last.clock();", "solo.cycle_start = 1;"),
    Fault("classes: the late agent's state is not compared", CLASSES,
          "late_.likeness_to(known.state) == detail::Likeness::same", "true"),
    Fault("classes: the point of the solo run is not compared", CLASSES, "solo.fold(*acts)", "0"),
    Fault("classes: the longest wait is not run", CLASSES, "same->longest.offer(delay, *acts - delay);", ""),
    Fault("classes: nor is it where the late agent never moves", CLASSES,
          "delays.push_back(stopping.delay);", ";"),
    Fault("classes: they are remembered without the label", CLASSES, "instance.labels[late_agent], ", ""),
    Fault("classes: they are remembered without the degree", CLASSES, "instance.graph.degree(start), ", ""),
    Fault("classes: they outlive their solo run", CHECKER, "known.least.reset();", ""),
    Fault("reuse: other pebbles go unnoticed", CHECKER,
          "changed_ = detail::all_nodes;", ""),
    Fault("reuse: the last cached check outlives its pebbles", CHECKER, "cache_.note_pebbles_changed();", ""),
    Fault("reuse: cached checks are told apart by ports alone", CACHE,
          "static_cast<char>(pebbles[node])", "0"),
    Fault("reuse: cached checks are told apart by the first one's nodes", CACHE,
          "keyed_ |= cached.ports_used;", "if (keyed_ == 0) keyed_ = cached.ports_used;"),
    Fault("reuse: other labels and targets go unnoticed", "search/enumerate/cursor.cpp",
          "return detail::all_nodes;", "return 1;"),
    Fault("reuse: an instance that is not accepted goes unnoticed", CHECKER, "  note_change(reordered);",
          "if (ask_accepts(definition_, setting)) note_change(reordered);"),
    Fault("reuse: a goal of one's own is taken to read no port", CHECKER,
          "problem_.goal == Goal::custom ? detail::all_nodes : 0", "0"),
    Fault("reuse: a solo run is taken to use no port", CHECKER,
          "{true, solo_runner_.configuration().ports_used()}", "{true, 0}"),
    Fault("prefix: it is taken to use no port", PREFIX, "{true, now.ports_used()}", "{true, 0}"),
    Fault("prefix: it serves another delay", PREFIX, " && delay == delay_", ""),
    Fault("prefix: its visits are lost", CONFIGURATION, "  visited_ = state.visited;", ""),
    Fault("prefix: a wait starts afresh", RUNNER, "  rounds_left_ = state.rounds_left;",
          "if (!is_in_routine(activity_)) rounds_left_ = state.rounds_left;"),
    Fault("rounds at once: a listener misses a passer-by", "pair/run/configuration.hpp",
          "near_may_matter ? 1 :", "near_may_matter && false ? 1 :"),
    Fault("rounds at once: only the first is judged", CONFIGURATION,
          "    before = now;", "    return rounds;"),
    Fault("rounds at once: a crossing goes unnoticed", CONFIGURATION,
          "!problem_.may_cross || target_ != no_node", "target_ != no_node"),
    Fault("reuse: a Walker is taken to use no port", "pair/run/agent_runner.hpp",
          "has_walked() ? all_nodes :", "false ? all_nodes :"),
    Fault("suffix: an agent asks about the other in it", SUFFIX, " && near_uses(last) == near_uses_", ""),
    Fault("suffix: an agent already waits for the other", SUFFIX, "!runner.listens() && ", ""),
    Fault("suffix: a routine that has changed is run again", SUFFIX, " && runner.can_be_restored()", ""),
    Fault("suffix: a routine changes the value that is saved", RUNNER,
          "launch(running_.bytes_.data()", "launch(routine.bytes_.data()"),
    Fault("suffix: a run without one is forgotten", CHECKER, " || suffixes.size() != runs_", ""),
    Fault("suffix: a walk hands over unnoticed", RUNNER, " && !routines_[1 - current_];", ";"),
    Fault("suffix: a collision goes unnoticed", SUFFIX, "return meetings != 0;", "return false;"),
    Fault("suffix: a crossing goes unnoticed", SUFFIX, "!cross(length)", "true"),
    Fault("suffix: one agent's visits count for both", SUFFIX, "== Goal::explore_each", "== Goal::meet"),
    Fault("shared call: it may ask for its entry", SHARED, "if (!context.unread_origin) return;", ""),
    Fault("shared call: its values are not compared", SHARED, "arguments[0] == arguments_[0]", "true"),
    Fault("shared call: its helper is not compared", SHARED, "helper != helper_ || ", ""),
    Fault("shared call: labels are ignored", RUNNER, "if (context_.label != 0) context_.entry();", ""),
]


def planted(fault: Fault, text: str) -> str:
    if text.count(fault.right) != 1:
        raise ValueError(f"{fault.file} no longer has the one place for '{fault.name}'")
    return text.replace(fault.right, fault.wrong)


def first_failing_test() -> str | None:
    subprocess.run(["ninja", "--quiet", "-k0", "-C", COPY / "build", "test_differential"], check=True)
    done = subprocess.run([COPY / "build/check/test_differential", "--gtest_fail_fast"],
                          capture_output=True, text=True, check=False)
    if done.returncode == 0:
        return None
    failed = re.search(r"\[ +FAILED +\] ([\w./]+)", done.stdout)
    return failed[1] if failed else "a crash"


def main(words: list[str]) -> int:
    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(ROOT, COPY, copy_function=shutil.copy,
                    ignore=shutil.ignore_patterns("build", ".git", "node_modules"))
    # Assertions are off, so that only the comparison can notice.
    subprocess.run(["cmake", "--preset", "release", "--log-level=WARNING", "-DPEBBLEWALK_TESTS=ON",
                    "-DPEBBLEWALK_ASSERTIONS=OFF", "-DCMAKE_CXX_FLAGS=-w"],
                   cwd=COPY, check=True, stdout=subprocess.DEVNULL)
    if first_failing_test():
        sys.exit("the test fails without any fault")
    missed = 0
    for fault in FAULTS:
        if words and not any(word in fault.name for word in words):
            continue
        file = COPY / "src" / fault.file
        text = file.read_text()
        file.write_text(planted(fault, text))
        test = first_failing_test()
        file.write_text(text)
        print(f"{fault.name}: {f'noticed by {test}' if test else 'MISSED'}", flush=True)
        missed += test is None
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
