"""The tuner's command line."""

import argparse
import os
import re
import subprocess
import sys
from pathlib import Path

from runner.problems import find_problems
from runner.records import RunnerError

from .cover import schedule_text
from .explore import Explorer
from .runs import Runs, load_runs

ROOT = Path(__file__).resolve().parents[2]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Tunes Margay's schedule.")
    parser.add_argument("--runs", type=Path, default=ROOT / "benchmarks/results/tuning.tsv")
    commands = parser.add_subparsers(dest="command", required=True)

    explore = commands.add_parser("explore", help="try strategies, and add to the recorded runs")
    explore.add_argument("problems", nargs="+", type=Path, help="lists, folders or files")
    explore.add_argument("--exclude", nargs="+", type=Path, default=[], help="held-out problems")
    explore.add_argument("--minutes", type=float, default=10)
    explore.add_argument("--limit", type=float, default=0.2, help="seconds for each run")
    explore.add_argument("--jobs", type=int, default=os.cpu_count())
    explore.add_argument("--seed", type=int, default=0)
    explore.add_argument("--margay", type=Path, default=ROOT / "build/margay")

    cover = commands.add_parser("cover", help="write the schedule from the recorded runs")
    cover.add_argument("--seconds", type=float, default=10, help="length of each class's schedule")
    cover.add_argument("--output", type=Path, default=ROOT / "prover/portfolio/schedule.tsv")
    return parser.parse_args()


def explore(arguments: argparse.Namespace) -> None:
    tptp = os.environ.get("TPTP", "")
    held_out = {problem["path"] for problem in find_problems(arguments.exclude, tptp)}
    paths = {
        Path(problem["path"]).stem: problem["path"]
        for problem in find_problems(arguments.problems, tptp)
        if problem["path"] not in held_out
    }

    def margay(problem: str, pattern: str, *options: str) -> str | None:
        command = [str(arguments.margay), paths[problem], *options]
        found = re.search(pattern, subprocess.run(command, capture_output=True, text=True).stdout)
        return found[1] if found else None

    def attempt(problem: str, strategy: str, limit: float) -> float | None:
        seconds = margay(problem, r"search ([\d.]+)", "--strategy", strategy, "-t", str(limit))
        return float(seconds) if seconds else None

    runs = load_runs(arguments.runs) if arguments.runs.exists() else Runs()
    for problem in paths.keys() - runs.classes.keys():
        name = margay(problem, r"% Class: (\S+)", "--class")
        if name is None:
            raise ValueError(f"Margay cannot read {paths[problem]}")
        runs.classes[problem] = name
    explorer = Explorer(runs, attempt, arguments.limit, arguments.seed)
    try:
        explorer.work(sorted(paths), 60 * arguments.minutes, arguments.jobs)
    finally:
        with explorer.lock:
            runs.save(arguments.runs)
    print(f"{len(explorer.proved & paths.keys())} of {len(paths)} proved by some strategy")


def main() -> int:
    arguments = parse_arguments()
    try:
        if arguments.command == "explore":
            explore(arguments)
        else:
            arguments.output.write_text(schedule_text(load_runs(arguments.runs), arguments.seconds))
    except (OSError, ValueError, RunnerError) as error:
        print(f"tune: {error}", file=sys.stderr)
        return 2
    return 0
