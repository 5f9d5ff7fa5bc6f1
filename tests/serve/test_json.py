"""--json: every status and error against the schema, under names that are hard to print."""

import re
import signal

from support import (ENDLESS, EXAMPLES, FALSE, ROOT, SCHEMA, TRUE, MargayTest, eventually,
                     objects_in, processes_in)

AWKWARD_FILE = 'it\'s "a"\nfile\u2028\udcff.p'
AS_PRINTED = AWKWARD_FILE.replace("\udcff", "\ufffd")
AWKWARD_AXIOM = "fof('say \"it\\'s\" \\\\ \udcff', axiom, 'p\"\udcfe').\n"
AWKWARD_GOAL = "fof('\"goal\"', conjecture, 'p\"\udcfe').\n"

BY_STATUS = {
    "Theorem": (AWKWARD_AXIOM + AWKWARD_GOAL, [], 0),
    "Unsatisfiable": (AWKWARD_AXIOM + "fof(no, axiom, ~ 'p\"\udcfe').", [], 0),
    "CounterSatisfiable": (AWKWARD_GOAL, [], 1),
    "Satisfiable": (AWKWARD_AXIOM, [], 1),
    "Success": (AWKWARD_AXIOM, ["--parse-only"], 0),
    "Timeout": (ENDLESS, ["-t", "0.2"], 1),
    "GaveUp": (AWKWARD_GOAL, ["--mode", "prove", "--strategy", "default"], 1),
    "MemoryOut": (ENDLESS, ["--memory", "1"], 1),
    "Inappropriate": ("thf(a, axiom, p --> q).", [], 1),
    "FailedVerified": (AWKWARD_GOAL, ["--check", AWKWARD_FILE, "--problem"], 1),
    "SyntaxError": ("fof(a, axiom, \udcff \"\n", [], 2),
    "TypeError": ("thf(a, axiom, '\"\udcff' @ $true).", [], 2),
    "InputError": ("include('\"\udcff').", [], 2),
    "UsageError": (TRUE, ["--goal", AWKWARD_FILE], 2),
    "SemanticError": ("tff(a, type-datatype, '\"\udcff': $tType).", [], 2),
    "Error": (TRUE, ["--dot", "/dev/full"], 3),
}


