"""Why3 proves goals through Margay, with the configuration that is installed."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("MARGAY_BUILD", HERE.parents[1] / "build")).absolute()


class Why3Test(unittest.TestCase):
    def verdicts(self, module, seconds):
        if shutil.which("why3") is None:
            print("*** SKIPPED: checks that need why3, which is not on the PATH")
            self.skipTest("no why3")
        home = self.enterContext(tempfile.TemporaryDirectory())
        run = subprocess.run(
            ["why3", "--extra-config", BUILD / "why3.conf", "prove", "-P", "Margay",
             "-t", str(seconds), HERE / "goals.mlw", "-T", module],
            env={**os.environ, "HOME": home, "PATH": f"{BUILD}:{os.environ['PATH']}"},
            text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        verdicts = re.findall(r"Prover result is: (\w+)", run.stdout)
        self.assertTrue(verdicts, run.stdout)
        return verdicts

    def test_true_goals_are_valid(self):
        self.assertEqual(self.verdicts("True", 20), ["Valid"] * 3)

    def test_true_goals_with_integer_constants_are_valid(self):
        self.assertEqual(self.verdicts("TrueOfIntegers", 20), ["Valid"] * 5)

    def test_false_goals_are_not(self):
        verdicts = self.verdicts("False", 1)
        self.assertEqual(len(verdicts), 4)
        self.assertLessEqual(set(verdicts), {"Unknown", "Timeout"})
