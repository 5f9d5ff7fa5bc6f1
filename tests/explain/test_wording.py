"""What --explain says of proofs and of models."""

import unittest

from reading import lines_of
from support import MODAL, boxes, chain, conjuncts, doubling, example, margay


class WordingTest(unittest.TestCase):
    def expect(self, problem, *phrases):
        output = margay(problem, "--explain")
        self.assertEqual(output.count("SZS status"), 1)
        self.assertTrue(all(row.startswith("% ") for row in output.splitlines()), output)
        text = " ".join(output.replace("\n%", "").split())
        for phrase in phrases:
            self.assertIn(phrase, text)
        return output

    def test_cantor_is_short_and_shows_the_diagonal(self):
        output = self.expect(example("cantor"), "Suppose that ∃F. ∀Y. ∃X. F X = Y",
                             "Take f such that", "Let s be {X | ¬f X X}", "with Y := s")
        self.assertLessEqual(len(lines_of(output)), 12)

    def test_the_problem_keeps_its_names(self):
        self.expect("""fof(men,axiom,![Man]: (man(Man) => mortal(Man))). fof(7,axiom,man('Plato')).
                       fof(g,conjecture,?[Who]: mortal(Who)).""",
                    "∀Man. man(Man) ⇒ mortal(Man) [axiom men]", "man('Plato') [axiom 7]", "∃Who.")

    def test_a_new_name_avoids_those_of_the_problem(self):
        self.expect("fof(a,axiom,![Y]: r(x,Y)). fof(g,conjecture,![X]: r(x,X)).",
                    "Take x1 such that ¬r(x, x1)")

    def test_a_modal_proof_hides_the_embedding(self):
        output = self.expect(example("anselm"), "W ⊨ perfection ⇒ □perfection", "w0 ⊨ ◇perfection",
                             "Take a world w1")
        self.assertNotRegex(output, "box|_definition|accessible|actual_world")

    def test_what_is_built_in(self):
        self.expect("tff(g,conjecture,$less($sum(1,1),3)).", "1 + 1 < 3", "[by arithmetic]",
                    "All numbers are of type $int.")
        self.expect('fof(g,conjecture,"a" != "b").', "[distinct objects differ]")

    def test_a_polymorphic_premise_names_its_instance(self):
        self.expect("""tff(p,type,p: !>[A:$tType]: (A > $o)). tff(c,type,c: $i).
                       tff(a,axiom,![A:$tType,X:A]: p(A,X)). tff(g,conjecture,p($i,c)).""",
                    "[axiom a, with A := $i]")

    def test_contradictory_premises(self):
        premises = "fof(a,axiom,p). fof(b,axiom,~p)."
        self.expect(premises, "So the premises cannot all be true.")
        self.expect(premises + "fof(g,conjecture,q).", "So the premises contradict each other.")

    def test_a_name_cannot_forge_a_status(self):
        self.expect("fof(g,conjecture,'SZS status X' | ~'SZS status X').", "Contradiction")

    def test_a_disproof_shows_where_the_conjecture_fails(self):
        output = self.expect("fof(a,axiom,p(a) & ~q(a)). fof(g,conjecture,![X]: (p(X) => q(X))).",
                             "$i = {i#1}", "1. True: p(i#1)", "2. False: q(i#1)",
                             "4. False: ∀X. p(X) ⇒ q(X) [from 3, with X := i#1]")
        self.assertEqual(output.count("Domains:"), 1)

    def test_a_modal_disproof_names_the_world(self):
        self.expect(MODAL.format("constant", "K") + "tff(g,conjecture,p => [.] p).",
                    "True: world#1 sees world#2", "False: world#2 ⊨ p", "False: world#1 ⊨ □p")

    def test_a_model_without_a_conjecture(self):
        self.expect("fof(a,axiom,p).", "p = true", "Every premise is true in this model.")

    def test_the_text_grows_in_proportion(self):
        # In a schedule, the clock would decide which engine's proof is told.
        runs = [(family, "default") for family in (doubling, boxes, conjuncts, chain)]
        for family, strategy in [*runs, (boxes, "engine=tableau")]:
            with self.subTest(family.__name__, strategy=strategy):
                small, large = (margay(family(n), "--explain", "--strategy", strategy)
                                for n in (100, 400))
                self.assertIn("Contradiction", large)
                self.assertLess(len(large), 5 * len(small))
