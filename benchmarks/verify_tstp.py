#!/usr/bin/python3
"""Has GDV verify what `margay -p` prints; see docs/tstp.md. Fails if a derivation is wrong."""

import argparse
import os
import re
import resource
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from runner.problems import named_problems

HERE = Path(__file__).resolve().parent
WRONG, GDV_FAULT, OPEN = "wrong", "GDV's fault", "left open"
COMPLAINT = r"(?:FAILURE|ERROR|DANGER|GIFTGOD|WARNING):|% SZS status \w*Error"
# Remarks on the problem, or on a complaint that GDV makes as well.
HARMLESS = (
    r"axiom\(_like\) formulae|is an introduced assumption|Could not rename|Failed verification"
    r"|fails in (the \w+|both) direction|cannot be shown to be a thm"
    r"|Could not generate trusted|fails to be a thm of 'the problem'"
)
ROLES_THAT_GDV_SEEKS = {"axiom", "hypothesis", "definition", "lemma", "theorem", "corollary"}


class Finding(NamedTuple):
    kind: str
    cause: str
    detail: str = ""


@dataclass
class Settings:
    margay: str
    gdv: str
    time_limit: float
    step_limit: int
    gdv_limit: float
    full: bool
    keep: Path | None


def enlarge_stack() -> None:
    """GDV keeps large buffers on its stack."""
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    wanted = 1 << 30 if most == resource.RLIM_INFINITY else most
    resource.setrlimit(resource.RLIMIT_STACK, (wanted, most))


def derivation_in(output: str) -> str | None:
    found = re.search(r"(?ms)^% SZS output start Refutation[^\n]*\n(.*)^% SZS output end", output)
    return found[1] if found else None


def run_margay(problem: str, settings: Settings) -> str:
    command = [settings.margay, problem, "-p", "--cores", "1", "-t", str(settings.time_limit)]
    return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          errors="replace").stdout


def run_gdv(problem: str, derivation: Path, options: list[str], settings: Settings) -> str:
    """With -T, GDV asks the script under TPTP_HOME instead of a web service."""
    command = [
        *("timeout", str(settings.gdv_limit), "stdbuf", "-oL", settings.gdv),
        *("-T", "-f", "-u", "-q1", "-t", str(settings.step_limit), "-U", "None---", *options),
        *("-k", str(derivation.parent), "-p", problem, str(derivation)),
    ]
    run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                         errors="replace", env={**os.environ, "TPTP_HOME": str(HERE / "gdv")})
    if run.returncode == 124:
        return run.stdout + "\nERROR: out of time"
    if "% CPUTIME" not in run.stdout:
        return run.stdout + f"\nERROR: stopped with exit code {run.returncode}"
    return run.stdout


def unproved_step(line: str, answer: str, derivation: str) -> Finding:
    if re.search(r"\$tType *[],>*]", derivation):
        return Finding(OPEN, "E reads no polymorphism", line)
    if answer == "InputError":
        return Finding(OPEN, "E cannot read a step", line)
    if answer == "CounterSatisfiable" and "thf(" not in derivation:
        return Finding(WRONG, "E refutes a step", line)
    return Finding(OPEN, "E finds no proof of a step", line)


def mismatched_leaf(line: str, name: str, derivation: str, problem: str) -> Finding:
    leaf = re.search(rf"(?m)^(\w+)\({re.escape(name)}, (\w+),", derivation)
    language, role = leaf.groups() if leaf else ("", "")
    if role == "conjecture" and re.search(rf"{re.escape(name)}\s*,\s*question", problem):
        role = "question"
    if language == "tcf":
        return Finding(GDV_FAULT, "it reads tcf as tff in the derivation only", line)
    if "names don't match" in line and not name[0].islower():
        return Finding(GDV_FAULT, "it mismatches quoted and numeric names", line)
    if leaf and role not in ROLES_THAT_GDV_SEEKS | {"conjecture"}:
        return Finding(GDV_FAULT, f"it does not look for leaves with the role {role}", line)
    return Finding(WRONG, "a leaf is not the problem's formula", line)


def gdv_reads(problem: str, settings: Settings) -> bool:
    command = [settings.gdv, "-T", "-t", "0", "-Z", problem]
    run = subprocess.run(command, capture_output=True, text=True, errors="replace")
    return run.returncode == 0 and "ERROR" not in run.stdout + run.stderr


