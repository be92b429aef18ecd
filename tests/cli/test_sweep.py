import csv
import io
import json
from xml.etree import ElementTree

from harness import CommandTest

SVG = "{http://www.w3.org/2000/svg}"


class SweepTest(CommandTest):
    def rows(self, *arguments, **options):
        return list(csv.DictReader(io.StringIO(self.output("sweep", *arguments, "--csv", "-", **options))))

    def saved(self, name, **members):
        return self.file(name, json.dumps({"format": "pebblewalk", "version": 1, "delay": 0, **members}))

    def test_every_row_agrees_with_run(self):
        rows = self.rows("random-tree:7..8", "--algorithm", "tandem,three-colour", "--seed", "3", "--seed", "4",
                         "--delay", "-2,5", "--ports", "random")
        self.assertEqual(len({(row["graph"], row["algorithm"], row["seed"], row["delay"]) for row in rows}), 16)
        for row in rows:
            flags = [part for key in ("algorithm", "seed", "delay") for part in (f"--{key}", row[key])]
            result = self.result("run", row["graph"], *flags, "--ports", "random")
            for key in "verdict", "rounds", "nodes", "edges", "colours":
                self.assertEqual(row[key], str(result[key]))

    def test_the_result_depends_on_the_seed_and_not_on_the_threads(self):
        sweep = ["grid:3x3..5x5", "--ports", "random", "--seed", "1..6", "--delay", "-3..3"]
        rows = self.rows(*sweep, "--threads", 1)
        self.assertEqual(rows, self.rows(*sweep, "--threads", 7))
        self.assertGreater(len({row["rounds"] for row in rows if (row["nodes"], row["delay"]) == ("25", "0")}), 1)

    def test_a_computed_count_is_marked_and_equals_the_simulated_one(self):
        sweep = ["grid:4x4", "--algorithm", "bipartite,three-colour"]
        for simulated, computed in zip(self.rows(*sweep), self.rows(*sweep, "--max-rounds", 150), strict=True):
            self.assertEqual((simulated["verdict"], simulated["method"]), ("explored", "simulated"))
            self.assertEqual((computed["verdict"], computed["method"]), ("round-limit", "computed"))
            self.assertEqual(computed["rounds"], simulated["rounds"])

    def test_a_run_that_is_cut_short_is_undecided(self):
        [row] = self.result("sweep", "grid:4x4", "--max-rounds", 10, code=3)["rows"]
        self.assertEqual((row["method"], row["rounds_needed_at_least"]), ("lower-bound", "10"))

    def test_a_refused_graph_is_a_row(self):
        rows = self.rows("cycle:4..5", "--algorithm", "bipartite")
        self.assertEqual([row["verdict"] for row in rows], ["explored", "refused"])
        self.assertIn("bipartite", rows[1]["note"])
        self.refuses("nothing could be run", "sweep", "cycle:5", "--algorithm", "bipartite")

    def test_a_counterexample_keeps_its_algorithm_and_fails(self):
        signal = self.saved("signal.json", ports=[[4, 3], [4], [4], [0], [1, 0, 2]], starts=[1, 4], delay=1,
                            algorithm="three-colour", without=["signal"])
        [row] = self.rows(signal, code=1)
        self.assertEqual((row["verdict"], row["without"], row["delay"]), ("collision", "signal", "1"))
        self.assertEqual(self.rows(signal, "--algorithm", "tandem")[0]["verdict"], "explored")

    def test_flags_override_a_file_as_they_do_for_run(self):
        for spelling in "three-colour", "three-color":
            signal = self.saved("signal.json", ports=[[4, 3], [4], [4], [0], [1, 0, 2]], starts=[1, 4], delay=1,
                                algorithm=spelling, without=["signal"])
            for flags, verdict in [((), "collision"), (("--algorithm", "three-color"), "collision"),
                                   (("--algorithm", "three-colour"), "collision"),
                                   (("--without", "cover"), "explored"), (("--algorithm", "tandem"), "explored")]:
                code = int(verdict == "collision")
                [row] = self.rows(signal, *flags, code=code)
                result = self.result("run", signal, *flags, code=code)
                self.assertEqual((row["verdict"], row["rounds"], row["without"].split()),
                                 (verdict, str(result["rounds"]), result["without"]))

    def test_a_misspelt_algorithm_does_not_lose_its_repairs(self):
        signal = self.saved("signal.json", ports=[[4, 3], [4], [4], [0], [1, 0, 2]], starts=[1, 4], delay=1,
                            algorithm="Three-Colur", without=["signal"])
        for command in "sweep", "run":
            self.refuses("mend the name", command, signal, "--algorithm", "three-colour")
        self.assertIn("mend the name", self.rows(signal, "--algorithm", "all")[1]["note"])
        self.output("sweep", signal, "--algorithm", "three-colour", "--without", "signal", code=1)

    def test_names_stay_text(self):
        for names, expected in (["=1+1", '"q", 50%'], ["'=1+1", '"q", 50%']), (["@a", "-2+3"], ["'@a", "'-2+3"]):
            [row] = self.rows(self.saved("a,b.json", ports=[[1], [0]], starts=[0, 1], names=names))
            self.assertEqual([row["first_start"], row["second_start"]], expected)
            self.assertTrue(row["graph"].endswith("a,b.json"))

    def test_one_plot_shows_all_algorithms_in_the_order_of_their_growth(self):
        plot, table = self.folder / "growth.svg", self.folder / "growth.csv"
        summary = self.output("sweep", "grid:2x2..16x16+7", "--algorithm", "all", "--max-rounds", "2e4",
                              "--plot", plot, "--csv", table)
        self.assertEqual(summary, "12 runs: 8 explored, 4 computed but not simulated.\n")
        self.assertEqual(len(table.read_text().splitlines()), 13)
        height = {text.text: float(text.get("y")) for text in ElementTree.parse(plot).iter(SVG + "text")}
        self.assertLess(height["three-colour"], height["bipartite"])
        self.assertLess(height["bipartite"], height["tandem"])
        self.assertLessEqual({"rounds (log scale)", "computed exactly, not simulated"}, set(height))

    def test_counts_past_the_range_of_a_double_are_plotted(self):
        plot = self.folder / "huge.svg"
        [row] = self.rows("cycle:2400", "--algorithm", "three-colour", "--plot", plot)
        self.assertGreater(len(row["rounds"]), 309)
        self.assertNotRegex(plot.read_text(), r"\b(nan|inf)\b")

    def test_bad_usage_is_refused(self):
        self.refuses("at most 1,000,000 runs", "sweep", "path:2..2000", "--seed", "1..1000")
        self.refuses("at most 1,000,000 values", "sweep", "path:3", "--delay", "-1e18..1e18")
        self.refuses("--seed needs a whole number", "sweep", "path:3", "--seed", "1,,2")
        self.refuses("no algorithm of this sweep has a repair", "sweep", "path:3", "--without", "park")
        self.refuses("missing.gml", "sweep", "path:3", self.folder / "missing.gml")
        self.refuses("must end in one of .svg", "sweep", "path:3", "--plot", self.folder / "plot.png")
