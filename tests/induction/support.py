"""What the tests of datatypes share."""

import os
import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MARGAY = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute() / "margay"
CASES = ROOT / "tests/cases"


def output_of(problem, *options):
    command = [MARGAY, "-", *options]
    return subprocess.run(command, input=problem, capture_output=True, text=True).stdout


def status_of(problem, *options):
    output = output_of(problem, *options)
    assert "dropped" not in output, output + problem
    return output.split()[3]


def need_coqc(test):
    if shutil.which("coqc") is None:
        print("*** SKIPPED: checks that need coqc, which is not on the PATH")
        test.skipTest("no coqc")