def findings_in(log: str, derivation: str, problem: str) -> list[Finding]:
    if "ERROR: stopped" in log:
        last_words = " ".join(log.strip().splitlines()[-3:])[-300:]
        if "for comparison" in log:
            return [Finding(GDV_FAULT, "it cannot compare $let, (&) and the like", last_words)]
        return [Finding(WRONG, "GDV stops", last_words)]
    lost = re.search(r"(?m)non-existent parent '('.*:.*')'$", log)
    if lost and f"({lost[1]}, " in derivation:
        return [Finding(GDV_FAULT, "it loses parents whose names have a colon", lost[0])]
    findings = []
    answer = ""
    for line in map(str.strip, log.splitlines()):
        if said := re.match(r"RESULT: .* says (\w+)", line):
            answer = said[1]
        elif leaf := re.match(r"(?:WARNING|DANGER): Leaf (.*?) is (?:not )?a copy of", line):
            findings.append(mismatched_leaf(line, leaf[1], derivation, problem))
        elif not re.match(COMPLAINT, line) or re.search(HARMLESS, line):
            continue
        elif " root " in line and "discharge(" in derivation:
            continue
        elif line == "ERROR: out of time":
            findings.append(Finding(OPEN, "GDV runs out of time"))
        elif re.search("fails to be a|Trusted Skolemizer failed", line):
            findings.append(unproved_step(line, answer, derivation))
        else:
            findings.append(Finding(WRONG, "GDV objects", line))
    if not findings and "SZS status VerifiedGood" not in log:
        findings.append(Finding(WRONG, "GDV does not confirm", log[-200:]))
    return findings


def verify(problem: str, settings: Settings) -> list[Finding] | None:
    """None if there is no proof to verify."""
    output = run_margay(problem, settings)
    if "SZS status" not in output or "SZS status Error" in output:
        return [Finding(WRONG, "Margay fails", output[-200:].strip())]
    derivation = derivation_in(output)
    if derivation is None:
        return None
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "derivation.s")
        path.write_text(derivation)
        log = run_gdv(problem, path, ["-s" if settings.full else "-d"], settings)
        text = Path(problem).read_text(errors="replace")
        findings = findings_in(log, derivation, text)
        if any(f.cause.startswith("GDV ") for f in findings) and not gdv_reads(problem, settings):
            findings = [Finding(GDV_FAULT, "it cannot read the problem")]
        # GDV compares no leaf with the problem once a tautology is left open.
        if findings and "Problem axiom(_like)" not in log and all(f.kind == OPEN for f in findings):
            log += (rest := run_gdv(problem, path, ["-d", "-P", "Skip---"], settings))
            findings += findings_in(rest, derivation, text)
    if findings and settings.keep:
        settings.keep.mkdir(parents=True, exist_ok=True)
        (settings.keep / f"{Path(problem).stem}.s").write_text(derivation)
        (settings.keep / f"{Path(problem).stem}.log").write_text(log)
    return findings


def report(results: dict[str, list[Finding] | None], full: bool) -> None:
    counts: Counter[str] = Counter()
    by_cause: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for name, findings in results.items():
        kinds = {finding.kind for finding in findings or []}
        best = "no proof" if findings is None else "verified"
        counts[next((kind for kind in (WRONG, GDV_FAULT, OPEN) if kind in kinds), best)] += 1
        for kind, cause, detail in findings or []:
            by_cause[kind, cause].setdefault(Path(name).stem, detail)
    print(f"{len(results)} problems, {'every step' if full else 'structure and leaves'}")
    for outcome in ("no proof", "verified", OPEN, GDV_FAULT, WRONG):
        print(f"{counts[outcome]:6} {outcome}")
    for (kind, cause), details in sorted(by_cause.items()):
        print(f"{kind}: {cause} ({len(details)}): {' '.join(details)}")
        if kind == WRONG:
            print(*(f"    {name}: {detail}" for name, detail in details.items()), sep="\n")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", nargs="+", type=Path, help="problems, folders or .tsv lists")
    parser.add_argument("--margay", default=str(HERE.parent / "build" / "margay"))
    parser.add_argument("--gdv", default=os.environ.get("GDV", "GDV"))
    parser.add_argument("-t", "--time-limit", type=float, default=1, help="for Margay, in seconds")
    parser.add_argument("--step-limit", type=int, default=1, help="for each try of E")
    parser.add_argument("--gdv-limit", type=float, default=120, help="for each run of GDV")
    parser.add_argument("--full", action="store_true", help="have E prove every step")
    parser.add_argument("--keep", type=Path, help="a folder for what is not verified, with logs")
    parser.add_argument("-j", "--jobs", type=int, default=1)
    arguments = vars(parser.parse_args())
    jobs = arguments.pop("jobs")
    problems = named_problems(parser, arguments.pop("sources"))
    settings = Settings(**arguments)
    enlarge_stack()
    with ThreadPoolExecutor(jobs) as pool:
        outcomes = list(pool.map(lambda problem: verify(problem["path"], settings), problems))
    report({p["name"]: outcome for p, outcome in zip(problems, outcomes)}, settings.full)
    return int(any(finding.kind == WRONG for outcome in outcomes for finding in outcome or []))


if __name__ == "__main__":
    sys.exit(main())
