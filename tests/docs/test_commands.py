"""Runs the commands that the README and the introductory pages show.

In a `console` block, a line that starts with `$ ` is a command, and the other lines are what it
prints; `...` there stands for anything. A `sh` block holds commands alone.
"""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()


def shown_commands(page):
    """Each command, with the lines that it is shown to print."""
    commands = []
    for kind, block in re.findall(r"^```(sh|console)\n(.*?)^```", page.read_text(), re.M | re.S):
        for line in block.splitlines():
            if kind == "sh" or line.startswith("$ "):
                commands.append((line.removeprefix("$ "), []))
            else:
                commands[-1][1].append(line)
    return commands


class CommandsTest(unittest.TestCase):
    def follow(self, page):
        checkout = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ("benchmarks", "scripts", "tests"):
            (checkout / name).symlink_to(ROOT / name)
        (checkout / "build").symlink_to(BUILD)
        commands = shown_commands(ROOT / page)
        self.assertTrue(commands)
        for command, lines in commands:
            program = command.split()[0]
            if program == "scripts/test":  # It is what runs this test, so let it run none.
                command = command.replace(program, f"{program} --version")
                lines = ["ctest version ..."]
            if program in ("lambdapi", "dot", "coqc") and shutil.which(program) is None:
                print(f"*** SKIPPED: checks that need {program}, which is not on the PATH")
                continue
            with self.subTest(command):
                run = subprocess.run(["bash", "-c", command], cwd=checkout, text=True,
                                     capture_output=True)
                self.assertEqual(run.returncode, 0, run.stdout + run.stderr)
                for line in lines:
                    pattern = ".*".join(map(re.escape, line.split("...")))
                    self.assertRegex(run.stdout, f"(?m)^{pattern}$")

    def test_the_readme(self):
        self.follow("README.md")

    def test_the_readme_shows_a_real_script(self):
        readme = (ROOT / "README.md").read_text()
        [steps] = re.findall(r"^```lambdapi\n(.*?)^```", readme, re.M | re.S)
        command = [BUILD / "margay", "--strategy", "default", "--proof", "lambdapi",
                   ROOT / "benchmarks/examples/cantor.p"]
        self.assertIn(steps, subprocess.run(command, text=True, capture_output=True).stdout)

    def test_the_page_on_arithmetic(self):
        self.follow("docs/arithmetic.md")

    def test_the_page_on_induction(self):
        self.follow("docs/induction.md")

    def test_the_page_on_rocq(self):
        self.follow("docs/rocq.md")

    def test_proof_scripts(self):
        self.follow("docs/proof-scripts.md")

    def test_the_first_proof(self):
        self.follow("docs/first-proof.md")

    def test_the_modal_argument(self):
        self.follow("docs/modal-logic.md")

    def test_explanations(self):
        self.follow("docs/explanations.md")

    def test_theories_and_batches(self):
        self.follow("docs/theories.md")

    def test_what_is_needed(self):
        self.follow("docs/cores-and-answers.md")

    def test_other_logics(self):
        self.follow("docs/other-logics.md")

    def test_the_ontological_argument(self):
        self.follow("docs/ontological-argument.md")

    def test_dependent_types(self):
        self.follow("docs/dependent-types.md")

    def test_json(self):
        self.follow("docs/json.md")

    def test_the_drop_in_for_e(self):
        self.follow("docs/competitions.md")

    def test_countermodels(self):
        self.follow("docs/countermodels.md")

    def test_counterexamples(self):
        self.follow("docs/counterexamples.md")
