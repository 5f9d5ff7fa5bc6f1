"""Runs Why3 on a file of this folder, with the configuration that is installed."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("MARGAY_BUILD", HERE.parents[1] / "build")).absolute()
PLAIN = ("why3.conf", "Margay")
PLUGIN = ("why3-thf.conf", "Margay-THF")


def output_of_why3(test, setup, goals, module, seconds):
    if shutil.which("why3") is None:
        print("*** SKIPPED: checks that need why3, which is not on the PATH")
        test.skipTest("no why3")
    configuration, prover = setup
    if not (BUILD / configuration).exists():
        print("*** SKIPPED: the printer plugin, which needs Why3's OCaml library")
        test.skipTest("no plugin")
    home = test.enterContext(tempfile.TemporaryDirectory())
    return subprocess.run(
        ["why3", "--extra-config", BUILD / configuration, "prove", "-P", prover,
         "-t", str(seconds), HERE / goals, "-T", module],
        env={**os.environ, "HOME": home, "PATH": f"{BUILD}:{os.environ['PATH']}"},
        text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


def verdicts_in(output):
    verdicts = re.findall(r"Prover result is: (\w+)", output)
    assert verdicts, output
    return verdicts