class JsonTest(MargayTest):
    def test_every_status(self):
        self.assertEqual(list(BY_STATUS), SCHEMA["properties"]["status"]["enum"])
        for status, (text, options, code) in BY_STATUS.items():
            with self.subTest(status):
                report = self.report(*options, self.write(AWKWARD_FILE, text))
                self.assertEqual((report["status"], self.exit_code), (status, code))
                self.assertEqual(report["problem"], AS_PRINTED)
                self.assertEqual(report["checked"], status in list(BY_STATUS)[:4])

    def test_the_schema_has_the_statuses_of_the_code(self):
        source = (ROOT / "trusted/problem/status.h").read_text()
        self.assertEqual(re.findall(r'"([A-Z]\w+)"', source), list(BY_STATUS))

    def test_names_come_back_as_they_were_meant(self):
        report = self.report("-", text="fof('say \"it\\'s\" \\\\ é', axiom, p)." + FALSE)
        self.assertEqual(report["core"], ['say "it\'s" \\ é'])

    def test_a_bad_command_line(self):
        for options in (["--frob\nnicate\udcff"], [], ["a.p", "-t", "soon"]):
            report = self.report(*options)
            self.assertEqual((report["status"], report["error"]["line"]), ("UsageError", None))

    def test_an_error_has_its_place_in_the_included_file(self):
        self.write("é.ax", "fof(a, axiom, p).\r\nfof('é', axiom, q & ).")
        error = self.report(self.write("a.p", "include('é.ax')."))["error"]
        self.assertEqual(error, {"message": "expected a formula, term or type, found ')'",
                                 "file": "é.ax", "line": 2, "column": 21})
        error = self.report("missing.p")["error"]
        self.assertEqual((error["file"], error["line"]), ("missing.p", None))

    def test_reasons(self):
        modal = (EXAMPLES / "anselm.p").read_text()
        for code, text, options in (("time-limit", ENDLESS, ["-t", "0.1"]),
                                    ("memory-limit", ENDLESS, ["--memory", "1"]),
                                    ("exhausted", FALSE, ["--strategy", "default"]),
                                    ("no-model-finder", "fof(a, axiom, $$p).", ["--mode=disprove"]),
                                    ("unwritable", modal, ["--proof", "gdv-lp"])):
            self.assertEqual(self.report("-", *options, text=text)["reason"]["code"], code)

    def test_a_signal_is_a_reason(self):
        process = self.start("--json", EXAMPLES / "endless.p")
        self.assertTrue(eventually(lambda: len(processes_in(process.pid)) >= 3))
        process.send_signal(signal.SIGTERM)
        [report] = objects_in(process.stdout.read())
        self.assertEqual(report["reason"]["code"], "interrupted")

    def test_warnings_have_codes_even_if_the_time_runs_out(self):
        def codes(text, *options):
            return [one["code"] for one in self.report("-", *options, text=text)["warnings"]]
        self.assertEqual(codes("fof(a, axiom, q & ~q)." + FALSE), ["contradictory-axioms"])
        self.assertEqual(codes(ENDLESS + TRUE, "-t", "1", "--mode=prove"), ["several-conjectures"])
        self.assertEqual(codes(TRUE, "--lp", "out", "--rocq", "1.v"), ["rocq-file-name"])
        self.assertEqual(codes(FALSE, "--lp", "out"), ["stale-certificate"])

    def test_the_manual_lists_every_code(self):
        manual = (ROOT / "docs/json.md").read_text()
        sources = [path.read_text() for folder in ("trusted", "prover/solve", "prover/cli")
                   for path in (ROOT / folder).rglob("*.*") if path.suffix in (".h", ".cpp")]
        pattern = r'(?:warnings\.push_back\(\s*\{|reason\(| k\w+ =\s+)"([a-z]+(?:-[a-z]+)+)"'
        codes = set(re.findall(pattern, "".join(sources)))
        self.assertGreater(len(codes), 15)
        self.assertEqual({code for code in codes if f"`{code}`" not in manual}, set())

    def test_answers(self):
        text = "fof(a, axiom, p(a, c) | p(b, c)). fof(q, question, ? [X, Y] : p(X, Y))."
        [answer] = self.report("-", text=text)["answers"]
        self.assertEqual(answer["variables"], ["X", "Y"])
        self.assertEqual(sorted(answer["alternatives"]), [["a", "c"], ["b", "c"]])
        self.assertEqual(self.report("-", "--answers", text=TRUE)["answers"], [])

    def test_the_tables_of_a_model_make_the_problem_fail(self):
        model = self.report(EXAMPLES / "symmetry.p")["model"]
        [people] = [one["elements"] for one in model["domains"] if one["sort"] == "person"]
        values = {one["name"]: one["value"] for one in model["symbols"] + model["fails_for"]}
        likes = {(x, y) for x, y, holds in values["likes"]["cases"] if holds}
        for x in people:
            self.assertTrue(any((x, y) in likes for y in people if y != x))
            self.assertTrue(x == values["ann"] or (x, values["ann"]) in likes)
        self.assertIn((values["X"], values["Y"]), likes)
        self.assertNotIn((values["Y"], values["X"]), likes)

    def test_a_function_as_an_argument(self):
        text = "thf(t, type, q: ($o > $o) > $o). thf(a, axiom, q @ (~))."
        [q] = self.report("-", text=text)["model"]["symbols"]
        self.assertEqual(q["type"], [["$o", "$o"], "$o"])
        negation = {"cases": [[False, True], [True, False]], "otherwise": False}
        self.assertIn([negation, True], q["value"]["cases"])

    def test_a_kripke_structure(self):
        model = self.report(EXAMPLES / "anselm.p", "--system", "S4")["model"]
        kripke = model["kripke"]
        [perfection] = [one for one in model["symbols"] if one["name"] == "perfection"]
        holds = dict(perfection["value"]["cases"])
        self.assertEqual(kripke["flexible_symbols"], ["perfection"])
        self.assertFalse(holds[kripke["actual_world"]])
        seen = kripke["accessibility"][0]["successors"][kripke["actual_world"]]
        self.assertTrue(any(holds[world] for world in seen))

    def test_what_options_add(self):
        report = self.report("-", "-p", "--explain", "--stats", "--lp", "out", "--html", "a.html",
                             text=TRUE)
        self.assertEqual(report["paths"], {"lp": "out", "html": "a.html"})
        self.assertEqual(set(report["texts"]), {"tstp", "explain"})
        self.assertGreater(report["statistics"]["slices"], 0)
        self.assertTrue(self.report("--check", "out")["checked"])
        self.assertFalse(self.report("-", "--no-check", text=TRUE)["checked"])
        self.assertIn("thf(", self.report(EXAMPLES / "anselm.p", "--embed")["texts"]["embedding"])
