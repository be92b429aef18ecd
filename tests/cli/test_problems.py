"""Other problems than the preprint's, through every command."""

import csv
import io
import json
import xml.etree.ElementTree as xml

from harness import ROOT, CommandTest, run, users_program

TREASURE, EXPLORER, RENDEZVOUS, NEIGHBOURS = map(
    users_program, ("treasure", "explorer", "rendezvous", "neighbours"))


class Examples(CommandTest):
    def worst_rounds(self, program, sizes, *options):
        return [self.result("verify", "--nodes", n, *options, program=program)["worst_rounds"] for n in sizes]

    def test_each_is_short(self):
        for name in ("treasure", "explorer", "rendezvous"):
            self.assertLess(len((ROOT / "examples" / name / f"{name}.cpp").read_text().splitlines()), 100)

    def test_treasure_hunt(self):
        self.assertEqual(self.worst_rounds(TREASURE, (2, 3, 4)), [1, 3, 6])

    def test_exploration_without_n(self):
        report = self.result("verify", "--nodes", "2..4", program=EXPLORER)
        self.assertEqual((report["verdict"], report["instances"]), ("verified", 436))
        self.assertEqual(self.result("run", "path:50000", program=EXPLORER)["rounds"], 2 * 49999)

    def test_rendezvous(self):
        self.assertEqual(self.worst_rounds(RENDEZVOUS, range(3, 7)), [12, 18, 24, 30])
        self.assertEqual(self.worst_rounds(RENDEZVOUS, range(3, 7), "--algorithm", "once"), [4, 6, 8, 10])
        for n in range(3, 7):
            report = self.result(
                "verify", "--nodes", n, "--algorithm", "once-any-delay", code=1, program=RENDEZVOUS)
            self.assertEqual(report["counterexample"]["delay"], 1)


class Verify(CommandTest):
    def test_simultaneous_wake_up_is_not_all_delays(self):
        command = ("verify", "--nodes", 3, "--algorithm", "once")
        self.assertFalse(self.result(*command, program=RENDEZVOUS)["all_delays"])
        self.assertIn("with simultaneous wake-up", self.output(*command, program=RENDEZVOUS))

    def test_only_accepted_instances_are_claimed(self):
        self.assertEqual(self.result("verify", "path:3", program=NEIGHBOURS)["instances"], 4)
        self.assertIn("accepts", self.output("verify", "path:3", program=NEIGHBOURS).splitlines()[0])
        report = self.result("verify", "path:3", "--algorithm", "nowhere", code=3, program=NEIGHBOURS)
        self.assertEqual((report["verdict"], report["instances"]), ("undecided", 0))

    def test_a_shrunk_failure_keeps_its_target_and_replays(self):
        bad = self.folder / "bad.json"
        self.output("verify", "path:30", "--sample", 1, "--algorithm", "tire", "--counterexample", bad,
                    code=1, program=NEIGHBOURS)
        self.assertLessEqual(len(json.loads(bad.read_text())["ports"]), 5)
        self.assertEqual(self.result("run", bad, code=1, program=NEIGHBOURS)["verdict"], "not-found")

    def test_shards_merge_without_the_program(self):
        for program in (TREASURE, RENDEZVOUS, NEIGHBOURS):
            command = ("verify", "--nodes", "3..4", "--json")
            shards = [self.file(f"{i}.json", self.output(*command, "--shard", f"{i}/3", program=program))
                      for i in range(3)]
            whole = json.loads(self.output(*command, program=program))
            self.assertEqual(self.result("merge", *shards), whole)

    def test_shards_of_other_rules_do_not_merge(self):
        command = ("verify", "--nodes", 3, "--algorithm", "three-colour", "--json", "--shard")
        shards = [self.file("0.json", self.output(*command, "0/2")),
                  self.file("1.json", self.output(*command, "1/2", "--no-crossing"))]
        self.refuses("problem", "merge", *shards)


class NoCrossing(CommandTest):
    def test_three_colour_never_crosses(self):
        report = self.result("verify", "--nodes", "2..5", "--algorithm", "three-colour", "--no-crossing")
        self.assertEqual((report["verdict"], report["instances"]), ("verified", 2532287))

    def test_the_others_do_and_the_counterexample_keeps_the_rule(self):
        for algorithm in ("tandem", "bipartite"):
            report = self.result("verify", "--algorithm", algorithm, "--no-crossing", code=1)
            replay = self.result("run", "-", stdin=json.dumps(report["counterexample"]), code=1)
            self.assertEqual(replay["verdict"], "crossing")

    def test_check_draw_and_sweep_take_the_flag(self):
        trace = self.folder / "trace.json"
        self.output("run", "path:4", "--trace", trace)
        self.assertEqual(self.result("check", trace, "--no-crossing", code=1)["verdict"], "crossing")
        drawn = self.result("draw", trace, "--no-crossing", "-o", self.folder / "page.html")
        self.assertIn("cross", drawn["description"])
        swept = self.result("sweep", "path:4", "--no-crossing", code=1)
        self.assertEqual(swept["rows"][0]["verdict"], "crossing")


