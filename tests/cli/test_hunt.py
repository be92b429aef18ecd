"""`hunt` finds what `verify` cannot reach, repeats exactly, and claims no more than it saw."""

import json
import signal
import subprocess
import time
import xml.etree.ElementTree as xml

from harness import PROGRAM, CommandTest, run, users_program

FAULTY, RING, TREASURE, EXPLORER, RENDEZVOUS, NEIGHBOURS = map(
    users_program, ("faulty_tandem", "ring", "treasure", "explorer", "rendezvous", "neighbours"))


class Failures(CommandTest):
    def replayed(self, *options, program=PROGRAM):
        """The counterexample, which is saved as it is reported, and fails under `run` alone."""
        bad = self.folder / "bad.json"
        report = self.result("hunt", "--runs", 100_000, "--counterexample", bad, *options,
                             code=1, program=program)
        self.assertEqual(report["verdict"], "counterexample")
        self.assertEqual(json.loads(bad.read_text()), report["counterexample"])
        replay = self.result("run", bad, code=1, program=program)
        self.assertEqual(replay["verdict"], report["failure"]["verdict"])
        return report["counterexample"]

    def test_finds_faults_that_no_graph_with_six_nodes_has(self):
        # One needs a search tree of depth 9, and the other a node of degree 12.
        for fault, least_nodes in (("small-stack", 10), ("find-root-gives-up", 13)):
            with self.subTest(fault):
                self.output("verify", "--nodes", "2..6", "--sample", 2, "--without", fault, program=FAULTY)
                nodes = len(self.replayed("--without", fault, program=FAULTY)["ports"])
                self.assertIn(nodes, range(least_nodes, least_nodes + 5))

    def test_finds_nothing_once_the_faults_are_switched_off(self):
        self.assertEqual(self.result("hunt", "--runs", 1000, program=FAULTY)["verdict"], "none-found")

    def test_shrinks_a_failure_on_a_large_graph(self):
        bad = self.replayed("--nodes", "20..25", "--algorithm", "three-colour", "--without", "signal")
        self.assertLess(len(bad["ports"]), 8)

    def test_finds_the_failures_of_other_problems(self):
        self.assertNotEqual(self.replayed("--algorithm", "once-any-delay", program=RENDEZVOUS)["delay"], 0)
        self.assertIn("target", self.replayed("--algorithm", "tire", program=NEIGHBOURS))
        self.assertFalse(self.replayed("--no-crossing")["problem"]["may_cross"])

    def test_a_file_that_cannot_be_written_is_refused_before_the_hunt(self):
        for flag, name in (("--counterexample", "bad.json"), ("--plot", "plot.svg")):
            self.refuses(name, "hunt", "--seconds", 1000, flag, self.folder / "missing" / name)


class Claims(CommandTest):
    def test_never_says_verified(self):
        for form in ((), ("--json",)):
            done = run("hunt", "--nodes", "2..3", "--runs", 500, *form)
            self.assertEqual(done.returncode, 0)
            self.assertRegex(done.stdout, "none.found")
            self.assertNotIn("verif", done.stdout + done.stderr)

    def test_every_problem_has_a_longest_run_that_replays(self):
        for program in (PROGRAM, TREASURE, EXPLORER, RENDEZVOUS, NEIGHBOURS):
            with self.subTest(program):
                report = self.result("hunt", "--nodes", "3..12", "--runs", 300, program=program)
                self.assertEqual((report["verdict"], report["instances"]), ("none-found", 300))
                self.assertEqual(sum(size["instances"] for size in report["sizes"]), 300)
                worst = self.file("worst.json", json.dumps(report["worst_instance"]))
                self.assertEqual(self.result("run", worst, program=program)["rounds"], report["worst_rounds"])

    def test_is_undecided_if_the_algorithm_accepts_nothing(self):
        report = self.result("hunt", "path:3", "--runs", 10, "--algorithm", "nowhere",
                             code=3, program=NEIGHBOURS)
        self.assertEqual((report["verdict"], report["instances"]), ("undecided", 0))

    def test_counts_the_instances_that_it_left_open(self):
        options = ("hunt", "--nodes", "2..12", "--runs", 200, "--max-rounds", 30)
        report = self.result(*options)
        self.assertIn(report["undecided_instances"], range(1, 200))
        self.assertIn(f"left {report['undecided_instances']} undecided", self.output(*options))
        report = self.result("hunt", "--nodes", 12, "--runs", 20, "--max-rounds", 5, code=3)
        self.assertEqual((report["verdict"], report["undecided_instances"]), ("undecided", 20))


