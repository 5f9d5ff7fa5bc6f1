#!/usr/bin/python3
"""Has coqc check what `margay --rocq` writes; see docs/rocq.md. Fails if it refuses a file."""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from runner.problems import named_problems

ALLOWED_AXIOMS = {
    "classic",
    "constructive_indefinite_description",
    "functional_extensionality_dep",
    "propositional_extensionality",
    # Those of Rocq's real numbers.
    "sig_forall_dec",
    "sig_not_dec",
}
COQC_SECONDS = 120


class Verdict(NamedTuple):
    seconds: float
    complaint: str  # Empty if the file is accepted.


def check_file(path: Path) -> Verdict:
    theorem = re.findall(r"(?m)^Theorem (\S+) :", path.read_text())[0]
    with path.open("a") as file:
        file.write(f"Set Printing Width 100000.\nPrint Assumptions {theorem}.\n")
    begun = time.monotonic()
    run = subprocess.run(["timeout", str(COQC_SECONDS), "coqc", path.name], cwd=path.parent,
                         capture_output=True, text=True)
    seconds = time.monotonic() - begun
    if run.returncode != 0:
        return Verdict(seconds, f"exit code {run.returncode}: {run.stderr.strip()[-300:]}")
    if not re.search("Axioms:|Closed under the global context", run.stdout):
        return Verdict(seconds, "its assumptions were not printed")
    axioms = {name.rpartition(".")[2] for name in re.findall(r"(?m)^(\S+)\s+:", run.stdout)}
    extra = sorted(axioms - ALLOWED_AXIOMS)
    return Verdict(seconds, f"it assumes {', '.join(extra)}" if extra else "")


def verify(problem: str, margay: str, time_limit: float) -> Verdict | None:
    """None if there is no proof to verify."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "proof.v")
        command = [margay, problem, "-t", str(time_limit), "--rocq", str(path)]
        run = subprocess.run(command, capture_output=True, text=True, errors="replace")
        if run.returncode > 1:
            return Verdict(0, f"Margay fails: {run.stdout.strip()[:300]}")
        return check_file(path) if run.returncode == 0 else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="+", type=Path, help="files, folders or lists")
    parser.add_argument("-t", type=float, default=10, help="Margay's seconds for each")
    parser.add_argument("-j", type=int, default=1, help="problems at a time")
    parser.add_argument("--margay", default=str(Path(__file__).parents[1] / "build" / "margay"))
    arguments = parser.parse_args()
    problems = named_problems(parser, arguments.problems)
    verdicts = []
    with ThreadPoolExecutor(arguments.j) as pool:
        outcomes = pool.map(lambda p: verify(p["path"], arguments.margay, arguments.t), problems)
        for problem, verdict in zip(problems, outcomes):
            if verdict is None:
                continue
            verdicts.append(verdict)
            if verdict.complaint:
                print(f"{problem['name']}: {verdict.complaint}", flush=True)
    accepted = sum(not verdict.complaint for verdict in verdicts)
    times = [verdict.seconds for verdict in verdicts] or [0]
    print(f"Of {len(verdicts)} proofs from {len(problems)} problems, coqc accepts {accepted}. "
          f"It takes {sum(times) / len(times):.2f} s on average, and {max(times):.1f} s at most.")
    return 0 if accepted == len(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
