"""What the tests of models by definitions share."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()
CASES = ROOT / "tests/cases"

NARROWING = "engine=narrowing,given_limit=3000"
GROUND_MODELS = "engine=ground_models,given_limit=30"

NATURALS = """tff(t,type-datatype,nat: $tType).
tff(t,type-datatype_constructor,z: nat). tff(t,type-datatype_constructor,s: nat > nat).
"""


def result_of(problem, *options):
    run = subprocess.run([BUILD / "margay", "-", "--json", *options], input=problem,
                         capture_output=True, text=True)
    result = json.loads(run.stdout)
    assert "worker-fault" not in run.stdout and not result["error"], run.stdout + problem
    return result


def failing_values(result):
    return {each["name"]: each["value"] for each in result["model"]["fails_for"]}


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def verdict(self, problem, option="--check-model"):
        """What the checker says of the certificate in the folder."""
        command = [BUILD / "margay-check", option, self.folder / "out"]
        if problem is not None:
            (self.folder / "problem.p").write_text(problem)
            command += ["--problem", self.folder / "problem.p"]
        return subprocess.run(command, capture_output=True, text=True).stdout

    def disproof(self, problem, strategy):
        """Both checkers accept it."""
        result = result_of(problem, "--strategy", strategy, "--model", self.folder / "out")
        self.assertIn(result["status"], ("CounterSatisfiable", "Satisfiable"), result)
        self.assertEqual(result["model"]["kind"], "definitions")
        self.assertIn("status Success", self.verdict(problem))
        if shutil.which("lambdapi") is None:
            print("*** SKIPPED: checks that need lambdapi, which is not on the PATH")
        else:
            run = subprocess.run(["lambdapi", "check", self.folder / "out/model.lp"],
                                 capture_output=True, text=True)
            self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
        return result
