"""The tuner's command line."""

import argparse
import os
import sys
from collections.abc import Callable
from pathlib import Path

from runner.problems import find_problems
from runner.records import DISPROVED, Problem, RunnerError

from .bench import Bench
from .cover import COVER_SECONDS, DEFAULT, schedule_text, trivial_problems
from .explore import Explorer
from .long_runs import prediction, prolong
from .options import parse, text_of
from .prune import complete_schedule, prune_schedule, refresh_schedule
from .runs import Runs, load_runs
from .split import split

ROOT = Path(__file__).resolve().parents[2]
Arguments = argparse.Namespace


def problems_in(sources: list[Path]) -> list[Problem]:
    return find_problems(sources, os.environ.get("TPTP", ""))


def by_name(problems: list[Problem]) -> dict[str, Problem]:
    """The records know a problem by the name of its file, so only the first of a name counts."""
    named: dict[str, Problem] = {}
    for problem in problems:
        first = named.setdefault(Path(problem["path"]).stem, problem)
        if first["path"] != problem["path"]:
            print(f"tune: {problem['name']} is left out for {first['name']}", file=sys.stderr)
    return named


def run_split(arguments: Arguments) -> None:
    lists = {path.stem: problems_in([path]) for path in arguments.lists}
    split(lists, problems_in(arguments.whole), problems_in(arguments.exclude), arguments.output)


def run_cover(arguments: Arguments) -> None:
    arguments.output.write_text(schedule_text(load_runs(arguments.runs), arguments.seconds))


def run_predict(arguments: Arguments) -> None:
    problems = set(by_name(problems_in(arguments.problems)))
    print(prediction(load_runs(arguments.runs), problems, arguments.seconds))


def run_try(bench: Bench, arguments: Arguments) -> None:
    trivial = trivial_problems(bench.runs)
    strategies = [text_of(parse(text)) for text in arguments.strategy]
    problems = sorted(bench.paths.keys() - (bench.runs.proved() if arguments.unproved else trivial))
    pairs = [(p, s) for p in problems for s in strategies if p not in bench.runs.proofs[s]]
    bench.for_each_pair(lambda p, s: bench.attempt(p, s, arguments.limit), pairs)


def run_survey(bench: Bench, arguments: Arguments) -> None:
    unproved = sorted(bench.paths.keys() - bench.runs.proved())
    bench.for_each(lambda p: bench.attempt_schedule(p, arguments.limit), unproved)


def run_explore(bench: Bench, arguments: Arguments) -> None:
    if not bench.runs.proofs[DEFAULT]:
        bench.for_each(lambda p: bench.attempt(p, DEFAULT, arguments.limit), sorted(bench.paths))
    Explorer(bench, arguments.limit, arguments.seed).work(60 * arguments.minutes)


def run_prolong(bench: Bench, arguments: Arguments) -> None:
    prolong(bench, arguments.skip, arguments.slices, arguments.limit)


def run_prune(bench: Bench, arguments: Arguments) -> None:
    prune_schedule(bench, 60 * arguments.minutes)


def run_complete(bench: Bench, arguments: Arguments) -> None:
    complete_schedule(bench, arguments.slices, arguments.limit)


def run_refresh(bench: Bench, _: Arguments) -> None:
    bench.for_each(bench.classify, sorted(bench.paths))
    refresh_schedule(bench)


def run_learn(bench: Bench, arguments: Arguments) -> None:
    from .learn import learn_clauses  # Only this command and the next need XGBoost.

    learn_clauses(bench, arguments.limit, arguments.trees, arguments.output)


def run_learn_premises(bench: Bench, arguments: Arguments) -> None:
    from .learn_premises import learn_premises

    learn_premises(bench, arguments.trees, arguments.output)


def on_bench(work: Callable[[Bench, Arguments], None]) -> Callable[[Arguments], None]:
    """Gives `work` the problems and the recorded runs, and saves those whatever happens."""

    def command(arguments: Arguments) -> None:
        held_out = {problem["path"] for problem in problems_in(arguments.exclude)}
        wanted = [p for p in problems_in(arguments.problems) if p["path"] not in held_out]
        problems = by_name([p for p in wanted if p["expected"] not in DISPROVED])
        paths = {name: problem["path"] for name, problem in problems.items()}
        runs = load_runs(arguments.runs) if arguments.runs.exists() else Runs()
        bench = Bench(runs, arguments.margay, paths, arguments.jobs, arguments.examples)
        bench.unsolved = {name for name, problem in problems.items() if problem["rating"] == 1}
        bench.for_each(bench.classify, sorted(paths.keys() - runs.classes.keys()))
        if arguments.only:
            bench.paths = {p: paths[p] for p in paths if runs.classes[p] in arguments.only}
        try:
            work(bench, arguments)
        finally:
            with bench.lock:
                runs.save(arguments.runs)
        proved = runs.proved() & bench.paths.keys()
        print(f"{len(proved)} of {len(bench.paths)} proved by some strategy")

    return command


