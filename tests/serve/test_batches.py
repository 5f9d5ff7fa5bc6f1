"""Several problems in one command."""

import os
import pty
import signal

from support import ENDLESS, FALSE, TRUE, MargayTest, eventually, objects_in, processes_in


class BatchTest(MargayTest):
    def statuses(self, *arguments):
        return [(one["problem"], one["status"]) for one in self.reports(*arguments)]

    def test_a_bad_file_costs_only_itself_and_results_keep_their_order(self):
        files = [self.write("slow.p", ENDLESS), self.write("bad.p", "fof("), "missing.p",
                 self.write("true.p", TRUE), self.write("false.p", FALSE)]
        for jobs in ("1", "3"):
            self.assertEqual(self.statuses(*files, "-t", "1", "--jobs", jobs), list(zip(
                files, ["Timeout", "SyntaxError", "InputError", "Theorem", "CounterSatisfiable"])))
            self.assertEqual(self.exit_code, 2)
            self.assertIn("bad.p:1:", self.errors)

    def test_the_exit_code_is_the_worst(self):
        true, false = self.write("true.p", TRUE), self.write("false.p", FALSE)
        for arguments, code in (([true, true], 0), ([false, true], 1), ([true, "no.p", false], 2),
                                ([false, false, "--mode", "disprove"], 0)):
            self.margay(*arguments)
            self.assertEqual(self.exit_code, code, arguments)

    def test_a_folder(self):
        for name in ("b.p", "a/b.p", "C.TPTP", "axioms.ax", "notes.txt", ".hidden.p"):
            self.write(f"all/{name}", TRUE)
        (self.folder / "all/loop").symlink_to(".")
        self.assertEqual([path for path, _ in self.statuses("all")],
                         ["all/C.TPTP", "all/a/b.p", "all/b.p"])
        self.assertIn(": 2 of the files", self.errors)
        (self.folder / "none").mkdir()
        self.assertEqual(self.statuses("none"), [("none", "InputError")])

    def test_each_problem_has_a_folder_of_its_own(self):
        files = [self.write("a/x.p", TRUE), self.write("b/x.p", "fof(g, conjecture, q => q)."),
                 self.write("x.2.p", FALSE), self.write("...p", TRUE)]
        outputs = ["--lp", "out", "--model", "out", "--html", "out", "--rocq", "v"]
        paths = [one["paths"] for one in self.reports(*files, *outputs, "-j", "4")]
        self.assertEqual(paths[0],
                         {"lp": "out/x", "html": "out/x/page.html", "rocq": "v/x/proof.v"})
        self.assertEqual(sorted(os.listdir(self.folder / "out")), ["%2E.", "x", "x.2", "x.2.2"])
        self.assertTrue(self.accepts(paths[1]["lp"], "--problem", "b/x.p"))
        self.assertTrue(self.accepts("--check-model", paths[2]["model"], "--problem", "x.2.p"))

    def test_a_file_of_the_users_is_not_taken_for_a_folder(self):
        self.write("page.html", "mine")
        [(_, status)] = self.statuses(self.write("a.p", TRUE), "-j", "1", "--html", "page.html")
        self.assertEqual((status, (self.folder / "page.html").read_text()), ("UsageError", "mine"))

    def test_goals_within_a_batch(self):
        self.write("all/t.p", "fof(one, lemma, p | ~p). fof(two, conjecture, p).")
        self.write("all/u.p", "fof(a, axiom, p). fof(b, axiom, ~p).")
        reports = self.reports("all", "--each", "--lp", "out")
        self.assertEqual([(one["goal"], one["paths"].get("lp")) for one in reports],
                         [("one", "out/t/one"), ("two", None), (None, "out/u")])

    def test_a_signal_ends_all_with_a_status_each(self):
        files = [self.write(f"{number}.p", ENDLESS) for number in range(5)]
        process = self.start("--json", "--jobs", "2", *files)
        self.assertTrue(eventually(lambda: len(processes_in(process.pid)) >= 7))
        process.send_signal(signal.SIGINT)
        reports = objects_in(process.stdout.read())
        self.assertEqual([one["reason"]["code"] for one in reports], ["interrupted"] * 5)
        self.assertEqual(process.wait(), 1)
        self.assertTrue(eventually(lambda: not processes_in(process.pid)))

    def test_a_killed_problem_costs_only_itself(self):
        process = self.start("--json", self.write("a.p", ENDLESS), self.write("b.p", TRUE))
        self.assertTrue(eventually(lambda: len(processes_in(process.pid)) >= 4))
        with open(f"/proc/{process.pid}/task/{process.pid}/children") as children:
            os.kill(int(children.read().split()[0]), signal.SIGKILL)
        self.assertEqual([one["status"] for one in objects_in(process.stdout.read())],
                         ["Error", "Theorem"])

    def test_a_terminal_shows_progress_and_a_table(self):
        screen, terminal = pty.openpty()
        process = self.start(self.write("a.p", TRUE), self.write("b.p", ENDLESS), "-t", "1",
                             stderr=terminal, env=os.environ | {"TERM": "xterm"})
        self.assertNotIn(b"Seconds  Name", process.stdout.read())
        shown = ""
        while "in all" not in shown:
            shown += os.read(screen, 4096).decode()
        os.close(screen)
        os.close(terminal)
        self.assertIn("1 of 2 done | 1 proved, 0 disproved | b", shown)
        self.assertRegex(shown, r"Theorem +[\d.]+  a\r\nTimeout +[\d.]+  b\r\n2 in all: 1 Theorem")
