"""A newcomer's mistakes get one plain sentence. tests/programs/mistakes.cpp has those that compile."""

import json
import os
import re
import subprocess

from harness import ROOT, CommandTest, run, users_program

MISTAKES = users_program("mistakes")


class WhenRun(CommandTest):
    def verify(self, algorithm, code, graph="path:3"):
        return self.output("verify", graph, "--algorithm", algorithm, code=code, program=MISTAKES)

    def test_a_loop_is_named_with_its_rewrite_and_no_flag(self):
        for algorithm, graph in (("poll", "path:3"), ("deadlock", "complete:4")):
            printed = self.verify(algorithm, 3, graph)
            self.assertIn("Poll seems to loop for ever", printed)
            self.assertIn("co_return Poll{};", printed)
            self.assertIn("Move only the loop", printed)
            self.assertIn("`round_bound`", printed)
            self.assertNotIn("--max", printed)
        self.assertIn("verified", self.verify("rewritten", 0))

    def test_a_count_without_bound_is_named(self):
        self.assertIn("If a member keeps changing", self.verify("count", 3))

    def test_a_recursion_without_end_is_named(self):
        self.assertIn("Slips, helper dig, seems to recurse for ever", self.verify("bottomless", 3))

    def test_a_loop_hides_no_failure_beside_it(self):
        self.assertIn("takes port 9", self.verify("deadlock-or-bump", 1))

    def test_run_names_a_loop_but_not_after_a_low_limit(self):
        command = ("run", "path:3", "--algorithm", "deadlock", "--max-rounds")
        self.assertIn("Poll seems to loop", self.output(*command, 10**6, code=3, program=MISTAKES))
        self.assertNotIn("seems to loop", self.output(*command, 10, code=3, program=MISTAKES))

    def test_each_slip_has_its_sentence(self):
        for algorithm, sentence in {
            "no-return": "in NoReturn: it reached its end without `co_return stop;`",
            "no-value": "in Slips, helper look: it reached its end without `co_return` and a value",
            "action": "Slips made an action or called a helper without `co_await`",
            "helper": "Slips made an action or called a helper without `co_await`",
            "spin": "it made a million actions and awaited none",
            "just-past": "the oracle wrote to pebbles[3], but there are only 3 nodes",
        }.items():
            self.assertIn(sentence, self.verify(algorithm, 1))

    def test_verified_names_a_pattern_exactly_if_the_compiler_gets_it_wrong(self):
        program = users_program("miscompiled")
        is_faulty = run("run", "path:2", "--algorithm", "do-continue", program=program).returncode != 0
        self.assertEqual("`continue` in a do-while" in self.output("verify", "path:2", program=program),
                         is_faulty)
        shard = self.output("verify", "path:2", "--shard", "0/1", "--json", program=program)
        self.assertEqual("`continue`" in self.output("merge", self.file("shard", shard)), is_faulty)
        self.assertNotIn("warning", self.output("verify", "path:2", "--algorithm", "tandem", program=program))

    def test_an_oracles_error_names_the_users_nodes(self):
        command = ("run", self.file("abc.edges", "a b\nb c\n"), "--starts", "c", "b", "--algorithm")
        self.assertIn("no port 1 at node c", self.output(*command, "second-port", code=1, program=MISTAKES))
        self.assertIn("its node 1 is your b", self.output(*command, "complain", code=1, program=MISTAKES))

    def test_a_crash_comes_with_an_instance_that_repeats_it(self):
        for algorithm, who in (("far-past", "the oracle"), ("crash", "an agent"), ("overflow", "an agent")):
            done = run("verify", "--nodes", 4, "--algorithm", algorithm, program=MISTAKES)
            self.assertEqual(done.returncode, 1, done.stderr)
            self.assertIn(f"{who} crashed", done.stderr)
            instance = re.search(r'^\{"format".*', done.stderr, re.M)[0]
            self.assertEqual(len(json.loads(instance)["ports"]), 4)
            self.assertIn(f"{who} crashed", run("run", "-", stdin=instance, program=MISTAKES).stderr)


class WhenCompiled(CommandTest):
    ABOUT = 'static constexpr About about{"Mine"};'
    RUN = "Routine run(Agent) const { co_return stop; }"

    def errors_for(self, members):
        source = self.file("mine.cpp", f"""#include <pebblewalk/agent.hpp>
            using namespace pebblewalk;
            class Secret {{ std::vector<int> hidden; }};
            struct Other {{ {self.ABOUT} {self.RUN} }};
            struct Mine {{ {members} }};
            RoutineValue used = Mine{{}};""")
        command = [os.environ.get("CXX", "c++"), "-std=c++20", "-fsyntax-only", f"-I{ROOT}/include", source]
        printed = subprocess.run(command, capture_output=True, text=True, check=False).stderr
        return [line for line in printed.splitlines() if "error:" in line]

    def test_plain_members_need_no_equality(self):
        self.assertEqual(self.errors_for(f"{self.ABOUT} std::vector<Port> ports; bool on; {self.RUN}"), [])

    def test_each_mistake_is_one_error(self):
        for members, sentence in {
            self.RUN: "this routine needs a member `static constexpr About about",
            self.ABOUT: "this routine needs `Routine run(Agent agent) const`",
            f"{self.ABOUT} Secret secret; {self.RUN}": "it and each of its members need `bool operator==",
            f"{self.ABOUT} Secret secret; {self.RUN} bool operator==(const Mine&) const = default;":
                "it and each of its members need `bool operator==",
            f"{self.ABOUT} Routine run(Agent) const {{ co_await Other{{}}; co_return stop; }}":
                "a routine cannot be awaited",
        }.items():
            errors = self.errors_for(members)
            self.assertEqual(len(errors), 1, errors)
            self.assertIn(sentence, errors[0])
