"""The runner's command line."""

import argparse
import os
import random
import re
import shlex
import shutil
import signal
import sys
from pathlib import Path

from tqdm import tqdm

from .dispatch import dispatch
from .plot import write_cactus_plot
from .problems import find_problems
from .provers import PEER_PROGRAMS
from .records import Entrant, Job, Problem, RunnerError, faults, is_decided
from .report import fault_rows, report
from .results import Results, ResultsWriter

DEFAULT_MARGAY = Path(__file__).resolve().parents[2] / "build" / "margay"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Runs provers on problems, checks Margay's certificates, and reports. "
        "Repeat a command to resume it; name no problems to report on a results file again.",
        epilog="Exit code 0: all is well, 1: faults or missing results, 2: bad usage.",
    )
    add = parser.add_argument
    add("problems", nargs="*", type=Path, help="lists (.tsv), folders, or problem files")
    add("-o", "--results", type=Path, required=True, metavar="FILE.jsonl",
        help="the results; the tables (.md) and the plot (.png) go beside it")
    add("-p", "--prover", action="append", metavar="[LABEL=]NAME[ ARGUMENTS]",
        help="margay (default), e, vampire, cvc5, or all on the PATH; or the path of another "
        "build of Margay; may be repeated")
    add("-t", "--limit", type=float, default=10, metavar="SECONDS", help="default 10")
    add("--cores", type=int, default=1, help="for each run (default 1)")
    add("-j", "--jobs", type=int, help="runs at a time on a host (default: as its cores allow)")
    add("--hosts", type=Path, metavar="FILE", help="run on these: GNU parallel's --sshloginfile")
    add("--exclude", type=Path, action="append", default=[], metavar="LIST", help="leave these out")
    add("--sample", type=int, metavar="N", help="take N problems at random, always the same")
    add("--scramble", type=int, metavar="SEED", help="disguise the problems as CASC does")
    add("--lambdapi", choices=["none", "bundled", "stdlib", "both"],
        help="the bases to check on (default: bundled, if installed)")
    add("--no-certificates", action="store_true", help="neither write nor check any")
    add("--stats", action="store_true", help="sum up how often each rule fired and was used")
    add("--no-plot", action="store_true", help="skip the plot")
    add("--margay", type=Path, default=DEFAULT_MARGAY, metavar="BINARY", help="not build/margay")
    options = parser.parse_args()
    for name in ("limit", "cores", "jobs", "sample"):
        if (value := getattr(options, name)) is not None and not 0 < value < 1e9:
            parser.error(f"--{name} must be positive")
    if options.results.suffix != ".jsonl":
        parser.error("the name of the results file must end in .jsonl")
    return options


def require_program(program: str) -> None:
    if shutil.which(program) is None:
        raise RunnerError(f"cannot find the program {program}")


def lambdapi_bases(options: argparse.Namespace) -> list[str]:
    if options.no_certificates or options.lambdapi == "none":
        return []
    if options.lambdapi is None and shutil.which("lambdapi") is None:
        print("SKIPPED: checks by Lambdapi, which is not on the PATH", file=sys.stderr)
        return []
    require_program("lambdapi")
    return ["bundled", "stdlib"] if options.lambdapi == "both" else [options.lambdapi or "bundled"]


def parse_entrant(text: str, options: argparse.Namespace) -> tuple[Entrant, Path]:
    """The entrant, and the build of Margay that its jobs use."""
    labelled = re.match(r"(\w[\w.+-]*)=", text)
    try:
        name, *arguments = shlex.split(text[labelled.end() if labelled else 0:]) or [""]
    except ValueError as error:
        raise RunnerError(f"cannot read the prover `{text}`: {error}") from error
    is_build = "/" in name
    if not is_build and name not in ("margay", *PEER_PROGRAMS):
        raise RunnerError(f"unknown prover `{text}`; try margay, {', '.join(PEER_PROGRAMS)} or all")
    if is_build and not labelled:
        raise RunnerError(f"another build of Margay needs a label, as in `other={text}`")
    is_margay = is_build or name == "margay"
    margay = (Path(name) if is_build else options.margay).absolute()
    require_program(str(margay) if is_margay else PEER_PROGRAMS[name])
    entrant: Entrant = {
        "label": labelled[1] if labelled else name,
        "prover": "margay" if is_margay else name,
        "arguments": arguments,
        "limit": options.limit,
        "cores": options.cores,
        "scramble": options.scramble,
        "certify": is_margay and not options.no_certificates,
        "bases": lambdapi_bases(options) if is_margay else [],
        "stats": is_margay and options.stats,
    }
    return entrant, margay


