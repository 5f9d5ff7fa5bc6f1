"""Each line of an explanation, as it is printed, can be proved from the lines that it cites."""

import unittest

from reading import lines_of, obligations
from support import MODAL, ROOT, boxes, doubling, example, margay, pigeons


class StepsFollowTest(unittest.TestCase):
    def expect_steps_to_follow(self, problem, *options):
        output = margay(problem, "--explain", *options)
        self.assertRegex(output, "SZS status (Theorem|Unsatisfiable)")
        self.assertEqual(lines_of(output)[-1].statement, "Contradiction")
        for number, step in obligations(output):
            self.assertIn("SZS status Theorem", margay(step), f"line {number} of\n{output}")
        return output

    def test_every_rule(self):
        for path in sorted((ROOT / "tests" / "rules").glob("*.p")):
            if path.stem in ("Arith", "Law"):
                continue  # The lines are read back without the meaning of their numbers.
            with self.subTest(path.stem):
                self.expect_steps_to_follow(path.read_text())

    def test_invented_sets(self):
        self.expect_steps_to_follow(example("cantor"))
        for name in ("image-set", "two-step-induction"):
            self.expect_steps_to_follow((ROOT / "tests" / "techniques" / f"{name}.p").read_text())

    def test_cases(self):
        output = self.expect_steps_to_follow(pigeons(2), "--strategy", "split=all")
        self.assertIn("In case", output)

    def test_a_symbol_that_several_steps_choose(self):
        output = self.expect_steps_to_follow("""
            fof(a,axiom,r | ?[X]: p(X)). fof(b,axiom,~r | ?[X]: p(X)).
            fof(c,axiom,![X]: (p(X) => q)). fof(g,conjecture,q).""", "--strategy", "default")
        self.assertIn("Take x such that p(x), if there is one", output)

    def test_modal_proofs_of_both_engines(self):
        for strategy in ("default", "engine=tableau"):
            output = self.expect_steps_to_follow(boxes(3), "--strategy", strategy)
            self.assertIn("w0 ⊨ ¬(□□□(p ∧ q) ⇒ □□□p)", output)
            statements = [line.statement for line in lines_of(output)]
            self.assertEqual(len(set(statements)), len(statements), output)

    def test_domains_that_grow(self):
        output = self.expect_steps_to_follow(
            MODAL.format("cumulative", "K")
            + "tff(g,conjecture,([.] (![Thing]: p(Thing))) => (![Thing]: [.] p(Thing))).")
        self.assertIn("□(∀Thing. p(Thing)) ⇒ (∀Thing. □p(Thing))", output)
        self.assertNotRegex(output, r"\b(\w+) := \w+, \1 :=")

    def test_abbreviations(self):
        self.assertIn("where t1(X) is", self.expect_steps_to_follow(doubling(7)))
        output = self.expect_steps_to_follow(boxes(12), "--strategy", "engine=tableau")
        self.assertIn("where t1 is □", output)

    def test_a_wrong_citation_is_noticed(self):
        output = margay(example("cantor"), "--explain", "--strategy", "default")
        last = list(obligations(output.replace("[from 6 and 8]", "[from 6]")))[-1]
        self.assertIn("SZS status CounterSatisfiable", margay(last[1]))
