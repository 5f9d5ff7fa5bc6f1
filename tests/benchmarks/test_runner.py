"""The benchmark runner, through its command line, with the real prover and GNU parallel."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MARGAY = Path(os.environ.get("MARGAY_BUILD", ROOT / "build"), "margay").absolute()
EXAMPLES = ROOT / "benchmarks" / "examples"

sys.path.insert(0, str(ROOT / "benchmarks"))
from runner.scramble import scramble  # noqa: E402


def eventually(condition):
    for _ in range(3000):
        if found := condition():
            return found
        time.sleep(0.01)
    raise AssertionError("waited in vain")


class RunnerTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="runner test ")))
        self.problems = self.folder / "problems"
        self.problems.mkdir()
        for name in ("cantor.p", "trivial.p"):
            shutil.copy(EXAMPLES / name, self.problems)

    def start(self, *arguments, margay=MARGAY):
        command = [ROOT / "benchmarks" / "run", "-o", "r.jsonl", "--margay", margay, *arguments]
        return subprocess.Popen(command, cwd=self.folder, text=True,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def run_runner(self, *arguments, exit_code=0, margay=MARGAY):
        runner = self.start("--no-plot", *arguments, margay=margay)
        output = runner.communicate()[0]
        self.assertEqual(runner.returncode, exit_code, output)
        return output

    def test_released_results_are_reported_whole_and_left_as_they_are(self):
        sample = Path(__file__).with_name("results-format-1.jsonl")
        shutil.copy(sample, self.folder / "r.jsonl")
        report = self.run_runner()
        self.assertRegex(report, r"\| margay +\| 10 s, cores 1 +\| 2 +\| 2 +\|")
        self.assertRegex(report, r"--check --problem +\| 2 of 2")
        self.assertEqual((self.folder / "r.jsonl").read_bytes(), sample.read_bytes())

    def results(self):
        lines = map(json.loads, (self.folder / "r.jsonl").read_text().splitlines())
        return [line["result"] for line in lines if "result" in line]

    def assert_each_once(self, *labels):
        expected = [(label, f"problems/{name}") for label in labels
                    for name in os.listdir(self.problems)]
        self.assertCountEqual([(r["label"], r["problem"]) for r in self.results()], expected)

    def wrapped_margay(self, script):
        """A prover that runs `script` first."""
        path = self.folder / "wrapped"
        path.write_text(f"#!/bin/bash\nhere='{self.folder}'\n{script}\nexec '{MARGAY}' \"$@\"\n")
        path.chmod(0o755)
        return path

    def skip_loudly_without(self, program):
        if shutil.which(program) is None:
            print(f"*** SKIPPED: checks that need {program}, which is not on the PATH")
            self.skipTest(program)

    def skip_loudly_without_lambdapi_stdlib(self):
        probe = self.folder / "probe"
        probe.mkdir()
        (probe / "lambdapi.pkg").write_text("package_name = probe\nroot_path = Probe\n")
        base = ROOT / "stdlib-lp" / "base_stdlib.lp"
        imports = re.search(r"^require [^;]*;", base.read_text(), re.M)
        assert imports is not None
        (probe / "probe.lp").write_text(imports.group())
        run = subprocess.run(["lambdapi", "check", "probe.lp"], cwd=probe, capture_output=True)
        if run.returncode != 0:
            print("*** SKIPPED the check by Lambdapi: its standard library is not installed")
            self.skipTest("Lambdapi's standard library")

    def test_a_run_gives_results_tables_and_a_plot(self):
        runner = self.start("problems", "--stats")
        self.assertIn("## Summary", runner.communicate()[0])
        self.assertEqual(runner.returncode, 0)
        self.assert_each_once("margay")
        for result in self.results():
            self.assertEqual(result["status"], "Theorem")
            self.assertTrue(result["checks"]["check"]["accepted"])
            self.assertGreater(result["writing_seconds"], 0)
            self.assertEqual(result["rules"]["Input"][1], 1)
        self.assertIn("by rating", (self.folder / "r.md").read_text())
        self.assertIn(b"PNG", (self.folder / "r.png").read_bytes()[:4])

    def assert_accepted_by_lambdapi(self, option, bases):
        self.run_runner("problems/cantor.p", "--lambdapi", option)
        checks = self.results()[0]["checks"]
        self.assertCountEqual(checks, ["check", "problem", *bases])
        self.assertTrue(all(check["accepted"] for check in checks.values()))

    def test_lambdapi_checks_on_the_bundled_base(self):
        self.skip_loudly_without("lambdapi")
        self.assert_accepted_by_lambdapi("bundled", ["bundled"])

    def test_lambdapi_checks_on_both_bases(self):
        self.skip_loudly_without("lambdapi")
        self.skip_loudly_without_lambdapi_stdlib()
        self.assert_accepted_by_lambdapi("both", ["bundled", "stdlib"])

    def test_variants_of_one_prover_are_no_rivals(self):
        (self.folder / "list.tsv").write_text("problem\trating\nproblems/trivial.p\t1.00\n")
        self.run_runner("list.tsv", "-p", "margay", "-p", "other=margay --strategy lpo=on")
        report = (self.folder / "r.md").read_text()
        self.assertRegex(report, r"\| other +\|[^|]*\| 1 +\| 1 +\| 0 +\| 1 ")
        self.assertRegex(report, r"(?s)rated 1.00.*\| margay +\| problems/trivial.p")

    def test_a_wrong_answer_is_flagged(self):
        (self.folder / "list.tsv").write_text("problem\tstatus\nproblems/trivial.p\tSatisfiable\n")
        self.assertIn("WRONG", self.run_runner("list.tsv", exit_code=1))

    def test_a_refused_certificate_is_flagged_and_kept(self):
        vandal = self.wrapped_margay('[[ $1 == --check ]] && truncate -s -20 "$2/proof.lp"')
        self.assertIn("refused", self.run_runner("problems", margay=vandal, exit_code=1))
        self.assertTrue((self.folder / "r.faults/margay/cantor.p/certificate/proof.lp").exists())

    def test_a_disproof_is_checked_and_counted(self):
        output = self.run_runner(EXAMPLES / "symmetry.p", "--lambdapi", "none")
        self.assertRegex(output, r"\| margay +\|[^|]*\| 1 +\| 0 +\| 1 ")
        self.assertRegex(output, r"--check-model --problem +\| 1 of 1")

    def test_a_refused_model_is_flagged(self):
        vandal = self.wrapped_margay('[[ $1 == --check-model ]] && truncate -s -9 "$2/model.lp"')
        output = self.run_runner(EXAMPLES / "symmetry.p", margay=vandal, exit_code=1)
        self.assertIn("certificate refused (problem)", output)

    def test_cvc5_is_a_peer(self):
        self.skip_loudly_without("cvc5")
        output = self.run_runner(EXAMPLES / "symmetry.p", "-p", "cvc5")
        self.assertRegex(output, r"\| cvc5 +\|[^|]*\| 1 +\| 0 +\| 1 ")

    def test_a_release_without_models_still_runs(self):
        older = self.wrapped_margay(
            '[[ " $* " == *" --model "* ]] && echo "% unknown option --model" && exit 2')
        self.run_runner("problems/trivial.p", "--lambdapi", "none", margay=older)
        self.assertEqual(self.results()[0]["status"], "Theorem")

    def test_two_builds_take_turns_in_one_run(self):
        other = self.wrapped_margay('echo "% SZS status GaveUp for it"; exit 1')
        self.run_runner("problems/trivial.p", "-p", "margay", "-p", f"other='{other}'")
        self.assertEqual({result["label"]: result["status"] for result in self.results()},
                         {"margay": "Theorem", "other": "GaveUp"})
        self.assertIn("needs a label", self.run_runner("problems", "-p", "./wrapped", exit_code=2))
        self.assertIn("quotation", self.run_runner("problems", "-p", "x='./a", exit_code=2))
        self.assertIn("cannot find", self.run_runner("problems", "-p", "x=./none", exit_code=2))

    def test_a_prover_that_ignores_its_limit_is_stopped(self):
        sleeper = self.wrapped_margay("sleep 60")
        self.run_runner("problems", "-t", "0.1", margay=sleeper, exit_code=1)
        self.assertEqual([result["status"] for result in self.results()], ["Overrun"] * 2)

    def test_resuming_mends_a_torn_line_and_may_add_a_prover(self):
        self.run_runner("problems")
        path = self.folder / "r.jsonl"
        path.write_bytes(path.read_bytes()[:-30])
        self.run_runner("problems", "-p", "margay", "-p", "two=margay --cores 2")
        self.assert_each_once("margay", "two")

    def test_a_label_keeps_its_settings(self):
        self.run_runner("problems/trivial.p")
        self.assertIn("limit 10", self.run_runner("problems", "-t", "5", exit_code=2))

    def test_a_file_of_another_kind_is_left_alone(self):
        for text in ("mine", '{"format":"margay-results","version":0}\n'):
            (self.folder / "r.jsonl").write_text(text)
            self.run_runner("problems", exit_code=2)
            self.assertEqual((self.folder / "r.jsonl").read_text(), text)

    def test_a_scrambled_problem_keeps_its_meaning_and_nothing_else(self):
        (self.problems / "facts.ax").write_text(
            "thf(colour_type,type,colour: $tType). thf(red_type,type,'red': colour).\n"
            "thf(warm_type,type,warm: colour > $o). /* remark */\n"
            "thf(fact,axiom,!! @ warm,file('x.p',y),[remark(1.5)]).\n")
        problem = self.problems / "main.p"
        problem.write_text("% remark\ninclude('facts.ax').\nthf(goal,conjecture,~~(warm @ red)).")
        text = scramble(str(problem), "", 1)
        self.assertNotRegex(text, "remark|colour|red|warm|goal|include")
        self.assertNotEqual(text, scramble(str(problem), "", 2))
        self.run_runner("problems/main.p", "--scramble", "1")
        self.assertEqual(self.results()[0]["status"], "Theorem")

    def kill_a_job_and_resume(self, *arguments):
        stalls_once = self.wrapped_margay(
            'echo "$SSH_CONNECTION" >> "$here/connections"\n'
            'mkdir "$here/once" 2> /dev/null && echo $PPID $$ > "$here/once/ids" && exec sleep 60')
        ids = self.folder / "once" / "ids"
        runner = self.start("problems", "--no-plot", *arguments, margay=stalls_once)
        for process in eventually(lambda: ids.exists() and ids.read_text().split()):
            os.kill(int(process), signal.SIGKILL)
        self.assertIn("1 runs gave no result", runner.communicate()[0])
        self.assertEqual(len(self.results()), 1)
        self.run_runner("problems", *arguments, margay=stalls_once)
        self.assert_each_once("margay")

    def test_a_killed_job_is_run_again(self):
        self.kill_a_job_and_resume()

    def start_ssh_server(self):
        """On loopback, with keys of its own. Returns the command that logs in to it."""
        home = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for key in ("host", "user"):
            subprocess.run(["ssh-keygen", "-qt", "ed25519", "-N", "", "-f", home / key], check=True)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        (home / "server").write_text(
            f"ListenAddress 127.0.0.1:{port}\nHostKey {home}/host\nPidFile none\nStrictModes no\n"
            f"AuthorizedKeysFile {home}/user.pub\nAuthenticationMethods publickey\nUsePAM yes\n")
        (home / "known").write_text(f"[127.0.0.1]:{port} {(home / 'host.pub').read_text()}")
        (home / "client").write_text(
            f"HostName 127.0.0.1\nPort {port}\nIdentityFile {home}/user\nIdentitiesOnly yes\n"
            f"IdentityAgent none\nUserKnownHostsFile {home}/known\nBatchMode yes\n")
        if os.geteuid() == 0:
            os.makedirs("/run/sshd", exist_ok=True)
        server = self.enterContext(subprocess.Popen(
            ["/usr/sbin/sshd", "-D", "-f", home / "server", "-E", home / "log"]))
        self.addCleanup(server.terminate)
        eventually(lambda: (home / "log").exists() and "listening" in (home / "log").read_text())
        return f"ssh -F {home}/client node"

    def test_a_killed_job_is_run_again_over_ssh(self):
        self.skip_loudly_without("/usr/sbin/sshd")
        (self.folder / "hosts").write_text(f"2/{self.start_ssh_server()}\n")
        self.kill_a_job_and_resume("--hosts", "hosts", "--lambdapi", "none")
        for connection in (self.folder / "connections").read_text().splitlines():
            self.assertTrue(connection.startswith("127.0.0.1 "))
