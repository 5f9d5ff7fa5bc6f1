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
PLUGIN = ("why3-thf.conf", "Margay-THF", "thf_goals.mlw")


class Why3Test(unittest.TestCase):
    def verdicts(self, module, seconds, setup=("why3.conf", "Margay", "goals.mlw")):
        if shutil.which("why3") is None:
            print("*** SKIPPED: checks that need why3, which is not on the PATH")
            self.skipTest("no why3")
        configuration, prover, goals = setup
        if not (BUILD / configuration).exists():
            print("*** SKIPPED: the printer plugin, which needs Why3's OCaml library")
            self.skipTest("no plugin")
        home = self.enterContext(tempfile.TemporaryDirectory())
        run = subprocess.run(
            ["why3", "--extra-config", BUILD / configuration, "prove", "-P", prover,
             "-t", str(seconds), HERE / goals, "-T", module],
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

    def test_the_plugin_keeps_functions_and_maps_the_library(self):
        self.assertEqual(self.verdicts("Integers", 20, PLUGIN), ["Valid"] * 8)
        self.assertEqual(self.verdicts("Reals", 20, PLUGIN), ["Valid"] * 3)

    def test_the_plugin_passes_algebraic_types_through(self):
        setup = (*PLUGIN[:2], "data_goals.mlw")
        self.assertEqual(self.verdicts("Lists", 20, setup), ["Valid"] * 7)

    def test_the_plugin_proves_no_false_goal(self):
        verdicts = self.verdicts("False", 1, PLUGIN)
        self.assertEqual(len(verdicts), 3)
        self.assertLessEqual(set(verdicts), {"Unknown", "Timeout"})
