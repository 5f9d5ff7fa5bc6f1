"""Dependent types: their meaning, their obligations, and types that are empty."""

import itertools
import random

from base import TranslationTest

ROWS = """
thf(t, type, n: $tType). thf(t, type, z: n). thf(t, type, w: n). thf(t, type, s: n > n).
thf(t, type, row: n > $tType). thf(t, type, box: n > $tType).
thf(t, type, blank: !> [N: n] : (row @ N)).
"""
SAME = "(blank @ w) = (blank @ z)"
LISTS = ROWS + """
thf(t, type, list: $tType > n > $tType). thf(t, type, nil: !> [A: $tType] : (list @ A @ z)).
thf(t, type, cons: !> [A: $tType, N: n] : (A > (list @ A @ N) > (list @ A @ (s @ N)))).
thf(t, type, size: !> [A: $tType] : n).
"""
# It has one model, in which fin @ k has k members.
FIN = """
thf(t, type, n: $tType). thf(t, type, n0: n). thf(t, type, n1: n). thf(t, type, n2: n).
thf(t, type, fin: !> [N: n] : $tType).
thf(t, type, a: fin @ n1). thf(t, type, b: fin @ n2). thf(t, type, c: fin @ n2).
thf(a, axiom, ($distinct @ n0 @ n1 @ n2) & ! [N: n] : ((N = n0) | (N = n1) | (N = n2))).
thf(a, axiom, ! [X: fin @ n0] : $false).
thf(a, axiom, ! [X: fin @ n1] : (X = a)).
thf(a, axiom, (b != c) & ! [X: fin @ n2] : ((X = b) | (X = c))).
"""


def goal(formula, *axioms, theory=ROWS):
    return (theory + "".join(f"thf(a, axiom, {one}).\n" for one in axioms)
            + f"thf(g, conjecture, {formula}).\n")


# A type is "n", "$o", ("fin", index), or (domain, codomain). An index is a numeral or a variable.
def type_text(type_):
    if isinstance(type_, str):
        return type_
    if type_[0] == "fin":
        return f"(fin @ {type_[1]})"
    return "({} > {})".format(*map(type_text, type_))


def members(type_, values):
    if isinstance(type_, str):
        return [0, 1, 2] if type_ == "n" else [False, True]
    if type_[0] == "fin":
        return list(range(values[type_[1]]))
    domain = members(type_[0], values)
    return [tuple(zip(domain, results))
            for results in itertools.product(members(type_[1], values), repeat=len(domain))]


class RandomFormulas:
    def __init__(self, seed):
        self.chance = random.Random(seed)

    def type(self, scope):
        if self.chance.random() < 0.4 and len(scope) > 3:
            return self.chance.choice(list(scope.values())[3:])
        first, second = (("fin", self.chance.choice([x for x in scope if scope[x] == "n"]))
                         for _ in range(2))
        return self.chance.choice(["n", first, first, (first, second), (first, "$o"),
                                   ((first, "$o"), "$o")])

    def terms(self, scope):
        found = [(x, type_, lambda values, x=x: values[x]) for x, type_ in scope.items()]
        for (f, function), (x, argument) in itertools.product(scope.items(), repeat=2):
            if isinstance(function, tuple) and function[0] == argument:
                found.append((f"({f} @ {x})", function[1],
                              lambda values, f=f, x=x: dict(values[f])[values[x]]))
        return found

    def formula(self, depth, scope):
        if depth == 0:
            terms = self.terms(scope)
            s, type_, left = self.chance.choice(terms[3:] or terms)
            t, _, right = self.chance.choice([one for one in terms if one[1] == type_])
            if type_ == "$o":
                return s, left
            return f"({s} = {t})", lambda values: left(values) == right(values)
        if self.chance.random() < 0.3:
            (s, left), (t, right) = (self.formula(depth - 1, scope) for _ in range(2))
            return f"({s} <~> {t})", lambda values: left(values) != right(values)
        x, type_ = f"X{len(scope)}", self.type(scope)
        sign, join = self.chance.choice([("!", all), ("?", any)])
        text, body = self.formula(depth - 1, scope | {x: type_})
        return (f"({sign} [{x}: {type_text(type_)}] : {text})",
                lambda values: join(body(values | {x: one}) for one in members(type_, values)))


