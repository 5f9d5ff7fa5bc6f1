"""--evaluate: the value of a term in a stored model."""

from support import EXAMPLES, MargayTest

CYCLE = """
fof(two, axiom, ! [X] : (X = a | X = f(a))).
fof(swap, axiom, ! [X] : (f(X) != X & f(f(X)) = X)).
fof(one, axiom, p(a) & ~ p(f(a))).
"""


class EvaluationTest(MargayTest):
    def ask(self, problem, *terms, focus=()):
        self.model = self.report(problem, "--model", "out", *focus)["model"]
        return self.report("--check-model", "out", "--problem", problem, *focus,
                           *(f"--evaluate={term}" for term in terms))

    def test_first_order_terms_and_formulas(self):
        terms = ["a", "f(f(a))", "f(a)", "$ite(p(a), f(a), a)", "p(f(a))", "? [X] : p(f(X))", "f"]
        report = self.ask(self.write("t.p", CYCLE), *terms)
        a, twice, other, chosen, holds, some, f = [one["value"] for one in report["values"]]
        self.assertEqual((twice, chosen, holds, some), (a, other, False, True))
        self.assertEqual(dict(f["cases"]), {a: other, other: a})

    def test_each_symbol_has_the_value_that_was_reported(self):
        text = """
            thf(s, type, s: $tType). thf(c, type, c: s). thf(d, type, d: s).
            thf(h, type, h: (s > $o) > s > s). thf(r, type, r: s > $o > s).
            thf(a, axiom, (c != d) & ((h @ (^ [X: s] : (X = c)) @ c) = d) &
                          ((h @ (^ [X: s] : (X = d)) @ c) = c) &
                          ((r @ c @ $true) != (r @ d @ $true)))."""
        report = self.ask(self.write("t.p", text), "c", "d", "h", "r")
        self.assertEqual([one["value"] for one in report["values"]],
                         [one["value"] for one in self.model["symbols"]])

    def test_modal_formulas_in_each_world(self):
        report = self.ask(EXAMPLES / "anselm.p", "perfection", "<.> [.] perfection",
                          "! [P: $o] : (P | <.> ~ P)", focus=["--system", "S4"])
        self.assertEqual([one["value"] for one in report["values"]], [False, True, True])
        self.assertEqual(report["values"][0]["by_world"], self.model["symbols"][0]["value"])

    def test_a_bad_term(self):
        for term, status, cause in (("f(a", "SyntaxError", "expected"),
                                    ("g(a)", "TypeError", "no value to 'g'"),
                                    ("f(a, a)", "TypeError", "no value to 'f'"),
                                    ("f(X)", "TypeError", "X"),
                                    ("@+ [X: $i] : (X = X)", "InputError", "choice")):
            with self.subTest(term):
                report = self.ask(self.write("t.p", CYCLE), term)
                self.assertEqual((report["status"], report["error"]["file"]), (status, "<term>"))
                self.assertIn(cause, report["error"]["message"])

    def test_the_model_must_be_one_of_the_problem(self):
        self.margay(self.write("t.p", CYCLE), "--model", "out")
        self.write("t.p", CYCLE.replace("& ~", "&"))
        report = self.report("--check-model", "out", "--problem", "t.p", "--evaluate", "a")
        self.assertEqual(report["status"], "FailedVerified")
