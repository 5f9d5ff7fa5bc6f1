#!/usr/bin/python3
"""Runs the drop-ins as Sledgehammer does, and proves each goal again from the facts that its
grammar extracts; see docs/hammers.md. Fails if an output is unreadable or the facts do not suffice.
"""

import argparse
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from hammer_grammars import Unreadable, sledgehammer_leaves
from runner.problems import named_problems

BUILD = Path(__file__).resolve().parents[1] / "build"
QUOTED_OR_COMMENT = r"""('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|%[^\n]*|/\*.*?\*/"""
STATEMENT = r"""(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[^'".]|\.(?=\d))+\."""
NO_PROOF, PROVED_AGAIN = "no proof", "proved again from its facts"


def sledgehammer_command(folder: Path, prover: str, problem: str, seconds: float) -> list[str]:
    if prover == "leo3":
        return [str(folder / prover), problem, "--atp", "cvc=cvc5", "--atp", "e=eprover", "-p",
                "-t", f"{seconds:g}", "--nleq", "--naeq"]
    return [str(folder / prover), "--input", "tptp", "--output", "tptp", "--timeout",
            f"{seconds:.3f}", "--mode=ho-pragmatic", "-nc", "-q", "1|const|fifo", problem]


def reduced(problem: str, names: list[str]) -> str:
    """Its declarations, its conjecture, and the formulas with these names."""
    text = re.sub(QUOTED_OR_COMMENT, lambda found: found[1] or "", problem, flags=re.S)
    kept = []
    for statement in re.findall(STATEMENT, text):
        head = re.match(r"\s*\w+\(\s*'?(.*?)'?\s*,\s*(\w+)\s*,", statement)
        if head and (head[2] in ("type", "conjecture") or head[1] in names):
            kept.append(statement)
    return "".join(kept)


def verify(problem: str, prover: str, options: argparse.Namespace) -> str:
    command = sledgehammer_command(options.drop_ins, prover, problem, options.time_limit)
    output = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                            text=True).stdout
    try:
        leaves = sledgehammer_leaves(output)
    except Unreadable as reason:
        return f"unreadable: {reason}"
    if leaves is None:
        return NO_PROOF if re.search("SZS status (Timeout|GaveUp)", output) else f"failed: {output}"
    again = subprocess.run([options.drop_ins / "margay", "-", "-t", str(options.second_limit)],
                           input=reduced(Path(problem).read_text(), leaves), text=True,
                           stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout
    return PROVED_AGAIN if "SZS status Theorem" in again else f"not proved again: {again}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="+", type=Path, help="problems, folders or .tsv lists")
    parser.add_argument("--drop-ins", type=Path, default=BUILD / "libexec" / "margay")
    parser.add_argument("--prover", choices=("leo3", "zipperposition"), default="leo3")
    parser.add_argument("-t", "--time-limit", type=float, default=1, help="for the first proof")
    parser.add_argument("--second-limit", type=float, default=20, help="for the second")
    options = parser.parse_args()
    if not (options.drop_ins / options.prover).is_file():
        parser.error(f"there is no {options.prover} in {options.drop_ins}")
    problems = named_problems(parser, options.sources)
    counts: Counter[str] = Counter()
    for problem in problems:
        outcome = verify(problem["path"], options.prover, options)
        counts[outcome.split(":")[0]] += 1
        if outcome not in (NO_PROOF, PROVED_AGAIN):
            print(problem["name"], outcome.strip(), flush=True)
    for kind, count in sorted(counts.items()):
        print(f"{count:6} {kind}")
    return int(bool(counts.keys() - {NO_PROOF, PROVED_AGAIN}))


if __name__ == "__main__":
    sys.exit(main())