class DependentTest(TranslationTest):
    def test_random_formulas_against_their_values(self):
        self.assertEqual(self.report(self.write("t.p", FIN), "--model", "out")["status"],
                         "Satisfiable")
        numerals = {"n0": 0, "n1": 1, "n2": 2}
        samples = [RandomFormulas(seed).formula(3, dict.fromkeys(numerals, "n"))
                   for seed in range(300)]
        texts = [text for text, _ in samples]
        found = [one["value"] for one in self.values("t.p", "out", texts)]
        self.assertEqual(list(zip(texts, found)), [(text, of(numerals)) for text, of in samples])
        self.assertGreater(min(found.count(True), found.count(False)), 50)

    def test_obligations_are_proved_where_they_arise(self):
        self.expect("Theorem", goal(SAME, "w = z"), goal(f"(w = z) => ({SAME})"),
                    goal(f"({SAME}) <= (w = z)"), goal(f"(w != z) | ({SAME})"),
                    goal(f"~ ((w = z) & ~ ({SAME}))"), goal(f"$ite @ (w = z) @ ({SAME}) @ $true"),
                    goal("! [N: n, X: row @ (s @ N)] : ? [Y: row @ N] : (X = Y)",
                         "! [N: n] : ((s @ N) = N)"))

    def test_a_refuted_obligation_is_a_type_error_at_its_place(self):
        for formula in (f"({SAME}) | (w != z)", f"({SAME}) => (w = z)", f"(w = z) <=> ({SAME})",
                        "(^ [X: row @ w] : $true) @ (blank @ z)",
                        "(^ [X: row @ w] : $true) = (^ [X: row @ z] : $true)",
                        "$let(x: row @ w, x := (blank @ z), $true)"):
            error = self.report("-", text=goal(formula))["error"]
            self.assertEqual((self.exit_code, error["line"]), (2, 5), formula)
            self.assertIn("'row' here have equal arguments", error["message"])

    def test_an_axiom_cannot_justify_itself_and_declarations_are_checked_too(self):
        self.expect("TypeError", goal("$true", f"({SAME}) & (w = z)"),
                    ROWS + f"thf(a, axiom, {SAME}).",
                    ROWS + "thf(t, type, cell: !> [N: n] : ((row @ N) > $tType))."
                    "thf(t, type, c: cell @ w @ (blank @ z)).")

    def test_an_open_obligation_gives_up(self):
        # No model is finite, and no symbol can serve as a constructor.
        infinite = ["? [F: n > n] : ((! [N: n] : ((F @ N) != z))"
                    " & ! [N: n, M: n] : (((F @ N) = (F @ M)) => (N = M)))"]
        report = self.report("-", "-t", "1", text=goal(f"({SAME}) | $true", *infinite))
        self.assertEqual((report["status"], report["reason"]["code"]),
                         ("GaveUp", "open-obligation"))
        self.assertIn("<stdin>:6:", report["message"])

    def test_the_certificate_proves_the_obligations(self):
        self.expect_every_back_end(goal(f"({SAME}) | $true", "w = z"))
        self.assertEqual(self.report("all.p", "--lp", "out")["core"], ["a"])
        self.write("less.p", goal(f"({SAME}) | $true", "w = w"))
        self.assertFalse(self.accepts("out", "--problem", "less.p"))

    def test_nothing_follows_from_a_type_being_inhabited(self):
        self.expect("CounterSatisfiable", goal("? [X: box @ z] : $true"),
                    goal("$false", "! [X: box @ z] : $false"),
                    goal("? [F: (row @ z) > (box @ z)] : $true"),
                    goal("? [F: !> [N: n] : (box @ N)] : $true"),
                    goal("! [A: $tType] : ? [X: A] : $true"))
        self.expect("TypeError", goal("(@+ [X: box @ z] : $true) = (@+ [X: box @ z] : $true)"))
        self.expect("Theorem", goal("? [X: row @ z] : $true"),
                    goal("? [F: (box @ z) > (box @ z)] : $true"))

    def test_choice(self):
        self.expect("Theorem", goal("(@+ [X: fin @ n2] : (X != b)) = c", theory=FIN),
                    goal("(@+ [X: fin @ n1] : $false) = a", theory=FIN))
        self.expect("CounterSatisfiable", goal(
            "(@+ [X: fin @ n2] : $false) = (@+ [X: fin @ n2] : $true)", theory=FIN))

    def test_type_variables_stand_for_dependent_types(self):
        law = "! [A: $tType, X: A] : "
        law += "? [L: list @ A @ (s @ z)] : (L = (cons @ A @ z @ X @ (nil @ A)))"
        one = "! [A: $tType] : (((size @ A) = z) <=> ! [X: A] : $false)"
        self.expect_every_back_end(goal("(size @ (row @ z)) != z", law, one, theory=LISTS))
        self.expect("Theorem", goal(
            "(size @ (box @ z)) != (size @ (box @ w))", one, "! [X: box @ z] : $false",
            "? [X: box @ w] : $true", theory=LISTS))
        [status] = self.statuses([goal("(size @ (box @ z)) = (size @ (box @ w))", theory=LISTS)],
                                 "-t", "1")
        self.assertIn(status, ("GaveUp", "Timeout"))

    def test_a_countermodel(self):
        self.expect_every_back_end(goal("! [X: row @ z] : (X = (blank @ w))", "w = z"))

    def test_goal_by_goal(self):
        self.write("t.p", ROWS + f"thf(bad, lemma, {SAME}). thf(good, lemma, (w = z) => ({SAME}))."
                   "thf(last, conjecture, $true).")
        self.assertEqual([one["status"] for one in self.reports("t.p", "--each", "--lp", "out")],
                         ["TypeError", "Theorem", "Theorem"])
        for name in ("good", "last"):
            self.assertTrue(self.accepts(f"out/{name}", "--goal", name, "--problem", "t.p"))

    def test_what_is_refused(self):
        for status, cause, formula in (
                ("TypeError", "expected type", "(blank @ z) = z"),
                ("TypeError", "takes 1 arguments", "! [X: row] : $true"),
                ("Inappropriate", "unsaid", "!! @ (row @ z) @ (^ [X: row @ z] : $true)"),
                ("Inappropriate", "unsaid", "(@- [X: row @ z] : $true) = (blank @ z)"),
                ("Inappropriate", "unsaid",
                 "(^ [A: $tType] : ? [X: A] : $true) @ (box @ z)"),
                ("Inappropriate", "type arguments", "(size @ ((row @ z) > $o)) = z")):
            self.expect_error(status, cause, goal(formula, theory=LISTS))
