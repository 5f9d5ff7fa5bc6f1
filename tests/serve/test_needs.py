"""What a goal needs: premises, by --minimize, and modal axioms, by --weakest."""

from support import FALSE, TRUE, MargayTest

SYSTEMS = "K KB K4 K5 K45 KB5 D DB D4 D5 D45 M B S4 S5".split()
T, D, B = "([.] p) => p", "([.] p) => (<.> p)", "p => ([.] <.> p)"
FOUR, FIVE = "([.] p) => ([.] [.] p)", "(<.> p) => ([.] <.> p)"


def modal(*conjuncts, name="goal"):
    formula = " & ".join(f"({conjunct})" for conjunct in conjuncts)
    return ("tff(s, logic, $modal == [$modalities == $modal_system_S5]). tff(t, type, p: $o)."
            f"tff({name}, conjecture, {formula}).")


class NecessityTest(MargayTest):
    def test_a_premise_with_a_substitute_is_needed_only_in_its_core(self):
        text = "fof(a, axiom, q). fof(also_a, axiom, q & q). fof(rule, axiom, q => p)." + FALSE
        report = self.report(self.write("t.p", text), "--minimize", "--model", "out", "-t", "5")
        self.assertEqual(report["necessary"], ["rule"])
        self.assertEqual(report["needed_in_core"], report["core"])
        self.assertEqual(report["paths"], {"without-rule": "out/without-rule"})
        check = ["--check-model", "out/without-rule", "--problem", "t.p"]
        self.assertTrue(self.accepts(*check, "--without", "rule"))
        self.assertFalse(self.accepts(*check))
        self.assertFalse(self.accepts(*check, "--without", "a"))
        self.expect_lambdapi_to_accept("out/without-rule/model.lp")
        self.assertRegex(self.says("t.p", "--minimize"), r"% Necessary: \[rule\]\n"
                         r"% Needed in this core: \[\w+\]\n% The core is minimal.")

    def test_nothing_is_marked_without_a_countermodel(self):
        output = self.says("-", "--minimize", "-t", "2", text="fof(a, axiom, $$q & p)." + FALSE)
        self.assertIn("% Core: [a]\n", output)
        self.assertNotRegex(output, "Necessary|Needed|minimal")

    def test_a_proof_cannot_assume_what_is_left_out(self):
        self.write("t.p", "fof(a, axiom, p)." + FALSE)
        self.margay("t.p", "--lp", "out")
        self.assertTrue(self.accepts("out", "--problem", "t.p"))
        self.assertFalse(self.accepts("out", "--problem", "t.p", "--without", "a"))
        self.assertEqual(self.report("t.p", "--without", "a")["status"], "CounterSatisfiable")
        self.assertEqual(self.report("t.p", "--without", "goal")["status"], "UsageError")


class WeakestTest(MargayTest):
    def test_each_system_is_the_weakest_for_its_own_axioms(self):
        axioms = {"K": ["p | ~p"], "KB": [B], "K4": [FOUR], "K5": [FIVE], "K45": [FOUR, FIVE],
                  "KB5": [B, FIVE], "D": [D], "DB": [D, B], "D4": [D, FOUR], "D5": [D, FIVE],
                  "D45": [D, FOUR, FIVE], "M": [T], "B": [T, B], "S4": [T, FOUR], "S5": [T, FIVE]}
        below = {"K": [], "S4": ["M", "D4"], "S5": ["B", "S4", "D45", "KB5"], "KB5": ["KB", "K45"]}
        self.assertEqual(list(axioms), SYSTEMS)
        for system, schemes in axioms.items():
            with self.subTest(system):
                found = self.report("-", "--weakest", text=modal(*schemes))["systems"]
                self.assertEqual((found["weakest"], found["undecided"]), ([system], []))
                self.assertEqual(found["just_below"], below.get(system, found["just_below"]))

    def test_several_weakest_systems_and_none(self):
        found = self.report("-", "--weakest", text=modal("[.] (([.] p) => (<.> p))"))["systems"]
        self.assertEqual(found["weakest"], ["D", "KB", "K5"])
        report = self.report("-", "--weakest", text=modal("p"))
        self.assertEqual((report["systems"]["weakest"], report["systems"]["just_below"]),
                         ([], ["S5"]))

    def test_the_evidence_is_for_its_own_system(self):
        self.margay(self.write("t.p", modal(FOUR)), "--weakest", "--lp", "out", "--model", "out")
        for system, is_right in (("K4", True), ("K", False)):
            problem = ["--problem", "t.p", "--system", system]
            self.assertEqual(self.accepts("out/K4", *problem), is_right)
            self.assertEqual(self.accepts("--check-model", "out/K", *problem), not is_right)
        self.expect_lambdapi_to_accept("out/K4/proof.lp")
        self.expect_lambdapi_to_accept("out/K/model.lp")

    def test_a_lemma_of_s5_does_not_help_in_a_weaker_system(self):
        text = modal(T, name="first") + f"tff(second, conjecture, {T})."
        reports = self.reports("-", "--weakest", "--each", text=text)
        self.assertEqual([one["systems"]["weakest"] for one in reports], [["M"], ["M"]])

    def test_what_is_refused(self):
        for options, text in ((["--weakest"], TRUE), (["--system", "K"], TRUE),
                              (["--system", "S6"], modal(T))):
            self.assertEqual(self.report("-", *options, text=text)["status"], "UsageError")
