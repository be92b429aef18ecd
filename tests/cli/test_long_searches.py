"""Checkpoints, interruptions and MPI ranks, with real processes."""

import json
import os
import shutil
import signal
import subprocess
import time
import unittest

from harness import PROGRAM, ROOT, CommandTest, run

SEARCH = ("verify", "--nodes", "5", "--max-edges", "8", "--threads", "1")


def examined(checkpoint):
    if not checkpoint.exists():
        return 0
    return sum(level["examined"] for level in json.loads(checkpoint.read_text())["search"]["levels"])


class Checkpoints(CommandTest):
    def interrupt(self, checkpoint, how):
        """Freezes the search until a checkpoint is due, so that no speed of the machine is assumed."""
        before = examined(checkpoint)
        command = [PROGRAM, *SEARCH, "--checkpoint", checkpoint, "--json"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
            process.stderr.readline()
            process.send_signal(signal.SIGSTOP)
            time.sleep(1.1)
            process.send_signal(signal.SIGCONT)
            while examined(checkpoint) == before and process.poll() is None:
                time.sleep(0.002)
            process.send_signal(how)
            process.communicate()
        self.assertFalse(json.loads(checkpoint.read_text())["finished"])
        self.assertGreater(examined(checkpoint), before)
        return process.returncode

    def test_a_search_that_is_interrupted_and_killed_ends_as_an_unbroken_one(self):
        checkpoint = self.folder / "state"
        self.assertEqual(self.interrupt(checkpoint, signal.SIGINT), 3)
        self.assertEqual(self.interrupt(checkpoint, signal.SIGKILL), -signal.SIGKILL)
        resumed = run(*SEARCH, "--checkpoint", checkpoint, "--json")
        self.assertIn("resuming after", resumed.stderr)
        self.assertEqual(resumed.stdout, self.output(*SEARCH, "--json"))

    def test_a_damaged_or_foreign_checkpoint_is_refused_and_kept(self):
        checkpoint = self.folder / "state"
        command = ("verify", "--nodes", "3", "--checkpoint", checkpoint)
        self.output(*command)
        good = checkpoint.read_text()
        self.refuses("another search", *command, "--algorithm", "three-colour")
        self.refuses("another search", *command, "--shard", "1/2")
        self.refuses("another search", *command, "--max-rounds", 99)
        self.assertEqual(checkpoint.read_text(), good)
        for bad in ("", "my thesis", good[:-30], good.replace('"rounds":', '"rounds":1'), "[" * 100_000):
            checkpoint.write_text(bad)
            self.refuses("left as it is", *command)
            self.assertEqual(checkpoint.read_text(), bad)


class Signals(CommandTest):
    """One instance of this search never ends, so a job that waited for it would hang."""

    ENDLESS = ("verify", "--nodes", "3", "--max-delay", "1e18", "--algorithm", "bipartite", "--without", "entry")

    def start(self, *search, **options):
        checkpoint = self.folder / "state"
        checkpoint.unlink(missing_ok=True)
        command = [PROGRAM, *search, "--checkpoint", checkpoint, "--json"]
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        while not checkpoint.exists() and process.poll() is None:
            time.sleep(0.002)
        return process

    def assert_reports(self, process):
        report, notes = process.communicate(timeout=60)
        self.assertEqual((process.returncode, json.loads(report)["finished"]), (3, False), notes)
        self.assertIn("resumes from the checkpoint", notes)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["state"])

    def test_each_signal_ends_the_job_with_a_report_however_often_it_comes(self):
        for how in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGUSR1, signal.SIGUSR2, signal.SIGXCPU):
            process = self.start(*self.ENDLESS, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))
            for _ in range(20):
                process.send_signal(how)
                time.sleep(0.001)
            self.assert_reports(process)

    def test_a_job_under_nohup_outlives_its_terminal_and_keeps_its_checkpoint_to_itself(self):
        process = self.start(*self.ENDLESS, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        process.send_signal(signal.SIGHUP)
        self.assertIn("at least", process.stderr.readline())
        self.refuses("in use by another job", *self.ENDLESS, "--checkpoint", self.folder / "state")
        process.terminate()
        self.assert_reports(process)

    def test_however_long_runs_a_search_that_would_be_declined(self):
        process = self.start("verify", "grid:4x4", "--however-long")
        state = self.folder / "state"
        saves = set()
        while len(saves) < 4 and process.poll() is None:
            saves.add(examined(state))
            time.sleep(0.05)
        process.terminate()
        report, notes = process.communicate(timeout=60)
        self.assertNotIn("more than a day", notes)
        self.assertEqual(json.loads(report)["instances"], examined(state))
        self.assertGreaterEqual(len(saves), 4)

    def test_a_sample_of_slow_instances_gets_an_estimate(self):
        process = self.start("verify", "grid:100x100", "--sample", "5")
        self.assertIn("on this machine", process.stderr.readline())


class Launchers(CommandTest):
    def verify(self, environment, *arguments):
        command = [PROGRAM, "verify", "path:3", *arguments]
        return subprocess.run(command, env={**os.environ, **environment}, capture_output=True, text=True, check=False)

    def test_processes_that_cannot_share_the_work_need_a_shard_each(self):
        launchers = [{"PMI_SIZE": "3"}, {"SLURM_STEP_NUM_TASKS": "3"}, {"SLURM_PROCID": "1"}, {"PMIX_RANK": "2"}]
        if not os.environ.get("PEBBLEWALK_WITH_MPI", "yes"):
            launchers.append({"OMPI_COMM_WORLD_SIZE": "3"})
        for environment in launchers:
            refused = self.verify(environment)
            self.assertEqual(refused.returncode, 2)
            self.assertIn("--shard I/N", refused.stderr)
            self.assertEqual(self.verify(environment, "--shard", "1/3").returncode, 0)

    def test_the_one_process_of_a_batch_script_is_not_refused(self):
        for environment in ({"SLURM_NTASKS": "4", "SLURM_PROCID": "0"}, {"OMPI_COMM_WORLD_SIZE": "1", "SLURM_PROCID": "3"}):
            self.assertEqual(self.verify(environment).returncode, 0)


class FilesOfVersionOne(CommandTest):
    """Every later release must open these unchanged."""

    FOLDER = ROOT / "tests/data/version-1"

    def test_trace(self):
        self.assertEqual(self.result("check", self.FOLDER / "trace.json")["verdict"], "explored")

    def test_reports(self):
        merged = self.result("merge", self.FOLDER / "shard-0.json", self.FOLDER / "shard-1.json")
        self.assertEqual(merged["instances"], 15)

    def test_checkpoint_that_holds_a_failure_in_a_large_level(self):
        checkpoint = shutil.copy(self.FOLDER / "checkpoint-with-failure.json", self.folder)
        search = ("verify", "grid:3x4", "--algorithm", "three-colour", "--without", "signal")
        self.assertEqual(self.result(*search, "--checkpoint", checkpoint, code=1)["failure"]["verdict"], "collision")

    def test_shards_that_finished_a_large_level_give_its_smallest_failure(self):
        merged = self.result("merge", *self.FOLDER.glob("failing-shard-*.json"), code=1)
        self.assertEqual((merged["instances"], merged["smallest"]), (4_478_976, True))

    def test_checkpoint(self):
        checkpoint = shutil.copy(self.FOLDER / "checkpoint.json", self.folder)
        done = run(*SEARCH, "--checkpoint", checkpoint, "--json")
        self.assertIn("resuming after", done.stderr)
        self.assertEqual(json.loads(done.stdout)["verdict"], "verified")


class FilesOfVersionTwo(CommandTest):
    """The same holds for these, which all forbid crossing."""

    FOLDER = ROOT / "tests/data/version-2"

    def test_instance(self):
        self.assertEqual(self.result("run", self.FOLDER / "instance.json", code=1)["verdict"], "crossing")

    def test_trace(self):
        checked = self.result("check", self.FOLDER / "trace.json")
        self.assertEqual((checked["verdict"], checked["problem"]["may_cross"]), ("explored", False))

    def test_reports(self):
        merged = self.result("merge", self.FOLDER / "shard-0.json", self.FOLDER / "shard-1.json")
        self.assertEqual((merged["instances"], merged["problem"]["may_cross"]), (15, False))

    def test_checkpoint(self):
        checkpoint = shutil.copy(self.FOLDER / "checkpoint.json", self.folder)
        search = ("verify", "--nodes", "5", "--max-edges", "9", "--algorithm", "three-colour", "--no-crossing")
        done = run(*search, "--checkpoint", checkpoint, "--json")
        self.assertIn("resuming after", done.stderr)
        self.assertEqual(done.stdout, self.output(*search, "--json"))


@unittest.skipUnless(os.environ.get("PEBBLEWALK_WITH_MPI") and shutil.which("mpirun"), "needs a build with MPI")
class Ranks(CommandTest):
    def with_ranks(self, *arguments, program=(PROGRAM, "verify"), **options):
        as_root = ["--allow-run-as-root"] if os.geteuid() == 0 else []
        on_this_machine = ["--oversubscribe", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"]
        return run(*as_root, *on_this_machine, "-n", 3, *program, *arguments, program="mpirun", **options)

    def test_three_ranks_give_one_report_the_same_as_one_process(self):
        for search in (("--nodes", "4"), ("--nodes", "4", "--shard", "1/2"), ("--algorithm", "bipartite", "--without", "entry"),
                       ("grid:3x4", "--algorithm", "three-colour", "--without", "signal")):
            alone = run("verify", *search, "--json")
            together = self.with_ranks(*search, "--json")
            self.assertEqual((together.returncode, together.stdout), (alone.returncode, alone.stdout))

    def test_the_ranks_share_the_work_and_standard_input(self):
        done = self.with_ranks("-", "--checkpoint", self.folder / "state", "--json", stdin="C~\n")
        self.assertEqual(json.loads(done.stdout)["instances"], 648)
        self.assertEqual([examined(self.folder / f"state.{rank}-of-3") for rank in range(3)], [216] * 3)

    def test_ranks_with_different_arguments_are_refused(self):
        for differing, cause in [
            ("path:3 --shard $rank/3", "shards"),
            ("path:$((3 + rank))", "graphs"),
            ("path:3 --without $(test $rank = 1 && echo none || echo park)", "repairs"),
            ("path:3 --max-delay $rank", "limits"),
        ]:
            script = f'rank=$OMPI_COMM_WORLD_RANK; exec "$0" verify --algorithm three-colour {differing}'
            done = self.with_ranks(program=("sh", "-c", script, PROGRAM))
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertRegex(done.stderr, "given different .*" + cause)

    def test_an_error_on_one_rank_ends_all(self):
        self.file("state.2-of-3", "damaged")
        done = self.with_ranks("--nodes", "3", "--checkpoint", self.folder / "state")
        self.assertEqual(done.returncode, 2)
        self.assertEqual(done.stderr.count("state.2-of-3"), 1)
