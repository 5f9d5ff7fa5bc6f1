"""What the checker refuses in a model by definitions."""

import re

from support import CASES, GROUND_MODELS, NARROWING, InFolder, result_of

AGES = (CASES / "false-arith-ages.p").read_text()
JOIN = (CASES / "false-data-join-commutes.p").read_text()
THEOREM = "opaque symbol theorem"


class ContractTest(InFolder):
    def store(self, problem, strategy):
        result_of(problem, "--strategy", strategy, "--model", self.folder / "out")
        self.path = self.folder / "out/model.lp"
        self.original = self.path.read_text()
        self.assertIn("status Success", self.verdict(problem))

    def assert_refused(self, text, reason, problem=None):
        self.assertNotEqual(text, self.original)
        self.path.write_text(text)
        verdict = self.verdict(problem)
        self.assertIn("status FailedVerified", verdict)
        self.assertRegex(verdict, reason)

    def adding(self, commands):
        return self.original.replace(THEOREM, commands + "\n" + THEOREM)

    def test_it_is_no_proof(self):
        self.store(AGES, GROUND_MODELS)
        self.assertRegex(self.verdict(None, "--check"), "(?s)FailedVerified.*--check-model")

    def test_only_datatypes_are_assumed(self):
        self.store(AGES, GROUND_MODELS)
        for commands, reason in {
                "constant symbol cheat : π ⊥;": "neither proved nor a law",
                "symbol cheat : π ⊥;": "has no definition",
                "constant symbol c : τ s_int;": "neither defined nor a constructor|may not have",
                "constant symbol c : τ o;": "neither defined nor a constructor",
                # The sort's induction law would then be false.
                "constant symbol c : τ pet;": "neither proved nor a law",
                "constant symbol d : Set; constant symbol k : τ d;"
                "constant symbol c : τ ((d ⤳ o) ⤳ d);": "left",
                "constant symbol d : Set; symbol e : Set ≔ d ⤳ o; constant symbol k : τ d;"
                "constant symbol c : τ (e ⤳ d);": "may not have the type",
                "constant symbol d : Set; constant symbol c : τ (d ⤳ d);": "no element|empty",
                "constant symbol d (a b : Set) : π (`∀ n : τ ℝ, `∀ x : τ a,"
                " @= b (÷𝟘 a b n x) (↓ b 𝟙));": "neither proved nor a law",
                "rule age _ ↪ n0;": "rule",
        }.items():
            with self.subTest(commands):
                self.assert_refused(self.adding(commands), reason)

    def test_the_conjecture_must_be_denied(self):
        self.store(AGES, GROUND_MODELS)
        self.assert_refused(self.original[:self.original.index(THEOREM)], "without `theorem`")
        self.assert_refused(self.original[:self.original.index(THEOREM)]
                            + f"{THEOREM} : π ⊤ ≔ ⊤ᵢ;", "must be opaque and state")

    def test_a_premise_must_be_proved(self):
        self.store(JOIN, NARROWING)
        assumed = re.sub(r"(?s)opaque symbol (join_end : .*?) ≔.*?end;", r"constant symbol \1;",
                         self.original, count=1)
        self.assert_refused(assumed, "neither proved nor a law")

    def test_it_must_be_of_the_whole_problem(self):
        self.store(AGES, GROUND_MODELS)
        for other, reason in {
                AGES + "tff(more,axiom,! [P: pet] : P = rex).": "`more` .* is missing",
                AGES.replace("= 12", "= 11"): "differs|missing",
                AGES.replace("$lesseq", "$greatereq"): "differs|missing",
                AGES.replace("conjecture", "axiom"): "missing|no conjecture",
                AGES + "tff(w,axiom,$$oracle).": "meaning of their own",
        }.items():
            with self.subTest(other):
                self.assertRegex(self.verdict(other), f"(?s)FailedVerified.*({reason})")

    def test_a_datatype_of_the_problem_stays_that_datatype(self):
        # As a plain sort, `unit` has two elements in the model.
        plain = """tff(t,type,unit: $tType). tff(t,type,only: unit). tff(t,type,n: unit > $int).
            tff(g,conjecture,! [X: unit] : n(X) = n(only))."""
        self.store(plain, GROUND_MODELS)
        declared = plain.replace("type,unit", "type-datatype,unit").replace(
            "type,only", "type-datatype_constructor,only")
        self.assertIn("FailedVerified", self.verdict(declared))

    def test_distinct_objects_may_not_be_defined_to_be_equal(self):
        problem = 'tff(t,type,n: $i > $int). tff(g,conjecture,n("a") = n("b")).'
        self.store(problem, GROUND_MODELS)
        laws = re.findall(r"(?m)^constant symbol .* : π.*$", self.original)
        self.assertTrue(laws)
        self.store("tff(t,type,n: $i > $int). tff(g,conjecture,n(a) = n(b)).", GROUND_MODELS)
        self.assertIn("FailedVerified", self.verdict(problem))