def chosen_entrants(options: argparse.Namespace) -> list[tuple[Entrant, Path]]:
    texts = options.prover or ["margay"]
    if "all" in texts:
        peers = [name for name, program in PEER_PROGRAMS.items() if shutil.which(program)]
        texts = ["margay", *peers, *(text for text in texts if text != "all")]
    return [parse_entrant(text, options) for text in dict.fromkeys(texts)]


def chosen_problems(options: argparse.Namespace, tptp: str) -> list[Problem]:
    excluded = {problem["path"] for problem in find_problems(options.exclude, tptp)}
    problems = [p for p in find_problems(options.problems, tptp) if p["path"] not in excluded]
    if not problems:
        raise RunnerError("there is no problem to run")
    if options.sample is not None:
        problems = random.Random(0).sample(problems, len(problems))[: options.sample]
    return problems


def run_what_is_missing(options: argparse.Namespace) -> int:
    """Returns how many jobs are still without a result."""
    tptp = os.path.abspath(os.environ["TPTP"]) if os.environ.get("TPTP") else ""
    problems, entrants = chosen_problems(options, tptp), chosen_entrants(options)
    require_program("parallel")
    results = ResultsWriter(options.results)
    for entrant, _ in entrants:
        results.enter(entrant)
    # Provers take turns, so that all see the machine in the same state.
    jobs: list[Job] = [
        {
            "entrant": entrant,
            "problem": problem,
            "margay": str(margay),
            "tptp": tptp,
            "failures": str(options.results.with_suffix(".faults").absolute()),
        }
        for problem in problems
        for entrant, margay in entrants
        if (entrant["label"], problem["name"]) not in results.results
    ]
    if not jobs:
        return 0

    missing = len(jobs)
    decided = {label: sum(map(is_decided, results.of(label))) for label in results.entrants}
    quiet = not sys.stderr.isatty()
    with tqdm(total=len(jobs), unit="run", smoothing=0, disable=quiet, leave=False) as progress:
        for result in dispatch(jobs, options.jobs, options.cores, options.hosts):
            results.add(result)
            missing -= 1
            decided[result["label"]] += is_decided(result)
            for fault in faults(result, results.entrants[result["label"]]):
                progress.write(f"{result['label']} on {result['problem']}: {fault}", sys.stderr)
            progress.set_postfix(decided, refresh=False)
            progress.update()
    return missing


def run_and_report(options: argparse.Namespace) -> int:
    missing = run_what_is_missing(options) if options.problems else 0
    results = Results(options.results)
    if not results.results:
        raise RunnerError(f"there are no results in {options.results}")
    options.results.with_suffix(".md").write_text(report(results, brief=False))
    if not options.no_plot:
        write_cactus_plot(results, options.results.with_suffix(".png"))
    print(report(results, brief=True), end="")
    if missing:
        print(f"{missing} runs gave no result. Repeat the command to resume.", file=sys.stderr)
    return 1 if missing or fault_rows(results) else 0


def main() -> int:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return run_and_report(parse_arguments())
    except KeyboardInterrupt:
        print("Interrupted. Repeat the command to resume.", file=sys.stderr)
        return 1
    except (RunnerError, OSError) as error:
        print(f"{sys.argv[0]}: {error}", file=sys.stderr)
        return 2
