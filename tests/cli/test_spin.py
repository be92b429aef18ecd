"""Spin, on its own model of the agents, agrees with `verify` and finds planted faults."""

import json
import shutil
import sys
import unittest
from pathlib import Path

from harness import PROGRAM, ROOT, CommandTest, run, users_program

sys.path.insert(0, str(ROOT / "bench" / "spin"))
from pan import LimitReached, Listing, Pan  # noqa: E402

BUILD = Path(PROGRAM).parent
TOOLS = ["spin", "gcc", "/usr/bin/time"]


@unittest.skipUnless(all(map(shutil.which, TOOLS)), f"needs {TOOLS}")
class SpinTest(CommandTest):
    def pan(self, *switches, **options):
        return Pan(self.folder, switches, optimise=False, **options)

    def listing(self, min_nodes=2, max_nodes=4, max_edges=6):
        return Listing.write(BUILD, self.folder, min_nodes, max_nodes, max_edges)

    def fault(self, *switches):
        return self.pan(*switches).search(self.listing()).fault

    def agrees(self, pan, listing):
        search, report = pan.search(listing), self.result(*listing.verify_arguments())
        self.assertEqual(report["verdict"], "verified")
        self.assertEqual(
            (search.verdict, search.instances, search.worst_rounds),
            (report["verdict"], report["instances"], report["worst_rounds"]),
        )

    def test_agrees_with_verify_round_by_round(self):
        pan = self.pan()
        for limits in [(2, 4, 6), (2, 2, 1), (3, 3, 3), (4, 4, 3), (4, 4, 4), (4, 4, 5)]:
            with self.subTest(limits):
                self.agrees(pan, self.listing(*limits))

    def test_agrees_with_verify_when_fused(self):
        pan = self.pan("FUSE")
        for limits in [(2, 4, 6), (5, 5, 6), (6, 6, 5)]:
            with self.subTest(limits):
                self.agrees(pan, self.listing(*limits))

    def test_the_form_without_a_counter_passes_and_fails_likewise(self):
        self.assertIsNone(self.fault("FUSE", "NO_COUNTER"))
        self.assertIn("(rounds<=", self.fault("FUSE", "NO_COUNTER", "BREAK_SIGNAL_ONCE"))

    def test_finds_a_collision(self):
        self.assertIn("first.node!=second.node", self.fault("BREAK_NO_LAST_STEP"))

    def test_finds_a_bad_port(self):
        self.assertIn("(exit_port<", self.fault("BREAK_PORT_TOO_MANY"))

    def test_finds_an_unvisited_node(self):
        self.assertIn("(visited==", self.fault("BREAK_END_EARLY"))

    def test_finds_an_endless_wait_that_needs_a_delay(self):
        self.assertIsNone(self.fault("BREAK_SIGNAL_ONCE", "NO_DELAY"))
        self.assertIn("(rounds<=", self.fault("BREAK_SIGNAL_ONCE"))

    def test_slices_add_up_to_the_whole_list(self):
        pan, listing = self.pan("FUSE"), self.listing()
        whole, sliced = pan.search(listing), pan.search(listing, 500)
        self.assertGreater(listing.size(), 1000)
        self.assertEqual(
            (sliced.verdict, sliced.instances, sliced.worst_rounds),
            ("verified", listing.size(), whole.worst_rounds),
        )
        self.assertEqual(self.pan("BREAK_END_EARLY").search(listing, 500).verdict, "counterexample")

    def test_one_fault_in_both_models_gets_the_same_verdicts(self):
        pan, verdicts = self.pan("FUSE", "BREAK_SIGNAL_ONCE"), []
        for limits in [(2, 2, 1), (3, 3, 2), (3, 3, 3), (4, 4, 3), (4, 4, 6), (5, 5, 5)]:
            listing = self.listing(*limits)
            done = run(*listing.verify_arguments(), "--without", "signal-once", "--json",
                       program=users_program("faulty_tandem"))
            verdicts.append(json.loads(done.stdout)["verdict"])
            self.assertEqual(pan.search(listing).verdict, verdicts[-1], limits)
        self.assertEqual(set(verdicts), {"verified", "counterexample"})

    def test_the_bound_is_tight(self):
        self.assertIn("(rounds<=", self.fault("BOUND=8*EDGES+2"))

    def test_running_out_of_memory_is_no_verdict(self):
        with self.assertRaisesRegex(LimitReached, "memory"):
            self.pan(memory_mib=4).search(self.listing())

    def test_the_list_refuses_what_the_model_cannot_hold(self):
        for arguments, cause in [((2, 7, 6), "2 to 6 nodes"), ((2, "4x", 6), "4x"), ((), "usage")]:
            done = run(*arguments, program=BUILD / "spin_instances")
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(cause, done.stderr)
