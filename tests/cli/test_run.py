"""run, place and check."""

import json

from harness import ROOT, CommandTest, run

LINE = {"format": "pebblewalk", "version": 1, "ports": [[2], [2], [0, 1]], "starts": [0, 1], "delay": 0}


class Repairs(CommandTest):
    def test_each_example_fails_without_its_repair_and_explores_with_it(self):
        files = sorted((ROOT / "tests/data/repairs").glob("*.json"))
        self.assertEqual(len(files), 6)
        for path in files:
            with self.subTest(path.stem):
                instance = json.loads(path.read_text())
                expected = instance.pop("expect")
                self.assertEqual(self.result("place", path)["pebbles"], expected["pebbles"])
                self.assertEqual(self.result("run", path, code=1)["verdict"], expected["verdict"])
                del instance["without"]
                self.assertEqual(self.result("run", "-", stdin=json.dumps(instance))["verdict"], "explored")

    def test_another_algorithms_repair_is_a_usage_error(self):
        self.refuses("--algorithm three-colour", "run", "path:3", "--without", "park")
        self.refuses("its repairs are entry", "run", "path:3", "--algorithm", "bipartite", "--without", "x")


class Run(CommandTest):
    def test_json_has_the_keys_of_the_contract(self):
        result = self.result("run", "grid:8x8", "--starts", "0,0", "7,7", "--delay", "-5")
        self.assertEqual(
            [result[key] for key in ("verdict", "nodes", "edges", "colours", "delay", "start_names")],
            ["explored", 64, 112, 2, -5, ["0,0", "7,7"]],
        )
        self.assertEqual(max(map(sum, zip(*(row["rounds"] for row in result["phases"])))), result["rounds"])

    def test_text_gives_verdict_roles_pebbles_and_phases(self):
        text = self.output("run", "cycle:9", "--algorithm", "three-color", "--starts", "0", "2")
        for part in ("explored: All 9 nodes", "A1, starts on", "1 green", "4 search"):
            self.assertIn(part, text)

    def test_a_collision_has_its_round_and_node(self):
        result = self.result("run", ROOT / "tests/data/repairs/first-path.json", code=1)
        self.assertEqual((result["rounds"], result["node"]), (3, 0))

    def test_a_huge_delay_is_read_in_any_spelling(self):
        results = [self.result("run", "grid:5x5", "--delay", d) for d in ("1000000000000", "1e12", "10^12")]
        self.assertEqual([result["delay"] for result in results], [10**12] * 3)

    def test_a_run_that_is_too_long_is_counted_exactly(self):
        for algorithm in ("three-colour", "bipartite"):
            command = ("run", "grid:4x4", "--algorithm", algorithm)
            cut = self.result(*command, "--max-rounds", 100, code=3)
            self.assertEqual((cut["verdict"], cut["rounds"]), ("round-limit", 100))
            self.assertEqual(int(cut["rounds_needed"]), self.result(*command)["rounds"])
        self.assertIn("tandem", self.output("run", "grid:30x30", "--algorithm", "three-colour", code=3))

    def test_exact_count_counts_where_the_default_gives_a_lower_bound(self):
        # The hub at the far end makes the count look dearer than it is.
        edges = [(node, node + 1) for node in range(4200)] + [(4200, 4201 + leaf) for leaf in range(40_000)]
        graph = self.file("hub.txt", "".join(f"{one} {other}\n" for one, other in edges))
        command = ("run", graph, "--algorithm", "three-colour", "--starts", 0, 4190)
        bound = self.result(*command, code=3)["rounds_needed_at_least"]
        self.assertGreater(int(self.result(*command, "--exact-count", code=3)["rounds_needed"]), int(bound))

    def test_bad_usage_names_the_cause(self):
        self.refuses("odd cycle", "run", "cycle:5", "--algorithm", "bipartite")
        self.refuses("must differ", "run", "path:5", "--starts", "1", "1")
        self.refuses("whole number", "run", "path:5", "--delay", "soon")
        self.refuses("whole number", "run", "path:5", "--max-rounds", "99999999999999999999")
        self.refuses("no algorithm 'best'", "run", "path:5", "--algorithm", "best")
        self.refuses("--help", "run")
        self.refuses("no option '--dealy'", "run", "path:5", "--dealy", "3")
        self.refuses("--starts lacks a value", "run", "path:5", "--starts", "0,2")
        self.refuses("grid:8x8", "run", "petersen")
        self.refuses("line 1: 'Ann Lee E1 {}' has more than two words", "run", "-", stdin="Ann Lee E1 {}\nBob E1 {}\n")
        self.refuses("no command 'walk'", "walk")

    def test_a_failed_run_leaves_an_older_trace_alone(self):
        trace = self.file("trace.json", "kept")
        self.refuses("gives the same run", "run", "path:9", "--delay", "1e12", "--trace", trace)
        self.assertEqual(trace.read_text(), "kept")

    def test_a_placement_runs_as_the_instance_does(self):
        placed = self.output("place", "lollipop:9", "--ports", "random", "--seed", 3, "--json")
        direct = self.result("run", "lollipop:9", "--ports", "random", "--seed", 3)
        self.assertEqual(self.result("run", "-", stdin=placed)["rounds"], direct["rounds"])

    def test_every_command_has_an_example(self):
        listing = self.output("--help").split("Commands:\n")[1].split("\n\n")[0]
        for line in listing.splitlines():
            self.assertIn("pebblewalk " + line.split()[0], self.output("help", line.split()[0]).split("Example")[1])


class Check(CommandTest):
    def test_agrees_with_run(self):
        trace = self.folder / "trace.json"
        for algorithm in ("tandem", "three-colour", "bipartite", "relay"):
            ran = self.result("run", "grid:3x4", "--algorithm", algorithm, "--delay", -7, "--trace", trace)
            checked = self.result("check", trace)
            self.assertEqual(checked, {key: ran[key] for key in checked})

    def test_takes_what_other_commands_pipe_to_it(self):
        self.assertEqual(self.result("check", "-", stdin=self.output("run", "path:4", "--trace", "-"))["verdict"], "explored")
        found = self.output("verify", "--algorithm", "bipartite", "--without", "entry", "--counterexample", "-", code=1)
        self.assertEqual(self.result("run", "-", stdin=found, code=1)["verdict"], "non-terminating")

    def test_an_unfinished_trace_is_undecided(self):
        trace = self.folder / "trace.json"
        run("run", "grid:3x4", "--algorithm", "bipartite", "--max-rounds", 5000, "--trace", trace)
        self.assertEqual(self.result("check", trace, code=3)["verdict"], "round-limit")

    def test_judges_a_trace_written_by_hand(self):
        for moves, verdict in [([[0], []], "explored"), ([[0], [0]], "collision"), ([[-1], []], "unvisited"), ([[], [1]], "bad-port")]:
            trace = json.dumps(LINE | {"pebbles": [None] * 3, "moves": moves})
            code = 0 if verdict == "explored" else 1
            self.assertEqual(self.result("check", "-", stdin=trace, code=code)["verdict"], verdict)

    def test_an_instance_is_no_trace(self):
        self.refuses("moves", "check", "-", stdin=json.dumps(LINE))
