"""The provers that the runner knows: how to call each, and how to read its answer."""

import math
import re

from .records import DISPROVED, PROVED, Entrant, Result

PEER_PROGRAMS = {"e": "eprover-ho", "vampire": "vampire", "cvc5": "cvc5"}


def command_line(entrant: Entrant, margay: str, problem: str, certificate: str) -> list[str]:
    limit, cores = entrant["limit"], entrant["cores"]
    match entrant["prover"]:
        case "margay":
            words = [margay, "-t", f"{limit:g}", "--cores", str(cores), "--stats"]
            if entrant["certify"]:
                words += ["--lp", certificate, "--model", certificate]
        case "e":
            words = [PEER_PROGRAMS["e"], "--delete-bad-limit=2000000000", "--definitional-cnf=24"]
            words += ["-s", "--proof-object", f"--auto-schedule={cores}"]
            words += [f"--cpu-limit={math.ceil(limit)}"]
        case "vampire":
            words = [PEER_PROGRAMS["vampire"], "--input_syntax", "tptp", "--mode", "casc"]
            words += ["-m", "8192", "--cores", str(cores), "-t", f"{limit:g}"]
        case "cvc5":
            words = [PEER_PROGRAMS["cvc5"], "--lang=tptp", "--finite-model-find"]
            words += [f"--tlimit={math.ceil(limit * 1000)}"]
    return [*words, *entrant["arguments"], problem]


def status_lines(output: str) -> list[str]:
    return re.findall(r"^[%#] *SZS status (\w+)", output, re.MULTILINE)


def final_status(statuses: list[str]) -> str:
    """A peer's portfolio may print one status for each of its strategies."""
    return next((s for s in statuses if s in PROVED or s in DISPROVED), statuses[-1])


def read_margay_comments(output: str, with_rules: bool, result: Result) -> None:
    result["workers_died"] = output.count("\n% A worker died")
    for line in output.splitlines():
        match line.replace(", ", " ").split():
            case ["%", "Strategy:", strategy]:
                result["strategy"] = strategy
            case ["%", "Seconds:", "reading", _, "search", search, "writing", writing]:
                result["search_seconds"] = float(search)
                result["writing_seconds"] = float(writing)
            case ["%", "Clauses:", "generated", generated, "processed", processed, *_]:
                result["generated"] = int(generated)
                result["processed"] = int(processed)
            case ["%", "Rule", rule, "fired", fired, "used", used] if with_rules:
                result.setdefault("rules", {})[rule] = [int(fired), int(used)]