def parse_arguments() -> Arguments:
    parser = argparse.ArgumentParser(description="Tunes Margay's schedule, and trains its model.")
    parser.add_argument("--runs", type=Path, default=ROOT / "benchmarks/results/tuning.tsv")
    commands = parser.add_subparsers(dest="command", required=True)

    def add_bench_command(
        name: str, work: Callable[[Bench, Arguments], None], limit: float | None, help: str
    ) -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=help)
        command.set_defaults(run=on_bench(work))
        command.add_argument("problems", nargs="+", type=Path, help="lists, folders or files")
        command.add_argument("--exclude", nargs="+", type=Path, default=[], help="held-out ones")
        command.add_argument("--only", nargs="+", metavar="CLASS", help="leave out other classes")
        command.add_argument("--jobs", type=int, default=os.cpu_count())
        command.add_argument("--margay", type=Path, default=ROOT / "build/margay")
        command.add_argument("--examples", type=Path, default=ROOT / "build/examples")
        if limit is not None:
            command.add_argument("--limit", type=float, default=limit, help="seconds for each run")
        return command

    command = commands.add_parser("split", help="set a third of each list aside, by family")
    command.set_defaults(run=run_split)
    command.add_argument("lists", nargs="+", type=Path)
    command.add_argument("--whole", nargs="+", type=Path, default=[], help="lists to tune on only")
    command.add_argument("--exclude", nargs="+", type=Path, default=[], help="held-out problems")
    command.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")

    add_bench_command("survey", run_survey, 1, "run the schedule on what no record proves")
    command = add_bench_command("try", run_try, 0.2, "run given strategies on all but the trivial")
    command.add_argument("--strategy", action="append", required=True)
    command.add_argument("--unproved", action="store_true", help="only on what no record proves")
    command = add_bench_command("explore", run_explore, 0.2, "breed strategies, and try them")
    command.add_argument("--minutes", type=float, default=10)
    command.add_argument("--seed", type=int, default=0)
    command = add_bench_command("prolong", run_prolong, 4, "run the first slices for longer")
    command.add_argument("--slices", type=int, default=2, help="of each class")
    command.add_argument("--skip", type=int, default=0, help="slices that have had their run")

    command = add_bench_command("learn", run_learn, 0.5, "train the model that rates clauses")
    command.add_argument("--trees", type=int, default=320)
    command.add_argument("--output", type=Path, default=ROOT / "prover/guidance/ranked_forest.txt")
    command = add_bench_command("learn-premises", run_learn_premises, None, "train their ranking")
    command.add_argument("--trees", type=int, default=160)
    command.add_argument("--output", type=Path, default=ROOT / "prover/relevance/forest.txt")
    command = add_bench_command("complete", run_complete, 0.3, "run the first slices on everything")
    command.add_argument("--slices", type=int, default=5, help="of each class")
    add_bench_command("refresh", run_refresh, None, "repeat the runs behind the schedule")
    command = add_bench_command("prune", run_prune, None, "drop settings that make no difference")
    command.add_argument("--minutes", type=float, default=float("inf"))

    command = commands.add_parser("cover", help="write the schedule from the recorded runs")
    command.set_defaults(run=run_cover)
    command.add_argument("--seconds", type=float, default=COVER_SECONDS, help="for each class")
    command.add_argument("--output", type=Path, default=ROOT / "prover/portfolio/schedule.tsv")
    command = commands.add_parser("predict", help="count what the records say that it proves")
    command.set_defaults(run=run_predict)
    command.add_argument("problems", nargs="+", type=Path, help="lists, folders or files")
    command.add_argument("--seconds", nargs="+", type=float, default=[1, 5, 10, 30, 8 * 240])
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    try:
        arguments.run(arguments)
    except (OSError, ValueError, RunnerError) as error:
        print(f"tune: {error}", file=sys.stderr)
        return 2
    return 0
