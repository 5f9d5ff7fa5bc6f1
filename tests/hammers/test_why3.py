"""Why3 proves goals through Margay."""

import unittest

from why3_runs import PLAIN, PLUGIN, output_of_why3, verdicts_in


class Why3Test(unittest.TestCase):
    def verdicts(self, setup, goals, module, seconds=20):
        return verdicts_in(output_of_why3(self, setup, goals, module, seconds))

    def test_true_goals_are_valid(self):
        self.assertEqual(self.verdicts(PLAIN, "goals.mlw", "True"), ["Valid"] * 3)

    def test_true_goals_with_integer_constants_are_valid(self):
        self.assertEqual(self.verdicts(PLAIN, "goals.mlw", "TrueOfIntegers"), ["Valid"] * 5)

    def test_false_goals_are_not(self):
        verdicts = self.verdicts(PLAIN, "goals.mlw", "False", 1)
        self.assertEqual(len(verdicts), 4)
        self.assertLessEqual(set(verdicts), {"Unknown", "Timeout"})

    def test_the_plugin_keeps_functions_and_maps_the_library(self):
        self.assertEqual(self.verdicts(PLUGIN, "thf_goals.mlw", "Integers"), ["Valid"] * 8)
        self.assertEqual(self.verdicts(PLUGIN, "thf_goals.mlw", "Reals"), ["Valid"] * 3)

    def test_the_plugin_passes_algebraic_types_through(self):
        self.assertEqual(self.verdicts(PLUGIN, "data_goals.mlw", "Lists"), ["Valid"] * 7)

    def test_the_plugin_proves_no_false_goal(self):
        verdicts = self.verdicts(PLUGIN, "thf_goals.mlw", "False", 1)
        self.assertEqual(len(verdicts), 3)
        self.assertLessEqual(set(verdicts), {"Invalid", "Unknown", "Timeout"})
