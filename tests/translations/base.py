"""What the tests of translations share."""

import shutil
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "serve"))
from support import MargayTest  # noqa: E402


class TranslationTest(MargayTest):
    def statuses(self, problems, *options):
        files = [self.write(f"{place}.p", text) for place, text in enumerate(problems)]
        return [one["status"] for one in self.reports(*files, "--jobs", "2", *options)]

    def expect(self, status, *problems):
        """Each gives the status, with a certificate that the checker compares with the file."""
        self.assertEqual(list(zip(problems, self.statuses(problems))),
                         [(text, status) for text in problems])

    def expect_error(self, status, cause, text):
        report = self.report("-", text=text)
        self.assertEqual(report["status"], status, text)
        self.assertIn(cause, report["message"])

    def values(self, problem, model, terms):
        report = self.report("--check-model", model, "--problem", problem,
                             *(f"--evaluate={term}" for term in terms))
        self.assertEqual(report["status"], "Success", (report["message"], terms))
        return report["values"]

    def expect_every_back_end(self, text):
        report = self.report(self.write("all.p", text), "--lp", "out", "--model", "out", "-p",
                             "--explain", "--html", "a.html", "--dot", "a.dot", "--rocq", "a.v")
        self.assertTrue(report["checked"], report)
        self.assertNotIn("No explanation", report["texts"]["explain"])
        if report["model"]:
            self.assertTrue(self.accepts("--check-model", "out", "--problem", "all.p"))
            self.expect_lambdapi_to_accept("out/model.lp")
        else:
            self.assertTrue(self.accepts("out", "--problem", "all.p"))
            self.expect_lambdapi_to_accept("out/proof.lp")
            if shutil.which("coqc") is None:
                print("*** SKIPPED: checks that need coqc, which is not on the PATH")
            else:
                subprocess.run(["coqc", "a.v"], cwd=self.folder, check=True, capture_output=True)
        printed = report["texts"]["tstp"]
        if "$in_world" not in printed:
            reread = self.report("-", "--parse-only", text=printed)
            self.assertEqual(reread["status"], "Success", printed)
            self.assertNotIn("added-brackets", str(reread["warnings"]))
        shutil.rmtree(self.folder / "out")
        return report
