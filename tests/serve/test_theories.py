"""--each and --goal, and the check of a theory's certificates."""

import itertools
import random
import shutil

from support import ENDLESS, FALSE, MargayTest

CHAIN = """
fof(start, axiom, a & (a => b) & (b => c)).
fof(first, lemma, b).
fof(wrong, lemma, d).
fof(second, conjecture, b | e).
fof(from_wrong, conjecture, d | e).
"""
MODAL = "tff(s, logic, $modal == [$modalities == $modal_system_S5]). tff(t, type, p: $o).\n"


class TheoryTest(MargayTest):
    def steps(self, text, *options):
        reports = self.reports(self.write("t.p", text), "--each", *options)
        return [(one["goal"], one["status"]) for one in reports]

    def test_only_proved_goals_become_premises(self):
        self.assertEqual(self.steps(CHAIN), [
            ("first", "Theorem"), ("wrong", "CounterSatisfiable"), ("second", "Theorem"),
            ("from_wrong", "CounterSatisfiable")])
        self.assertEqual(self.exit_code, 1)
        self.assertEqual(self.steps(CHAIN, "--goal", "wrong")[-1], ("wrong", "CounterSatisfiable"))

    def test_an_open_goal_is_no_premise(self):
        text = "fof(open, lemma, $$unknown). fof(same, conjecture, $$unknown)."
        for _, status in self.steps(text, "-t", "0.3"):
            self.assertIn(status, ("GaveUp", "Timeout"))

    def test_random_theories_against_truth_tables(self):
        chance = random.Random(22)
        for _ in range(6):
            clauses = [(chance.choice(["axiom", "lemma", "conjecture", "corollary"]),
                        [(chance.randrange(4), chance.random() < 0.5) for _ in range(2)])
                       for _ in range(12)]
            text = ""
            for place, (role, literals) in enumerate(clauses):
                clause = " | ".join("~" * (not sign) + f"p{atom}" for atom, sign in literals)
                text += f"fof(f{place}, {role}, {clause}).\n"

            def holds(literals, values):
                return any(values[variable] == sign for variable, sign in literals)

            models = [values for values in itertools.product([False, True], repeat=4)
                      if all(holds(one, values) for role, one in clauses if role == "axiom")]
            expected = [(f"f{place}", "Theorem" if all(holds(one, values) for values in models)
                         else "CounterSatisfiable")
                        for place, (role, one) in enumerate(clauses) if role != "axiom"]
            self.assertEqual(self.steps(text), expected, text)

    def test_one_goal_assumes_earlier_lemmas_and_says_so(self):
        report = self.report(self.write("t.p", CHAIN), "--goal", "from_wrong", "--lp", "out")
        self.assertEqual((report["status"], report["core"]), ("Theorem", ["wrong"]))
        self.assertEqual([one["code"] for one in report["warnings"]], ["unproved-lemmas"])
        self.assertTrue(self.accepts("out", "--problem", "t.p", "--goal", "from_wrong"))
        self.assertIn("Assumed without proof: 'wrong'", self.verdict)
        self.assertFalse(self.accepts("out", "--problem", "t.p", "--goal", "second"))

    def test_one_goal_assumes_no_conjecture_and_nothing_later(self):
        for text in ("fof(a, conjecture, p)." + FALSE, FALSE + "fof(a, lemma, p)."):
            self.assertEqual(self.report("-", "--goal", "goal", text=text)["status"],
                             "CounterSatisfiable")
        self.assertIn("it has 'goal'", self.says("-", "--goal", "gaol", text=FALSE))
        self.assertEqual(self.exit_code, 2)

    def test_a_plain_run_names_the_lemmas_that_it_assumes(self):
        output = self.says("-", text="fof(used, lemma, p). fof(idle, theorem, q)." + FALSE)
        self.assertRegex(output, r"% Warning: the proof assumes these lemmas.*: used\.\n")

    def test_the_checker_follows_lemmas(self):
        text = ("fof(a, axiom, p(c)). fof(b, axiom, ! [X] : (p(X) => p(f(X))))."
                "fof(step, conjecture, p(f(f(f(c))))). fof(goal, conjecture, p(f(f(f(c)))) | q).")
        reports = self.reports(self.write("t.p", text), "--each", "--lp", "out")
        self.assertEqual(reports[1]["core"], ["step"])
        whole, single = ["out", "--each"], ["out/goal", "--goal", "goal"]
        for how in (whole, single):
            self.assertTrue(self.accepts(*how, "--problem", "t.p"))
        for goal in ("step", "goal"):
            self.expect_lambdapi_to_accept(f"out/{goal}/proof.lp")

        # The last certificate is still right, but its lemma no longer follows.
        self.write("weaker.p", text.replace("p(c))", "q)", 1))
        for how in (whole, single):
            self.assertFalse(self.accepts(*how, "--problem", "weaker.p"))
        shutil.rmtree(self.folder / "out/step")
        for how in (whole, single):
            self.assertFalse(self.accepts(*how, "--problem", "t.p"))
            self.assertIn("'goal' assumes 'step', which is not proved", self.verdict)

    def test_two_goals_cannot_prove_each_other(self):
        self.write("ab.p", "fof(a, lemma, p). fof(b, lemma, p).")
        self.write("ba.p", "fof(b, lemma, p). fof(a, lemma, p).")
        self.assertEqual(self.report("ab.p", "--goal", "b", "--lp", "out/b")["core"], ["a"])
        self.assertEqual(self.report("ba.p", "--goal", "a", "--lp", "out/a")["core"], ["b"])
        for problem in ("ab.p", "ba.p"):
            self.assertFalse(self.accepts("out", "--each", "--problem", problem))
            self.assertNotIn("Proved", self.verdict)

    def test_awkward_and_repeated_names(self):
        names = ["p", "p", "'p.2'", "'../up'", "'.'", "1", "'1'", "'" + "long" * 99 + "'"]
        text = "fof(p, lemma, q)." + "".join(f"fof({name}, lemma, p => p)." for name in names)
        steps = self.steps(text, "--lp", "out", "--model", "out")
        self.assertEqual([goal for goal, _ in steps][:8],
                         ["p", "p.2", "p.3", "p.2.2", "../up", ".", "1", "1.2"])
        self.assertEqual(len(list((self.folder / "out").iterdir())), 9)
        self.assertTrue(self.accepts("--check-model", "out/p", "--goal", "p", "--problem", "t.p"))
        for goal, _ in steps[1:]:
            self.assertTrue(self.accepts("out", "--each", "--goal", goal, "--problem", "t.p"))

    def test_a_lemma_keeps_its_name_whichever_others_are_proved(self):
        text = ("fof(a, axiom, p(c) & ! [X] : (p(X) => p(f(X)))). fof(l, lemma, q)."
                "fof(l, lemma, p(f(f(f(c))))). fof(goal, conjecture, p(f(f(f(c)))) | r).")
        reports = self.reports(self.write("t.p", text), "--each", "--lp", "out")
        self.assertEqual((reports[2]["core"], reports[2]["warnings"]), (["l"], []))
        self.assertTrue(self.accepts("out/goal", "--goal", "goal", "--problem", "t.p"))
        self.assertNotIn("Assumed", self.verdict)

    def test_a_polymorphic_lemma_serves_at_every_type(self):
        text = """
            thf(t, type, id: !> [A: $tType] : (A > A)).
            thf(a, axiom, ! [A: $tType, X: A] : ((id @ A @ X) = X)).
            thf(twice, lemma, ! [A: $tType, X: A] : ((id @ A @ (id @ A @ X)) = X)).
            thf(goal, conjecture, id @ $o @ (id @ $o @ $true))."""
        self.assertEqual(self.steps(text, "--lp", "out"),
                         [("twice", "Theorem"), ("goal", "Theorem")])
        self.assertTrue(self.accepts("out", "--each", "--problem", "t.p"))
        report = self.report("t.p", "--goal", "goal", "--without", "a")
        self.assertEqual(report["core"], ["twice"])

    def test_a_modal_goal_is_proved_where_it_will_be_assumed(self):
        text = MODAL + ("tff(h, hypothesis, p). tff(everywhere, lemma, p)."
                        "tff(here, conjecture, p). tff(boxed, conjecture, [.] p).")
        self.assertEqual([status for _, status in self.steps(text)],
                         ["CounterSatisfiable", "Theorem", "CounterSatisfiable"])

    def test_negated_conjectures_are_one_goal_and_no_premise(self):
        text = ("cnf(a, axiom, p(X) | q(X)). cnf(n, negated_conjecture, ~p(c))."
                "cnf(m, negated_conjecture, ~q(c)). cnf(l, lemma, q(X)).")
        self.assertEqual(self.steps(text), [("n", "Unsatisfiable"), ("l", "CounterSatisfiable")])

    def test_standard_input_and_derivations(self):
        output = self.says("-", "--each", "-p", text="fof(a, conjecture, q | ~q). " + CHAIN)
        self.assertEqual(output.count("% SZS status"), 5)
        self.assertIn("% SZS output start Refutation for stdin:first", output)
        self.assertRegex(output, r"fof\(first, ?conjecture,")

    def test_the_file_is_read_once(self):
        first = ENDLESS.replace("conjecture", "lemma")
        process = self.start("--json", "--each", "-t", "1", self.write(
            "t.p", "fof(a, lemma, $true)." + first + "fof(last, lemma, $true)."))
        process.stdout.readline()
        self.write("t.p", "being edited")
        self.assertIn(b'"Theorem"', process.stdout.read().splitlines()[-1])
