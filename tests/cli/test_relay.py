"""relay, and the faults that tests/faulty_relay.py plants in it."""

import json
import unittest

from harness import ROOT, CommandTest, run, users_program
from test_shared_graphs import GRAPHS

FAULTY = users_program("faulty_relay")
RELAY = ("--algorithm", "relay", "--no-crossing")


class Relay(CommandTest):
    def most_movers(self, *command, **options):
        trace = json.loads(run("run", *command, *RELAY, "--trace", "-", **options).stdout)
        early, late = trace["moves"][::-1] if trace["delay"] < 0 else trace["moves"]
        return 1 + any(-1 not in pair for pair in zip(early[abs(trace["delay"]):], late))

    def test_all_instances_up_to_five_nodes(self):
        report = self.result("verify", *RELAY)
        self.assertEqual((report["verdict"], report["instances"], report["worst_rounds"]),
                         ("verified", 2_532_287, 68))

    def test_the_warehouse_with_one_mover_a_round(self):
        warehouse = ROOT / "examples/warehouse.map"
        self.assertEqual(self.result("run", warehouse, *RELAY)["verdict"], "explored")
        for delay in (-77, 0, 5):
            self.assertEqual(self.most_movers(warehouse, "--delay", delay), 1)

    @unittest.skipUnless(GRAPHS.is_dir(), f"{GRAPHS} is absent")
    def test_a_large_map(self):
        result = self.result("run", GRAPHS / "orz900d.map", *RELAY)
        self.assertEqual((result["verdict"], result["nodes"]), ("explored", 96_603))

    def test_each_planted_fault_is_caught(self):
        self.output("verify", "--nodes", "2..4", *RELAY, program=FAULTY)
        for fault in ("port-misread", "near-ignored", "count-too-short", "no-wait-for-far-ports",
                      "looks-at-the-worker", "children-left-out", "slow"):
            with self.subTest(fault):
                self.output("verify", *RELAY, "--without", fault, code=1, program=FAULTY)

    def test_two_movers_show_only_in_a_trace(self):
        hasty = ("--without", "hasty-handover")
        self.output("verify", "--nodes", "2..4", *RELAY, *hasty, program=FAULTY)
        self.assertEqual(self.most_movers("grid:3x3", program=FAULTY), 1)
        self.assertEqual(self.most_movers("grid:3x3", *hasty, program=FAULTY), 2)

    def test_a_crossing_suggests_it(self):
        trace = self.folder / "trace.json"
        self.assertNotIn("relay", self.output("run", "path:3", "--trace", trace))
        for command in (("run", "path:3"), ("verify",), ("hunt",), ("check", trace)):
            self.assertIn("algorithm relay", self.output(*command, "--no-crossing", code=1))
