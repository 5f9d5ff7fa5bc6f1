"""The axioms of trusted/axioms/numbers.lp, translated word for word, hold of Rocq's numbers."""

import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
WORDS = {
    "Set": "sort", "τ": "carrier", "π": "", "⇒": "->", "→": "->", "∧": "/\\", "¬": "~", "≠": "<>",
    "Π": "forall", "`∃": "exists", "+": "⊕", "×": "⊗", "−": "Ropp", "⅟": "Rinv", "𝟘": "0",
    "𝟙": "1", "↑": "up_from", "↓": "down_to", "∋": "has", "⌊⌋": "real_floor", "ℤ": "integer_sort",
    "ℚ": "rational_sort", "ℝ": "real_sort", "is·numeric": "numeric",
}


def axioms():
    text = re.sub("//.*", "", (ROOT / "trusted/axioms/numbers.lp").read_text())
    commands = (command.strip() for command in text.split(";"))
    return [command for command in commands if command.startswith("constant") and "π" in command]


def in_rocq(number, axiom):
    rest = axiom.split(maxsplit=3)[3].replace("τ ℝ", "R")
    statement = re.sub(r"[^\s(),]+", lambda word: WORDS.get(word[0], word[0]), rest)
    return f"Lemma axiom_{number} {statement}.\nProof. holds. Qed.\n"


class BasisTest(unittest.TestCase):
    def complaint(self, statements):
        if shutil.which("coqc") is None:
            print("*** SKIPPED: checks that need coqc, which is not on the PATH")
            self.skipTest("no coqc")
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        parts = [ROOT / "certify/rocq/integers.v", ROOT / "certify/rocq/fields.v", HERE / "model.v"]
        (folder / "basis.v").write_text(
            "From Coq Require ClassicalEpsilon ZArith Lia QArith Qcanon Qreals Reals Lra.\n"
            + "".join(part.read_text() for part in parts)
            + "".join(in_rocq(*each) for each in enumerate(statements)))
        run = subprocess.run(["coqc", "basis.v"], cwd=folder, capture_output=True, text=True)
        return run.stderr if run.returncode != 0 else ""

    def test_every_axiom_holds(self):
        self.assertEqual(len(axioms()), 30)
        self.assertEqual(self.complaint(axioms()), "")

    def test_a_false_one_would_not(self):
        false = "constant symbol wrong (x : τ ℝ) : π (∋ ℤ x ⇒ ∋ ℤ (⅟ x))"
        self.assertIn("No applicable tactic", self.complaint([false]))


if __name__ == "__main__":
    unittest.main()
