"""margay-dedukti carries certificates into Dedukti with their proofs. Lambdapi is the judge."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()
CASES = ROOT / "tests/cases"
# The premise and the goal differ by η alone.
ETA = """thf(p,type,p: ($i > $i) > $o). thf(f,type,f: $i > $i).
thf(a,axiom,p @ (^ [X: $i] : (f @ X))). thf(g,conjecture,p @ f)."""


class DeduktiTest(unittest.TestCase):
    def setUp(self) -> None:
        if shutil.which("lambdapi") is None:
            print("*** SKIPPED: checks that need lambdapi, which is not on the PATH")
            self.skipTest("no lambdapi")
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def script(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run([ROOT / "integrations/margay-dedukti", *arguments], cwd=self.folder,
                              text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def certificate(self, problem: str, *options: str) -> Path:
        place = Path(tempfile.mkdtemp(dir=self.folder))
        (place / "problem.p").write_text(problem)
        subprocess.run([BUILD / "margay", "problem.p", "--lp", "out", *options], cwd=place,
                       check=True, stdout=subprocess.DEVNULL)
        return place / "out"

    def translated(self, problem: str, *options: str) -> Path:
        certificate = self.certificate(problem, *options)
        run = self.script(certificate, certificate.parent / "dk")
        self.assertEqual(run.returncode, 0, run.stdout)
        return certificate.parent / "dk"

    def test_scripts_and_terms_arrive_with_their_proofs(self) -> None:
        names = ("cantor", "choice", "polymorphic", "awkward-names")
        problems = [ETA, "cnf(a,axiom,p(X)). cnf(b,axiom,~ p(c)).",
                    *((CASES / f"{name}.p").read_text() for name in names)]
        for problem in problems:
            for style in ("script", "term"):
                with self.subTest(problem=problem, style=style):
                    folder = self.translated(problem, "--lp-style", style)
                    lines = [line for module in ("rules", "proof") for line in
                             (folder / f"Certificate_{module}.dk").read_text().splitlines()]
                    self.assertEqual(
                        [line for line in lines if not re.match("#REQUIRE |.* := ", line)], [])
                    self.assertRegex(lines[-1], "^thm theorem : ")

    def test_the_steps_of_a_script_are_not_copied(self) -> None:
        links = "".join(f"cnf(a{i},axiom,~ p{i} | ~ q{i} | p{i + 1}). "
                        f"cnf(b{i},axiom,~ p{i} | ~ q{i} | q{i + 1}).\n" for i in range(7))
        folder = self.translated(f"{links}cnf(p,axiom,p0). cnf(q,axiom,q0). cnf(g,axiom,~ p7).",
                                 "--strategy", "default")
        steps = (folder.parent / "out/proof.lp").read_text().count("have c")
        self.assertGreater(steps, 10)
        self.assertEqual((folder / "Certificate_proof.dk").read_text().count("problem.a0"), 1)

    def test_a_root_path_names_the_files(self) -> None:
        folder = self.translated(ETA, "--lp-root", "Mine.Eta")
        self.assertTrue((folder / "Mine_Eta_proof.dk").exists())

    def test_a_spoilt_translation_is_refused(self) -> None:
        folder = self.translated("fof(a,axiom,p). fof(b,axiom,p => q). fof(g,conjecture,q).")
        proof = folder / "Certificate_proof.dk"
        text = proof.read_text()
        before = text[:text.index("thm theorem")]
        spoilt = {
            "another premise": text.replace("Certificate_problem.b", "Certificate_problem.a"),
            "no proof": before + "def theorem : Certificate_base.{|π|} "
                                 "Certificate_problem.conjecture.\n",
            "another claim": before + "thm theorem : Certificate_base.{|π|} "
                                      "Certificate_problem.p := Certificate_problem.a.\n"}
        self.assertEqual(self.script("--check", folder).returncode, 0)
        for fault, spoilt_text in spoilt.items():
            with self.subTest(fault):
                proof.write_text(spoilt_text)
                self.assertEqual(self.script("--check", folder).returncode, 1)

    def test_what_cannot_be_translated_is_refused(self) -> None:
        certificate = self.certificate(ETA)
        for reason, arguments in {
                "usage": [certificate],
                "not the certificate": [self.folder, "dk"],
                "not empty": [certificate, certificate],
                "standard library": [self.certificate(ETA, "--lp-base", "stdlib"), "dk"]}.items():
            with self.subTest(reason):
                run = self.script(*arguments)
                self.assertEqual(run.returncode, 2)
                self.assertIn(reason, run.stdout)
