"""verify, merge, impossibility and certify."""

import json
import shlex
import subprocess

from harness import ROOT, CommandTest, run

KEYS = ("verdict", "graphs", "instances", "exhaustive", "all_delays")


def summary(report):
    return tuple(report[key] for key in KEYS)


class Verify(CommandTest):
    def test_all_three_algorithms_up_to_five_nodes_and_six_edges(self):
        for algorithm, graphs, instances in [("tandem", 22, 18_143), ("three-colour", 22, 18_143), ("bipartite", 10, 1_247)]:
            report = self.result("verify", "--algorithm", algorithm, "--nodes", "2..5", "--max-edges", 6)
            self.assertEqual(summary(report), ("verified", graphs, instances, True, True))

    def test_without_reuse_the_report_is_the_same_but_a_checkpoint_must_be_its_own(self):
        for search, code in ((("--nodes", "2..4"), 0), (("--algorithm", "three-colour", "--without", "signal"), 1)):
            self.assertEqual(self.result("verify", *search, code=code), self.result("verify", *search, "--no-reuse", code=code))
        search = ("verify", "--nodes", 4, "--checkpoint", self.folder / "state")
        for flags in (["--no-reuse"], ["--no-reuse"], []):
            self.output(*search, *flags)
        self.refuses("has used results again", *search, "--no-reuse")

    def test_finds_the_kept_counterexample_of_each_repair(self):
        files = sorted((ROOT / "examples/counterexamples").glob("*.json"))
        self.assertEqual(len(files), 6)
        for path in files:
            kept = json.loads(path.read_text())
            found = self.folder / path.name
            report = self.result("verify", "--algorithm", kept["algorithm"], "--without", path.stem, "--counterexample", found, code=1)
            self.assertEqual(report["counterexample"], kept)
            self.assertEqual(self.result("run", found, code=1)["verdict"], report["failure"]["verdict"])

    def test_reads_a_stream_from_geng(self):
        stream = subprocess.run(["nauty-geng", "-cq", "4"], capture_output=True, check=True).stdout
        self.assertEqual(summary(self.result("verify", "-", stdin=stream)), ("verified", 6, 1284, True, True))
        done = run("verify", "-", "--algorithm", "bipartite", "--json", stdin=stream)
        self.assertEqual(json.loads(done.stdout)["instances"], 60)
        self.assertIn("left out 3 graphs", done.stderr)

    def test_a_sample_is_called_one(self):
        self.assertEqual(summary(self.result("verify", "grid:3x3", "--sample", 2)), ("verified", 1, 144, False, True))
        self.assertIn("for this sample only", self.output("verify", "grid:3x3", "--sample", 2))

    def test_a_search_of_more_than_a_day_is_declined(self):
        for source in (["--nodes", "7"], ["--nodes", "12"], ["grid:20x20"]):
            done = run("verify", *source, "--json")
            self.assertEqual((done.returncode, json.loads(done.stdout)["verdict"]), (3, "undecided"))
            self.assertRegex(done.stderr, "a day.*--sample")

    def test_a_failure_in_a_huge_search_is_said_saved_and_shrunk(self):
        found = self.folder / "-it's $(bad).json"
        for grid in ("grid:4x4", "grid:3x4"):
            search = ("verify", grid, "--algorithm", "three-colour", "--without", "signal")
            done = run(*search, "--counterexample", found)
            self.assertEqual(done.returncode, 1)
            self.assertIn("found a failure", done.stderr)
            self.assertIn("there may be a smaller one", done.stdout)
            replay = shlex.split(done.stdout.splitlines()[-1])
            self.assertEqual(replay[2:4], ["run", str(found)])
            self.assertEqual(self.result("run", found, code=1)["nodes"], 5)
            report = self.result(*search, "--threads", 1, code=1)
            self.assertEqual((report["smallest"], report["exhaustive"]), (False, False))
            self.assertEqual(report["counterexample"], json.loads(found.read_text()))
        self.assertEqual(len(self.output(*search, "--counterexample", "-", code=1).split('"format"')), 2)

    def test_a_named_graph_is_not_left_out_in_silence(self):
        for limit in (("--max-edges", 3), ("--nodes", 3)):
            done = run("verify", "path:3", "complete:4", *limit)
            self.assertRegex(done.stdout, f"left out +1 graph that {limit[0]} excludes: complete:4")
            self.assertIn("left out 1 graph", done.stderr)
            self.refuses(limit[0], "verify", "complete:4", *limit)

    def test_a_shard_counts_only_the_graphs_that_it_meets(self):
        self.assertEqual(summary(self.result("verify", "--nodes", 4, "--shard", "1284/2000"))[1:3], (0, 0))
        self.assertEqual(summary(self.result("verify", "--nodes", 4, "--shard", "7/2000"))[1:3], (1, 1))
        empty = self.result("verify", "--nodes", 4, "--shard", "1284/2000")
        self.assertEqual((empty["verdict"], empty["all_delays"]), ("undecided", False))
        shards = [self.file(f"{i}.json", self.output("verify", "path:2", "--shard", f"{i}/2", "--json")) for i in (0, 1)]
        self.assertEqual(self.result("merge", *shards)["verdict"], "verified")
        self.assertIn("nothing to verify", self.output("verify", "--nodes", 4, "--shard", "1284/2000"))

    def test_bad_usage_names_the_cause(self):
        self.refuses("--nodes", "verify", "--nodes", "1")
        self.refuses("--nodes", "verify", "--nodes", "5..3")
        self.refuses("--shard", "verify", "--shard", "2/2")
        self.refuses("no connected graph", "verify", "--nodes", "5", "--max-edges", 3)
        self.refuses("odd cycle", "verify", "cycle:5", "--algorithm", "bipartite")
        self.refuses("--largest-component", "verify", self.file("two.txt", "a b\nc d\n"))


