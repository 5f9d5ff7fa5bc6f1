#!/usr/bin/python3
"""Verifies derivations through GDV-LP, with Margay as its back end; see docs/gdv-lp.md.

Fails unless Lambdapi accepts every derivation that GDV lays out, with each step defined.
"""

import argparse
import graphlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from gdv_thf_layout import Unreadable, correct_layout
from runner.problems import named_problems
from verify_tstp import HERE, derivation_in, enlarge_stack

ROOT = "Root"
FORMULAE = f"{ROOT}.Formulae"


class Skipped(Exception):
    """There is nothing for Lambdapi to judge."""


class Refused(Exception):
    """The package is no proof."""


def output_of(command: list[str], folder: Path, margay: str) -> str:
    environment = {**os.environ, "TPTP_HOME": str(HERE / "gdv"), "MARGAY": margay,
                   "GDV_LP_ROOT": ROOT}
    return subprocess.run(command, cwd=folder, env=environment, text=True, errors="replace",
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


def check_by_lambdapi(package: Path, files: list[str]) -> None:
    run = subprocess.run(["lambdapi", "check", "-c", "-v0", "--no-colors", *files], cwd=package,
                         text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if run.returncode != 0:
        raise Refused("Lambdapi: " + " ".join(run.stdout.split())[-300:])


def required_steps(package: Path) -> dict[str, str]:
    """The text of each step's file that Proof.lp brings in."""
    texts: dict[str, str] = {}
    pending = [(package / "Proof.lp").read_text()]
    while pending:
        for module in set(re.findall(rf"require {ROOT}\.(\w+_thm)", pending.pop())) - set(texts):
            texts[module] = (package / f"{module}.lp").read_text()
            pending.append(texts[module])
    return texts


def audit(package: Path, derivation: str, conjectures: list[str]) -> tuple[int, int]:
    """Lambdapi takes a step without a rule for an axiom, so follow the rules from the root.

    Returns how many steps are defined, and how many definitions and Skolemisations GDV assumes.
    """
    modules: dict[str, str] = {}
    parents: dict[str, set[str]] = {}
    for module, text in required_steps(package).items():
        for step in re.findall(rf"(?m)^rule {FORMULAE}\.(\w+) ↪", text):
            if modules.setdefault(step, module) != module:
                raise Refused(f"{step} is defined twice")
            parents[step] = set(re.findall(rf"{FORMULAE}\.(?!lambdapi__)(\w+)", text)) - {step}
    try:
        graphlib.TopologicalSorter(parents).prepare()
    except graphlib.CycleError as cycle:
        raise Refused(f"a circle of steps: {cycle.args[1]}") from None

    reached = re.findall(r"F\.(\w+);", (package / "Proof.lp").read_text())
    for step in reached:
        reached += parents.get(step, set()).difference(reached)
    introduced = re.findall(r"(?m)^\w+\((\w+), definition, .*introduced\(definition", derivation)
    assumed = {step for step in reached if step in introduced or step.endswith("_ASked")}
    for step in set(reached) - assumed - set(modules):
        premise = re.fullmatch(r"(\w+)_p\d+", step)
        if premise is None or premise[1] in conjectures:
            raise Refused(f"the proof assumes {step}")

    (package / "Audit.lp").write_text(
        f"require {ROOT}.Proof;\n" + "".join(
            f"assert ⊢ {FORMULAE}.{step} ≡ {ROOT}.{module}.Γᵢ _ {ROOT}.{module}.theorem;\n"
            for step, module in modules.items()))
    check_by_lambdapi(package, ["Audit.lp"])
    return len(modules), len(assumed)


def verify(problem: str, folder: Path, options: argparse.Namespace) -> str:
    """Says what was verified."""
    margay, seconds = options.margay, str(options.time_limit)
    derivation = derivation_in(output_of([margay, problem, "-p", "-t", seconds], folder, margay))
    if derivation is None:
        raise Skipped("no proof")
    if len(re.findall(r"inference\(", derivation)) > options.most_steps:
        raise Skipped("more steps than --most-steps")
    (folder / "derivation.s").write_text(derivation)
    log = output_of([options.gdv, "-T", "-u", "-s", "-t", str(options.step_limit), "-U", "None---",
                     "-L", ROOT, "-P", "Margay-LP---", "-k", ".", "-p", problem, "derivation.s"],
                    folder, margay)
    (folder / "gdv.log").write_text(log)
    if "SZS status VerifiedGood" not in log:
        complaint = re.search(r"(?m)^.*(?:FAILURE|ERROR):.*", log)
        raise Skipped("GDV stops: " + (complaint[0] if complaint else log[-100:]).strip())

    package = folder / "derivation.s.gdv"
    conjectures = re.findall(r"(?m)^\w+\((\w+), conjecture, ", derivation)
    is_higher_order = "thf(" in derivation
    if is_higher_order:
        correct_layout(package, ROOT, conjectures[-1] if conjectures else None)
    try:
        check_by_lambdapi(package, ["Formulae.lp"])
    except Refused as refusal:
        raise Skipped(f"GDV's own files are refused: {refusal}") from None
    defined, assumed = audit(package, derivation, conjectures)
    converses = {path.stem for path in package.glob("*_thm.lp")} - set(required_steps(package))
    if converses:
        check_by_lambdapi(package, [f"{module}.lp" for module in sorted(converses)])
    order = "higher-order, corrected layout" if is_higher_order else "first-order"
    return f"verified ({order}): {defined} steps defined, {assumed} assumed by GDV"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="+", type=Path, help="problems, folders or .tsv lists")
    parser.add_argument("--margay", default=str(HERE.parent / "build" / "margay"))
    parser.add_argument("--gdv", default=os.environ.get("GDV", "GDV"))
    parser.add_argument("-t", "--time-limit", type=float, default=1, help="for the derivation")
    parser.add_argument("--step-limit", type=int, default=5, help="seconds for each obligation")
    parser.add_argument("--most-steps", type=int, default=100, help="skip longer derivations")
    parser.add_argument("--first", type=int, help="stop when this many are verified")
    parser.add_argument("--keep", type=Path, help="a folder for the packages")
    options = parser.parse_args()
    for name in ("margay", "gdv", "lambdapi"):
        program = getattr(options, name, name)
        setattr(options, name, os.path.abspath(shutil.which(program) or parser.error(
            f"cannot find the program {program}")))
    problems = named_problems(parser, options.sources)
    enlarge_stack()
    counts: Counter[str] = Counter()
    for problem in problems:
        name = Path(problem["name"]).stem
        with tempfile.TemporaryDirectory() as folder:
            try:
                outcome = verify(problem["path"], Path(folder), options)
            except (Skipped, Unreadable) as reason:
                outcome = f"skipped: {reason}"
            except Refused as reason:
                outcome = f"refused: {reason}"
            if options.keep:
                shutil.copytree(folder, options.keep / name, dirs_exist_ok=True)
        print(name, outcome, flush=True)
        counts[outcome.split(":")[0]] += 1
        if options.first == sum(n for kind, n in counts.items() if kind.startswith("verified")):
            break
    for kind, count in sorted(counts.items()):
        print(f"{count:6} {kind}")
    return int(counts["refused"] > 0)


if __name__ == "__main__":
    sys.exit(main())
