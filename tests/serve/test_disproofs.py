"""Models by definitions, further models, and the reasons for having no answer."""

from support import ENDLESS, EXAMPLES, ROOT, MargayTest

CASES = ROOT / "tests/cases"
GROUPS = """fof(a,axiom,! [X,Y,Z] : m(m(X,Y),Z) = m(X,m(Y,Z))). fof(b,axiom,! [X] : m(e,X) = X).
            fof(c,axiom,! [X] : m(i(X),X) = e)."""


class DefinitionsTest(MargayTest):
    def test_the_values_come_first(self):
        lines = self.says(CASES / "false-arith-square.p", "--mode", "disprove").splitlines()
        self.assertEqual(lines[1:3], ["% A model by definitions has passed the built-in checker.",
                                      "% Counterexample: N = 0"])

    def test_each_form_of_the_model(self):
        problem = CASES / "false-free-constructors.p"
        options = [problem, "--strategy", "engine=ground_models,term_models=on"]
        report = self.report(*options, "--tables", "--defined", "--html", "page", "--dot", "dot")
        self.assertIn({"sort": "book", "elements": [], "constructors": ["blank", "entry"]},
                      report["model"]["domains"])
        self.assertIn("find(blank, Y0) = none", report["texts"]["tables"])
        for name in ("page", "dot"):
            self.assertIn("book = all terms built by blank", (self.folder / name).read_text())

        self.write("saved", self.says(*options, "--proof", "lambdapi"))
        self.assertTrue(self.accepts("--check-model", "saved", "--problem", problem), self.verdict)
        self.assertFalse(self.accepts("saved"))
        self.assertIn("only a finite one", self.says("--check-model", "saved", "--problem", problem,
                                                     "--evaluate", "none"))

    def test_the_interpretation_refutes_the_conjecture(self):
        problem = (CASES / "false-arith-ages.p").read_text()
        model = self.says("-", "-p", "--mode", "disprove", text=problem)
        self.assertIn("% SZS output start Model for", model)
        asserted = problem.replace("conjecture", "axiom") + model
        self.assertEqual(self.report("-", text=asserted)["status"], "Unsatisfiable")

    def test_no_certificate_is_left_broken_by_another_in_its_folder(self):
        def files_after(problem):
            self.margay(EXAMPLES / problem, "--lp", "out", "--model", "out")
            return {path.stem for path in self.folder.glob("out/*.lp")} - {"base", "rules"}

        self.assertEqual(files_after("cantor.p"), {"problem", "proof"})
        self.assertEqual(files_after("largest.p"), {"model"})
        self.assertEqual(files_after("cantor.p"), {"problem", "proof"})
        self.assertEqual(files_after("symmetry.p"), {"problem", "proof", "finite", "model"})
        self.assertEqual(files_after("cantor.p"), {"problem", "proof", "finite", "model"})
        self.assertTrue(self.accepts("out") and self.accepts("--check-model", "out"))

    def test_a_need_is_shown_by_numbers(self):
        report = self.report("-", "--minimize", text="""tff(t,type,n: $int).
            tff(low,axiom,$less(1,n)). tff(high,axiom,$less(n,3)). tff(g,conjecture,n = 2).""")
        self.assertEqual(report["necessary"], ["low", "high"])


class ExploringTest(MargayTest):
    def test_the_groups_of_up_to_four_elements(self):
        report = self.report("-", "--models", "9", "--max-size", "4", text=GROUPS)
        sizes = [len(model["domains"][0]["elements"])
                 for model in [report["model"], *report["further_models"]]]
        self.assertEqual((sizes, report["has_all_models"]), ([1, 2, 3, 4, 4], True))

    def test_a_bound_on_a_sort_that_is_not_there(self):
        report = self.report("-", "--min-size", "colour=2", text=GROUPS)
        self.assertEqual(report["status"], "UsageError")
        self.assertIn("colour", report["error"]["message"])


class ReasonsTest(MargayTest):
    def test_no_model_up_to_a_size(self):
        options = [EXAMPLES / "symmetry.p", "--mode", "disprove", "--max-size", "2"]
        reason = self.report(*options)["reason"]
        self.assertEqual((reason["code"], reason["size_ruled_out"]), ("exhausted", 2))
        self.assertIn("Try a larger --max-size.", reason["advice"])
        self.assertIn("has at most 2 elements in each sort.\n% Try a larger", self.says(*options))

    def test_each_limit_names_its_option(self):
        for options, name in ((["-t", "0.2"], "-t"), (["--memory", "1"], "--memory"),
                              (["--strategy", "given_limit=3"], "given_limit")):
            reason = self.report("-", *options, text=ENDLESS)["reason"]
            self.assertIn(f"larger {name}", reason["advice"][0])

    def test_a_search_that_ran_dry(self):
        reason = self.report("-", "--strategy", "default", text="fof(g,conjecture,p).")["reason"]
        self.assertEqual(reason["findings"], ["1 search for a proof ran dry."])
