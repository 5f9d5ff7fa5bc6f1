"""Tuples as types and terms, and in $let and $ite."""

import random

from base import TranslationTest

ABC = "tff(t, type, a: $i). tff(t, type, b: $i). tff(t, type, c: $i). "
SPAN = ABC + "tff(t, type, span: $i > [$i, $i]). "


class RandomTerms:
    """Closed terms over truth values, each with its value. A type is None, or a tuple of types."""

    def __init__(self, seed):
        self.chance = random.Random(seed)

    def type(self, depth=2):
        if depth == 0 or self.chance.random() < 0.5:
            return None
        return tuple(self.type(depth - 1) for _ in range(self.chance.choice([1, 2, 2])))

    def text_of(self, type_):
        return "$o" if type_ is None else f"[{', '.join(map(self.text_of, type_))}]"

    def term(self, type_, depth, scope):
        known = [(name, value) for name, (own, value) in scope.items() if own == type_]
        kind = self.chance.choice(["ite", "let", "let", "own"] if depth > 0 else ["known", "own"])
        if kind == "known" and known:
            return self.chance.choice(known)
        if kind == "ite":
            (c, holds), (s, yes), (t, no) = (
                self.term(one, depth - 1, scope) for one in (None, type_, type_))
            return f"$ite({c}, {s}, {t})", yes if holds else no
        if kind == "let":
            names, types = self.chance.sample("xyz", 2), (self.type(1), self.type(1))
            text, values = self.term(types, depth - 1, scope)
            body, value = self.term(type_, depth - 1, scope | dict(zip(names, zip(types, values))))
            typings = ", ".join(f"{x}: {self.text_of(t)}" for x, t in zip(names, types))
            return f"$let([{typings}], [{', '.join(names)}] := {text}, {body})", value
        if type_ is not None:
            texts, values = zip(*(self.term(one, depth, scope) for one in type_))
            return f"[{', '.join(texts)}]", values
        if depth == 0:
            return self.chance.choice([("$true", True), ("$false", False)])
        compared = self.type()
        (s, left), (t, right) = (self.term(compared, depth - 1, scope) for _ in range(2))
        return f"({s} = {t})", left == right


class TupleTest(TranslationTest):
    def test_random_formulas_against_their_values(self):
        samples = [RandomTerms(seed).term(None, 3, {}) for seed in range(60)]
        self.assertEqual(self.statuses([f"tff(g, conjecture, {text})." for text, _ in samples]),
                         ["Theorem" if holds else "CounterSatisfiable" for _, holds in samples])

    def test_theorems(self):
        problems = [
            SPAN + "tff(g, conjecture, ! [X: $i] : ? [Y: $i, Z: $i] : span(X) = [Y, Z]).",
            SPAN + "tff(g, conjecture, $let([x: $i, y: $i], [x, y] := span(a), span(a) = [x, y])).",
            ABC + "tff(g, conjecture, [[a, b], c] = [[b, c], a] => a = c).",
            "tff(g, conjecture, ! [X: [], Y: []] : X = Y).",
            "thf(g, conjecture, ! [F: $i > $o, G: $i > $o] : (([F, G] = [G, F]) => (F = G))).",
            "tff(g, conjecture, ! [A: $tType, X: A, Y: A, N: $int] : ([X, N] = [Y, 1] => X = Y)).",
            "tff(t, type, f: !> [A: $tType] : (A > [A, A])). tff(a, axiom, ! [A: $tType, X: A] : "
            "f(A, X) = [X, X]). tff(g, conjecture, f($i, a) = f($i, b) => a = b).",
            "tff(g, conjecture, $let([x: $int, y: $int, f: $int > $int], "
            "[[x, y] := [1, 2], f(N) := $sum(N, 1)], f(x) = y))."]
        for text in problems:
            self.assertEqual(self.expect_every_back_end(text)["status"], "Theorem")

    def test_a_countermodel_has_all_the_tuples(self):
        text = SPAN + "tff(d, axiom, $distinct(a, b, c)). tff(g, conjecture, span(a) = span(b))."
        model = self.expect_every_back_end(text)["model"]
        self.assertEqual([len(one["elements"]) for one in model["domains"]], [3, 9])
        self.assertRegex(self.says("all.p", "--tables"), r"span = \{i#1 ↦ \[i#\d, i#\d\], ")

    def test_assigning_tuples_leaves_none(self):
        text = ABC + ("tff(g, conjecture, "
                      "$let([a: $i, b: $i], [a, b] := $ite(p, [b, a], [c, c]), a = b)).")
        self.assertEqual([one["sort"] for one in self.report("-", text=text)["model"]["domains"]],
                         ["$i"])

    def test_what_is_refused(self):
        deep = "[a, b]"
        for _ in range(40):
            deep = f"$let([a: $i, b: $i], [a, b] := {deep}, [b, a])"
        for status, cause, formula in (
                ("TypeError", "expected type", "[a, b] = [a]"),
                ("TypeError", "2 components", "$let([x: $i, y: $i], [x, y] := [a], x = y)"),
                ("TypeError", "no definition", "$let([x: $i, y: $i], [x, x] := [a, b], x = y)"),
                ("SyntaxError", "one definition", "$let(x: $i, [x, y] := [a, b], x = y)"),
                ("InputError", "limit", f"$let([a: $i, b: $i], [a, b] := {deep}, a = b)")):
            self.expect_error(status, cause, ABC + f"tff(g, conjecture, {formula}).")
        self.expect_error("Inappropriate", "tuples", "tff(s, logic, $temporal_instant == "
                          "[$designation == $rigid]). tff(g, conjecture, [p] = [p]).")