class Scope(CommandTest):
    def test_keeps_to_the_sizes(self):
        report = self.result("hunt", "--nodes", "7..9", "--max-edges", 9, "--runs", 500)
        self.assertEqual([size["nodes"] for size in report["sizes"]], [7, 8, 9])
        self.assertEqual({size["longest"]["edges"] for size in report["sizes"]}, {9})

    def test_keeps_a_given_graph_and_its_names(self):
        listed = ("ab", "bc", "ca", "cd", "de")
        edges = set(map(frozenset, listed))
        file = self.file("graph.txt", "".join(" ".join(edge) + "\n" for edge in listed))
        report = self.result("hunt", file, "--runs", 5000)
        worst = report["worst_instance"]
        names = worst["names"]
        self.assertEqual({frozenset((names[node], names[other]))
                          for node, ports in enumerate(worst["ports"]) for other in ports}, edges)
        self.assertEqual(report["worst_rounds"], self.result("verify", file)["worst_rounds"])

    def test_says_which_given_graphs_it_left_out(self):
        text = self.output("hunt", "cycle:5..8", "--algorithm", "bipartite", "--runs", 20)
        self.assertIn("2 graphs that bipartite does not apply to", text)

    def test_finds_the_few_graphs_that_an_algorithm_applies_to(self):
        report = self.result("hunt", "--nodes", 30, "--runs", 1000, code=1, program=RING)
        self.assertEqual({len(ports) for ports in report["counterexample"]["ports"]}, {2})

    def test_refuses_bad_options(self):
        self.refuses("not both", "hunt", "--runs", 5, "--seconds", 5)
        self.refuses("above 0", "hunt", "--seconds", 0)
        self.refuses("above 0", "hunt", "--seconds", "nan")
        self.refuses("--runs", "hunt", "--runs", 0)
        self.refuses("at most 1,000 nodes", "hunt", "--nodes", "2..5000")
        self.refuses("no connected graph", "hunt", "--nodes", 9, "--max-edges", 5)
        self.refuses("plot.png", "hunt", "--plot", self.folder / "plot.png")
        self.refuses("connected", "hunt", self.file("apart.txt", "0 1\n2 3\n"))


class Repeating(CommandTest):
    def test_the_seed_matters_and_the_threads_do_not(self):
        one, two, five, other = (self.result("hunt", "--runs", 3000, "--threads", threads, "--seed", seed)
                                 for threads, seed in ((1, 7), (2, 7), (5, 7), (2, 8)))
        self.assertEqual(one, two)
        self.assertEqual(one, five)
        self.assertNotEqual(one["sizes"], other["sizes"])

    def test_runs_repeats_a_timed_hunt(self):
        timed = self.result("hunt", "--seconds", 1)
        self.assertEqual(self.result("hunt", "--runs", timed["instances"]), timed)

    def test_an_interrupt_ends_it_with_what_it_has_found(self):
        with subprocess.Popen([PROGRAM, "hunt", "path:9", "cycle:5", "--nodes", "9", "--seconds", "1000",
                               "--json"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as hunt:
            self.addCleanup(hunt.kill)
            self.assertIn("left out", hunt.stderr.readline())
            time.sleep(1)
            hunt.send_signal(signal.SIGINT)
            output, notes = hunt.communicate(timeout=60)
        self.assertIn("interrupted", notes)
        self.assertEqual(json.loads(output)["verdict"], "none-found")


class LongestRuns(CommandTest):
    def test_reaches_the_bound_of_tandem_on_trees(self):
        [size] = self.result("hunt", "--nodes", 20, "--runs", 10_000)["sizes"]
        self.assertEqual((size["longest_on_tree"]["edges"], size["longest_on_tree"]["rounds"]), (19, 155))
        self.assertGreater(size["longest"]["rounds"], 155)

    def test_plots_them(self):
        plot = self.folder / "plot.svg"
        self.output("hunt", "--nodes", "2..8", "--runs", 300, "--plot", plot)
        self.assertLessEqual({"tandem, longest found", "on trees"}, set(xml.parse(plot).getroot().itertext()))