class Flags(CommandTest):
    def test_starts_and_labels_are_one_for_each_agent(self):
        for arguments in (("path:4", "--starts", 1), ("--starts", 1, "path:4")):
            self.assertIn("starts on 1,", self.output("run", *arguments, program=TREASURE))
        two = self.result("run", "path:4", "--starts", 2, 1, "--algorithm", "tandem", program=TREASURE)
        self.assertEqual(two["starts"], [2, 1])
        one = self.result("run", "path:4", "--algorithm", "tire", "--agent-labels", 2, program=NEIGHBOURS)
        self.assertEqual(one["labels"], [2])
        self.refuses("takes one node", "run", "path:4", "--starts", 1, 2, program=TREASURE)
        self.refuses("takes two nodes", "run", "path:4", "--starts", 1, program=NEIGHBOURS)
        self.refuses("both a start and", "run", "path:4", "--starts", 1, "--target", 1, program=TREASURE)
        self.refuses("from 1 to 3", "run", "cycle:4", "--agent-labels", 1, 4, program=RENDEZVOUS)


class Files(CommandTest):
    def trace_of(self, program, *arguments, code=0):
        return self.output("run", *arguments, "--trace", "-", code=code, program=program)

    def test_only_another_problem_makes_version_2(self):
        self.assertEqual(json.loads(self.output("run", "path:4", "--trace", "-"))["version"], 1)
        self.assertEqual(json.loads(self.trace_of(TREASURE, "path:4"))["version"], 2)

    def test_check_needs_no_program(self):
        for program, arguments, verdict, code in (
            (TREASURE, ("grid:3x3", "--starts", "1,1", "--target", "0,2"), "found", 0),
            (RENDEZVOUS, ("cycle:5", "--agent-labels", 3, 1, "--delay", -2), "met", 0),
            (NEIGHBOURS, ("path:5", "--algorithm", "each"), "explored", 0),
        ):
            trace = self.trace_of(program, *arguments, code=code)
            self.assertEqual(self.result("check", "-", stdin=trace, code=code)["verdict"], verdict)

    def test_check_says_that_it_cannot_judge_a_goal_of_ones_own(self):
        trace = self.trace_of(NEIGHBOURS, "path:5", "--algorithm", "apart")
        self.assertEqual(self.result("check", "-", stdin=trace, code=3)["verdict"], "unjudged")

    def test_a_bad_problem_is_refused_with_its_line(self):
        for version, fields, cause in (
            (1, '"problem": {"goal": "meet"}', "version"),
            (2, '"problem": {"goal": "gather"}', "must be one of explore"),
            (2, '"problem": {"radius": 2}', "does not know"),
            (2, '"problem": {"agents": 3}', "1 or 2 agents"),
            (2, '"problem": {"goal": "find"}, "target": 0', "both a start and the target; they must differ"),
            (2, '"problem": {"labels": 2}, "labels": [2, 2]', "must differ"),
        ):
            file = self.file("bad.json", f"""{{"format": "pebblewalk", "version": {version}, "starts": [0, 1],
                {fields}, "ports": [[2], [2], [0, 1]], "moves": [[], []]}}""")
            self.refuses(cause, "check", file)
            self.refuses("bad.json" if "must differ" in cause else "bad.json, line 2", "check", file)

    def test_an_instance_is_not_run_as_another_problem(self):
        instance = json.loads(self.output("place", "path:4", "--json", program=TREASURE))
        del instance["algorithm"], instance["pebbles"]
        self.refuses("problem", "run", "-", stdin=json.dumps(instance))


class Pictures(CommandTest):
    def test_a_figure_speaks_of_its_problem(self):
        def words(program, graph):
            self.output("draw", graph, "-o", self.folder / "figure.svg", program=program)
            return " ".join(xml.parse(self.folder / "figure.svg").getroot().itertext())

        self.assertIn("target", words(TREASURE, "grid:3x3"))
        self.assertNotIn("second", words(TREASURE, "grid:3x3"))
        self.assertIn("label 2", words(RENDEZVOUS, "cycle:4"))

    def test_a_sweep_has_the_problems_columns(self):
        printed = self.output("sweep", "path:3..4", "--csv", "-", program=TREASURE)
        rows = list(csv.DictReader(io.StringIO(printed)))
        self.assertEqual([(row["verdict"], row["target"], row["second_start"]) for row in rows],
                         [("found", "2", ""), ("found", "3", "")])


class Log(CommandTest):
    def lines(self, *arguments, **options):
        printed = self.output("run", *arguments, "--log", **options)
        return [" ".join(line.split()) for line in printed.split("\n\n")[0].splitlines()]

    def test_it_shows_what_each_agent_saw_and_did(self):
        self.assertIn("7 no | 1 2 none 1 AwaitLeader stays | 3 1 none none FindRoot > probe takes 0",
                      self.lines("path:4"))

    def test_a_wait_is_one_line(self):
        self.assertIn("(1-1000) no | 0 asleep | 3 1 none none Listen stays",
                      self.lines("path:4", "--delay", -1000))

    def test_a_note_stays_on_its_line(self):
        self.assertEqual(self.lines("path:2", "--algorithm", "tire", program=NEIGHBOURS)[1],
                         "1 | 0 1 none none Tire takes 0 | <b>move</b> 0 & label 1")

    def test_it_leaves_json_alone(self):
        done = run("run", "path:4", "--log", "--json")
        self.assertEqual(json.loads(done.stdout)["verdict"], "explored")
        self.assertIn("FindRoot", done.stderr)
