"""The info command, generators, and the flags that make one instance of a graph."""

import json

from harness import ROOT, CommandTest, run


class Info(CommandTest):
    def counts(self, *arguments, **options):
        info = self.result("info", *arguments, **options)
        return info["nodes"], info["edges"], info["components"], info["bipartite"]

    def test_generators(self):
        for source, nodes, edges, bipartite in (
            ("path:5", 5, 4, True), ("cycle:5", 5, 5, False), ("star:1e2", 100, 99, True),
            ("complete:5", 5, 10, False), ("complete-bipartite:2x3", 5, 6, True),
            ("Complete_Bipartite:2,3", 5, 6, True), ("grid:4x3", 12, 17, True), ("grid:12", 12, 17, True),
            ("lollipop:4x2", 6, 8, False), ("tree:30", 30, 29, True), ("random:30", 30, 60, False),
            ("random-connected:6x15", 6, 15, False), ("random:300,310", 300, 310, False),
        ):
            with self.subTest(source):
                self.assertEqual(self.counts(source), (nodes, edges, 1, bipartite))

    def test_bad_generators(self):
        for source, cause in (("gird:3x3", "the generators are"), ("grid:3x", "grid:WxH"), ("cycle:2", "at least 3"),
                              ("path:1", "at least 2"), ("path:10^12", "limit"), ("complete:100000", "limit"),
                              ("random:5x11", "from 4 to 10"), ("path:9..3", "upward")):
            with self.subTest(source):
                self.refuses(cause, "info", source)

    def test_says_which_algorithms_apply(self):
        self.assertEqual(self.result("info", "cycle:5")["algorithms"], ["tandem", "three-colour", "relay"])
        self.assertRegex(self.output("info", "cycle:5"), r"bipartite +does not apply: .*cycle")
        self.assertRegex(self.output("info", "cycle:6"), r"bipartite +applies")

    def test_a_disconnected_graph(self):
        edges = "a b\nb c\nc a\nd e\ne f\nf g\n"
        self.assertEqual(self.counts("-", stdin=edges), (7, 6, 2, False))
        self.assertEqual(self.counts("-", "--largest-component", stdin=edges), (4, 3, 1, True))
        self.assertIn("No algorithm applies", self.output("info", "-", stdin=edges))
        self.refuses("standard input: the graph is not connected", "place", "-", stdin=edges)

    def test_missing_files(self):
        self.refuses("No such file", "info", self.folder / "absent.txt")
        self.refuses("Is a directory", "info", self.folder)

    def test_the_example_map_is_connected(self):
        self.assertEqual(self.counts(ROOT / "examples" / "warehouse.map")[2:], (1, True))


class InstanceFlags(CommandTest):
    # The oracle would never lay these pebbles.
    PEBBLES = ["red", "red", "red"]
    INSTANCE = {"format": "pebblewalk", "version": 1, "ports": [[2], [2], [0, 1]], "starts": [0, 1], "delay": 4,
                "algorithm": "three-colour", "without": ["all"], "pebbles": PEBBLES}

    def placed(self, *flags, **changes):
        done = run("place", "-", "--json", *flags, stdin=json.dumps(self.INSTANCE | changes))
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(done.stdout), done.stderr

    def test_pebbles_stay_while_their_setting_does(self):
        for flags in ((), ("--delay", "-7"), ("--starts", 0, 1), ("--algorithm", "three-color")):
            instance, notes = self.placed(*flags)
            self.assertEqual((instance["pebbles"], instance["without"]), (self.PEBBLES, ["all"]))
            self.assertNotIn("dropped", notes)
        self.assertEqual(self.placed("--delay", "-7")[0]["delay"], -7)

    def test_pebbles_go_when_their_setting_changes(self):
        for flags in (("--starts", 1, 0), ("--ports", "random"), ("--algorithm", "tandem")):
            instance, notes = self.placed(*flags)
            self.assertNotEqual(instance["pebbles"], self.PEBBLES)
            self.assertIn("pebbles are dropped", notes)
        self.assertFalse(self.placed("--algorithm", "tandem")[0].get("without"))

    def test_an_unknown_algorithm_needs_overriding(self):
        self.refuses("--algorithm overrides", "place", "-", stdin=json.dumps(self.INSTANCE | {"algorithm": "mine"}))
        self.assertEqual(self.placed("--algorithm", "tandem", algorithm="mine")[0]["algorithm"], "tandem")

    def test_the_largest_component_keeps_starts_pebbles_and_numbers(self):
        instance, _ = self.placed("--largest-component", ports=[[], [3], [3], [1, 2]], starts=[2, 1],
                                  pebbles=[None, "red", None, "blue"])
        self.assertEqual((instance["starts"], instance["pebbles"], instance["names"]),
                         ([1, 0], ["red", None, "blue"], ["1", "2", "3"]))

    def test_starts_by_id_or_label(self):
        graph = self.file("towns.net", '*Vertices 3\n1 "Springfield"\n2 "Springfield"\n3 "Shelbyville"\n'
                                       "*Edges\n1 2\n2 3\n")
        self.assertEqual(self.result("place", graph, "--starts", "Shelbyville", 2)["starts"], [2, 1])
        self.assertEqual(self.result("place", graph, "--starts", "Springfield (1)", 3)["starts"], [0, 2])
        self.refuses("ambiguous", "place", graph, "--starts", "Springfield", 3)
        self.refuses("did you mean 'Shelbyville'", "place", graph, "--starts", "shelbyvile", 1)
        self.refuses("must differ", "place", graph, "--starts", "Shelbyville", 3)
        self.refuses("no node '9'", "place", "path:9", "--starts", 0, 9)
        self.assertEqual(self.result("place", "grid:3x2", "--starts", "2,0", "0,1")["starts"], [2, 3])

    def test_the_seed_decides_random_graphs_and_ports(self):
        for flags in (("random:20",), ("complete:6", "--ports", "random")):
            one, again, other = (self.result("place", *flags, "--seed", seed)["ports"] for seed in (1, 1, 2))
            self.assertEqual(one, again)
            self.assertNotEqual(one, other)

    def test_a_separator_outside_ascii_is_refused(self):
        table = self.file("sep.csv", "sep=§\na§b\nb§c\n")
        self.refuses("line 1: 'sep=§' names a separator outside ASCII", "info", table)
