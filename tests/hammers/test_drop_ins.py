"""The drop-ins, under the command lines of Sledgehammer and lean-auto, read by their grammars."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()
DROP_INS = BUILD / "libexec" / "margay"

sys.path.insert(0, str(ROOT / "benchmarks"))
from hammer_grammars import Unreadable, lean_auto_core, sledgehammer_leaves  # noqa: E402
from verify_hammers import sledgehammer_command  # noqa: E402

FROM_ISABELLE = """
thf(ty_nat, type, nat: $tType).
thf(sy_zero, type, zero: nat).
thf(sy_pick, type, pick: nat).
thf(sy_f, type, f: nat > nat).
thf(sy_even, type, even: nat > $o).
thf(sy_good, type, good: nat > $o).
thf(fact_0_even__zero, axiom, (even @ zero)).
thf(fact_1_unused, axiom, (! [X: nat] : ((good @ X) => (good @ (f @ (f @ X)))))).
thf(fact_2_pick__def, definition, (pick = (@+ [X: nat] : (even @ X)))).
thf(fact_3_f__def, axiom, (! [X: nat] : ((f @ X) = $ite((even @ X), zero, X)))).
thf(conj_0, hypothesis, $let(y: nat, y := zero, (good @ y))).
thf(conj_1, conjecture, (good @ (f @ pick))).
"""
FROM_LEAN = """
thf(sortdecl_0, type, s_a0: $tType).
thf(typedecl_t_a0, type, t_a0: (s_a0 > (s_a0 > $o))).
thf(typedecl_t_a1, type, t_a1: $o).
thf(fact0, axiom, t_a1).
thf(fact1, axiom, (! [X0: (s_a0 > $o)] : (? [X1: s_a0] : ((t_a0 @ X1) = X0)))).
"""
LEAN_OPTIONS = ["-i=tptp", "-o=tptp", "--mode=ho-competitive", "-t=20"]


def run(command, text=None, folder=None):
    return subprocess.run(command, input=text, cwd=folder, text=True, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)


class DropInTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def sledgehammer(self, prover, text, seconds=20, drop_ins=DROP_INS):
        problem = self.folder / "prob it's 1.p"
        problem.write_text(text)
        return run(sledgehammer_command(drop_ins, prover, str(problem), seconds)).stdout

    def test_sledgehammer_reads_the_facts_used(self):
        for prover in ("leo3", "zipperposition"):
            with self.subTest(prover):
                output = self.sledgehammer(prover, FROM_ISABELLE)
                self.assertIn("% SZS status Theorem", output)
                self.assertEqual(sledgehammer_leaves(output), [
                    "fact_0_even__zero", "fact_2_pick__def", "fact_3_f__def", "conj_0", "conj_1"])

    def test_first_order_and_polymorphic_problems_are_outlined_too(self):
        output = self.sledgehammer("leo3", """
            tff(p, type, p: !> [A: $tType] : (A > $o)).
            tff(1, axiom, ! [A: $tType, X: A] : p(A, X)).
            tff(negation, conjecture, p($int, -3) & p($i, "an object")).""")
        self.assertEqual(sledgehammer_leaves(output), ["1", "negation"])

    def test_lean_auto_reads_all_the_output(self):
        output = run([DROP_INS / "zipperposition", *LEAN_OPTIONS], FROM_LEAN).stdout
        self.assertEqual(lean_auto_core(output), [1])

    def test_they_only_prove(self):
        satisfiable = "thf(t, type, t_a0: $o). thf(fact0, axiom, t_a0)."
        output = run([DROP_INS / "zipperposition", *LEAN_OPTIONS[:3], "-t=1"], satisfiable).stdout
        self.assertIsNone(lean_auto_core(output))
        self.assertRegex(output, "SZS status (GaveUp|Timeout)")
        output = self.sledgehammer("leo3", satisfiable + "thf(conj_0, conjecture, ~ t_a0).", 1)
        self.assertIsNone(sledgehammer_leaves(output))
        self.assertRegex(output, "SZS status (GaveUp|Timeout)")

    def test_the_grammars_refuse_a_full_derivation(self):
        output = run([BUILD / "margay", "-", "-p"], FROM_LEAN).stdout
        self.assertRaises(Unreadable, lean_auto_core, output)
        self.assertRaises(Unreadable, sledgehammer_leaves, output)

    def among_files(self, command):
        """Runs it where each file, and standard input, has a conjecture that tells which it is."""
        for name in ("a.p", "b.p", "bare", "other", "100", "true", "-odd"):
            (self.folder / name).write_text(f"fof('from {name}', conjecture, p => p).")
        (self.folder / "kbo").mkdir(exist_ok=True)
        prover, *arguments = command.split()
        return run([DROP_INS / prover, *arguments], "fof('from -', conjecture, p => p).",
                   self.folder)

    def test_zipperposition_tells_the_problem_from_the_values_of_unknown_options(self):
        options = ("--steps 100", "--steps=100", "--steps -1", "--ratio 0.5", "--avatar true",
                   "--ord kbo", "--select e-selection", "-nc", "-nc --steps 100 --check",
                   "--dot other", "--prelude b.p", "--log=b.p")
        for problem in ("a.p", "bare", "-", ""):
            for option in options:
                for line in {f"{option} {problem}".strip(), f"{problem} {option}".strip()}:
                    with self.subTest(line):
                        result = self.among_files(f"zipperposition {line}")
                        self.assertEqual(result.returncode, 0, result.stdout)
                        self.assertIn(f"'from {problem or '-'}'", result.stdout)

    def test_the_likeliest_word_is_the_problem(self):
        for command, problem in (("zipperposition --log b.p bare", "bare"),
                                 ("zipperposition --log other -nc a.p", "a.p"),
                                 ("zipperposition --log b.p -", "-"),
                                 ("zipperposition -nc -- 100", "100"),
                                 ("zipperposition -- -odd", "-odd"),
                                 ("leo3 -p -- -odd", "-odd")):
            with self.subTest(command):
                self.assertIn(f"'from {problem}'", self.among_files(command).stdout)

    def test_zipperposition_proves_no_other_problem_when_in_doubt(self):
        for line, cause in (("-nc missing.p", "missing.p"),
                            ("-nc a.p --check b.p", "one problem at a time"),
                            ("-nc bare --log other", "one problem at a time")):
            with self.subTest(line):
                result = self.among_files(f"zipperposition {line}")
                self.assertEqual(result.returncode, 2)
                self.assertIn(cause, result.stdout)

    def test_leo3_names_an_unknown_option_and_not_its_value(self):
        for line in ("--steps 100 a.p", "a.p --steps 100", "--steps a.p", "--steps=100 a.p",
                     "--steps 100 -", "- --steps"):
            with self.subTest(line):
                result = self.among_files(f"leo3 {line}")
                self.assertEqual(result.returncode, 2)
                self.assertIn("unknown option --steps", result.stdout)

    def test_they_say_that_they_are_margay(self):
        for prover in ("leo3", "zipperposition"):
            self.assertIn("this is Margay", run([DROP_INS / prover, "--version"]).stdout)

    def test_a_bad_command_line_is_named(self):
        for command, cause in (("leo3 a.p --frobnicate", "unknown option --frobnicate"),
                               ("leo3 a.p -t", "-t needs a value"),
                               ("leo3 -p", "no problem given"),
                               ("zipperposition -t=soon", "found 'soon'"),
                               ("zipperposition -i=zf", "not 'zf'"),
                               ("zipperposition a.p b.p", "one problem at a time")):
            with self.subTest(command):
                prover, *arguments = command.split()
                result = run([DROP_INS / prover, *arguments], "")
                self.assertEqual(result.returncode, 2)
                self.assertIn(cause, result.stdout)

    def test_the_script_proves_the_goal_again(self):
        (self.folder / "goal.p").write_text(FROM_ISABELLE)
        result = run([ROOT / "benchmarks" / "verify_hammers.py", self.folder, "-t", "20",
                      "--drop-ins", DROP_INS])
        self.assertEqual(result.stdout.strip(), "1 proved again from its facts")


class EDropInTest(unittest.TestCase):
    def test_the_command_line_of_a_verifier(self):
        for text, status, code in (("fof(g, conjecture, p | ~p).", "Theorem", 0),
                                   ("fof(g, conjecture, p).", "CounterSatisfiable", 1)):
            for name in ("eprover", "eprover-ho"):
                result = run([DROP_INS / name, "-s", "--auto", "--cpu-limit=20"], text)
                self.assertIn(f"SZS status {status}", result.stdout)
                self.assertEqual(result.returncode, code)

    def test_a_proof_of_a_file(self):
        options = ["--delete-bad-limit=2000", "-s", "-R", "-x", "Auto", "--print-version",
                   "--proof-object", "--auto-schedule=2", "--cpu-limit=20"]
        output = run([DROP_INS / "eprover", *options, ROOT / "benchmarks/examples/cantor.p"]).stdout
        self.assertIn("SZS output end Refutation", output)

    def test_the_soft_limit_counts(self):
        command = [DROP_INS / "eprover", "--soft-cpu-limit=0.2", "--cpu-limit=100000"]
        self.assertIn("Timeout", run([*command, ROOT / "benchmarks/examples/endless.p"]).stdout)

    def test_what_would_mean_something_else_is_refused(self):
        problem = ROOT / "benchmarks/examples/trivial.p"
        for arguments in (["--cnf", problem], [problem, problem], [problem.parent], ["-oout"]):
            result = run([DROP_INS / "eprover", *arguments], "")
            self.assertEqual(result.returncode, 2)
            self.assertIn("SZS status UsageError", result.stdout)