class Merge(CommandTest):
    def shards(self, *search):
        return [self.file(f"{index}.json", run("verify", *search, "--shard", f"{index}/3", "--json").stdout) for index in range(3)]

    def test_gives_the_report_of_one_search(self):
        for code, search in [(0, ("--nodes", "2..4")), (1, ("--algorithm", "three-colour", "--without", "signal"))]:
            merged = self.output("merge", *reversed(self.shards(*search)), "--json", code=code)
            self.assertEqual(merged, self.output("verify", *search, "--json", code=code))

    def test_takes_a_report_that_another_tool_reformatted(self):
        shards = self.shards("grid:2x2")
        shards[0].write_text(json.dumps(json.loads(shards[0].read_text()), indent=2, sort_keys=True), "utf-16")
        self.assertEqual(self.result("merge", *shards)["verdict"], "verified")

    def test_refuses_what_is_missing_repeated_or_damaged(self):
        shards = self.shards("--nodes", "4")
        self.refuses("missing: 2", "merge", *shards[:2])
        self.refuses("repeated", "merge", *shards, shards[0])
        self.refuses("not a report", "merge", ROOT / "examples/counterexamples/park.json")
        text = shards[1].read_text()
        shards[1].write_text(text.replace('"worst_rounds":', '"worst_rounds":1'))
        self.refuses("1.json: this report is damaged", "merge", *shards)
        shards[1].write_text(text[:100])
        self.refuses("1.json:1:", "merge", *shards)


class Theorems(CommandTest):
    def test_impossibility(self):
        result = self.result("impossibility")
        self.assertEqual((result["verdict"], len(result["cases"])), ("verified", 34))
        self.assertIn("Caveat", self.output("impossibility"))
        self.refuses("one colour", "impossibility", "--algorithm", "tandem")

    def test_certify(self):
        result = self.result("certify", "--nodes", "2..6")
        self.assertEqual([size["graphs"] for size in result["sizes"]], [1, 1, 3, 5, 17])
        self.assertEqual(result["sizes"][-1]["walks"], 68_845 // 5)
