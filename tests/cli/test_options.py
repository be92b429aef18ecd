"""What every command's options have in common."""

import re

from harness import CommandTest, run

COMMANDS = ("info", "place", "run", "check", "verify", "merge", "impossibility", "certify", "draw", "sweep")


class Options(CommandTest):
    def test_an_option_is_not_taken_for_a_value(self):
        self.refuses("--trace lacks a value", "run", "path:3", "--trace", "--json")
        self.refuses("--trace lacks a value", "run", "path:3", "--trace", "--jsn")
        self.refuses("--starts lacks a value", "run", "path:3", "--starts", "0", "--delay=1")
        self.refuses("--checkpoint lacks a value", "verify", "--checkpoint", "-h")
        self.assertEqual(self.result("run", "path:3", "--delay", "-5")["delay"], -5)

    def test_a_switch_may_be_given_as_false(self):
        self.assertEqual(self.output("run", "path:3", "--json=false", "--no-crossing=0"),
                         self.output("run", "path:3"))

    def test_numbers_are_taken_as_help_results_and_the_manual_spell_them(self):
        helps = "".join(run(command, "--help").stdout for command in COMMANDS)
        defaults = re.findall(r"N .*\(default: (\d[^)]*)\)", helps)
        self.assertGreaterEqual(len(defaults), 4)
        for spelling in defaults:
            self.output("run", "path:3", "--max-rounds", spelling)
        for spelling, delay in [("2 x 10^7", 20_000_000), ("5 × 10⁸", 500_000_000), ("−10¹⁸", -(10**18)),
                                ("1,000,000", 10**6), ("2.5e3", 2500)]:
            self.assertEqual(self.result("run", "path:3", "--delay", spelling)["delay"], delay)
        for spelling in ("1.000", "1,5", "2.55e1", "1e", "2 x", "10^", "1 000"):
            self.refuses("--delay needs a whole number", "run", "path:3", "--delay", spelling)

    def test_a_number_that_is_not_finite_is_refused(self):
        start = '{"ports": [[1], [0]], "starts": [0, 1], "pebbles": [null, null],\n'
        for word in ("Infinity", "-Infinity", "NaN"):
            self.refuses('line 2: "delay" must be', "run", self.file("i.json", f'{start}"delay": {word}}}'))
            self.refuses('line 2: "moves" must be',
                         "check", self.file("t.json", f'{start}"moves": [[{word}], []]}}'))
            self.refuses("g.json, line 1", "info", self.file("g.json", f'{{"edges": [[0, 1], [1, {word}]]}}'))
            weighted = self.file("w.json", f'{{"edges": [[0, 1, {word}], [1, 2, 3]]}}')
            self.assertEqual(self.result("info", weighted)["edges"], 2)

    def test_a_file_that_cannot_be_saved_does_not_lose_the_result(self):
        for command, shown in [(("run", "path:3", "--trace"), "explored"),
                               (("sweep", "path:3..4", "--csv"), "path:4")]:
            done = run(*command, "/dev/full")
            self.assertEqual(done.returncode, 2)
            self.assertIn(shown, done.stdout)
        done = run("sweep", "path:2..3", "--delay", "1..3", "--plot", self.link_to_full("a.tex"))
        self.assertEqual((done.returncode, done.stdout.count("path:3")), (2, 3))
        self.assertIn("a.tex", done.stderr)

    def link_to_full(self, name):
        (self.folder / name).symlink_to("/dev/full")
        return self.folder / name
