"""What exporters write beyond TPTP's grammar, and that what Margay prints stays within it."""

import itertools
import random
import re

from base import TranslationTest
from support import EXAMPLES


class DialectTest(TranslationTest):
    def test_random_chains_against_pythons_precedence(self):
        chance = random.Random(3)
        problems, expected = [], []
        for _ in range(60):
            joints = chance.choices("&|", k=5)
            joints[chance.randrange(5)] = chance.choice(["=>", "<=", "<=>", "<~>", "|"])
            atoms = [chance.choice(["", "~ "]) + chance.choice("pq") for _ in range(6)]
            chain = " ".join(itertools.chain(*zip(atoms, [*joints, ""])))
            python = "(" + chain.replace("~ ", "not ").replace("&", "and").replace("|", "or") + ")"
            python = re.sub("=>|<=>|<=|<~>", lambda joint: {
                "=>": ") <= (", "<=": ") >= (", "<=>": ") == (", "<~>": ") != ("}[joint[0]], python)
            problems.append(f"fof(p, axiom, p). fof(q, axiom, ~q). fof(g, conjecture, {chain}).")
            holds = eval(python, {"p": True, "q": False})
            expected.append("Theorem" if holds else "CounterSatisfiable")
        self.assertEqual(self.statuses(problems), expected)

    def test_the_warning_and_the_derivation_show_the_brackets(self):
        report = self.expect_every_back_end("fof(g, conjecture, p & q =>\n r | a$b & q | p).")
        self.assertIn("reads '(p & q) => (r | (a$b & q) | p)'", report["warnings"][0]["message"])
        self.assertIn("(p & q) => (r | ('a$b' & q) | p), file(", report["texts"]["tstp"])

    def test_application_binds_tightest_and_products_before_arrows(self):
        self.expect("Theorem", "thf(t, type, f: $o > $o). thf(g, conjecture, f @ $true & $true => "
                    "f @ $true).",
                    "tff(t, type, f: $i * $i > $o). tff(g, conjecture, f(a, a) | $true).")

    def test_where_provers_differ_both_readings_are_shown(self):
        for chain, first, second in (
                ("p => q => r", "(p => q) => r", "p => (q => r)"),
                ("p & s => q <=> r", "(p & s => q) <=> r", "p & s => (q <=> r)"),
                ("p ~& q | r", "(p ~& q) | r", "p ~& (q | r)")):
            self.expect_error("SyntaxError", f"'{first}' or '{second}'", f"fof(a, axiom, {chain}).")

    def test_dollars_inside_names(self):
        report = self.expect_every_back_end(
            "tff(t$1, type, s$: $tType). tff(t, type, f$i: s$ > $o). tff(a$, axiom, ! [X$1: s$] : "
            "f$i(X$1)). tff(g, conjecture, ? [X: s$] : 'f$i'(X)).")
        self.assertEqual(report["core"], ["a$"])
        self.assertNotIn("X$1", report["texts"]["tstp"])

    def test_one_name_at_two_arities_is_two_symbols(self):
        types = "tff(t, type, e: $i > $o). tff(t, type, e: ($i * $i) > $o). tff(t, type, e: $i). "
        for formula, status in (("e(e) => e(e, e)", "CounterSatisfiable"),
                                ("(e(e) & e(e, e)) => ? [X: $i] : e(X, e)", "Theorem")):
            report = self.expect_every_back_end(types + f"tff(g, conjecture, {formula}).")
            self.assertEqual(report["status"], status)
        self.expect_error("TypeError", "another type", types + "tff(t, type, e: $i > $i).")
        self.expect_error("TypeError", "several arities", types + "thf(g, conjecture, e @ e).")

    def test_infix_operators_are_named_as_the_cause(self):
        for term, word in (("X + Y", "plus"), ("X - Y", "minus"), ("X-1", "minus"),
                           ("X * Y", "times"), ("X / Y", "divide"), ("X < Y", "less"),
                           ("X > Y", "greater"), ("X >= Y", "greater"), ("a = X + 1", "plus")):
            self.expect_error("SyntaxError", f"write {word}(X,Y)", f"fof(a, axiom, p({term})).")

    def test_thf_applies_built_ins_with_at(self):
        types = "thf(t, type, a: $i). thf(t, type, b: $i). thf(t, type, f: ($i > $i) > $o). "
        for formula in ("(a != b) => (($ite @ (a = b) @ a @ b) != a)",
                        "((a != b) & (f @ (^ [X: $i] : X))) => (f @ (^ [X: $i] : a))",
                        "(a != b) => ((@+ [X: $i] : $true) = a)"):
            report = self.expect_every_back_end(types + f"thf(g, conjecture, {formula}).")
            self.assertRegex(report["texts"]["tstp"], r"\$ite @")
            self.assertNotRegex(report["texts"]["tstp"], r"\$(ite|distinct)\(|interpretation-")

    def test_a_first_order_proof_keeps_to_four_roles(self):
        goal = " <=> (".join(["p1", "p2", "p3", "p4", "p5", "p6"] * 2) + ")" * 11
        output = self.says("-", "-p", text=f"fof(g, conjecture, {goal}).")
        self.assertIn("introduced(definition", output)
        self.assertEqual(set(re.findall(r"^fof\(\w+, (\w+),", output, re.M)),
                         {"conjecture", "negated_conjecture", "plain"})

    def test_a_kripke_structure_in_tptps_form(self):
        text = ("tff(s, logic, $modal == [$domains == $varying, $designation == $rigid, "
                "$modalities == $modal_system_M]). tff(h, hypothesis, f(c) & ! [X] : X = c). "
                "tff(g, conjecture, (! [X] : [.] f(X)) => [.] ! [X] : f(X)).")
        report = self.report("-", "-p", text=text)
        printed, model = report["texts"]["tstp"], report["model"]
        frame, *worlds = re.sub(r"\bw(\d)", r"world#\1", printed).split("$in_world")
        kripke = model["kripke"]
        self.assertIn(f"$local_world = {kripke['actual_world']}", frame)
        self.assertEqual(set(re.findall(r"& \$accessible_world\((\S+), (\S+)\)", frame)),
                         {(w, v) for w, seen in kripke["accessibility"][0]["successors"].items()
                          for v in seen})
        tables = {one["name"]: one["value"] for one in model["symbols"]}
        for name, pattern in (("f", r"& f\(d2i\(d_i_(\d)"), ("existing_i", r"\] : D = d_i_(\d)")):
            self.assertEqual({(f"i#{x}", w) for w, part in zip(kripke["worlds"], worlds)
                              for x in re.findall(pattern, part)},
                             {(x, w) for x, w, holds in tables[name]["cases"] if holds})
        self.assertIn("$in_world", self.says(EXAMPLES / "anselm.p", "--system", "S4", "-p"))
