"""The tuner: its cover, its file, and its command line with the real prover."""

import contextlib
import io
import os
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MARGAY = Path(os.environ.get("MARGAY_BUILD", ROOT / "build"), "margay").absolute()

sys.path.insert(0, str(ROOT / "benchmarks"))
from tuning.bench import Bench  # noqa: E402
from tuning.cover import greedy_cover, schedule_text  # noqa: E402
from tuning.long_runs import prediction, prolong  # noqa: E402
from tuning.options import parse, text_of  # noqa: E402
from tuning.prune import prune_schedule, refresh_schedule  # noqa: E402
from tuning.runs import Runs, load_runs  # noqa: E402
from tuning.split import family_of  # noqa: E402
from tuning.space import DEFAULTS, VALUES, draw  # noqa: E402


def sample_runs():
    runs = Runs({name: "small" for name in "abcde"} | {"z": "other"})
    runs.proofs["default"] = {"a": 0.001}
    runs.proofs["split=not_horn"] = {"a": 0.001, "b": 0.04, "c": 0.04, "d": 0.04}
    runs.proofs["split=all"] = {"e": 0.2}
    runs.proofs["lpo=on"] = {"a": 0.001, "z": 0.001}
    return runs


class TunerTest(unittest.TestCase):
    def test_cover_takes_the_best_rate_first_and_nothing_useless(self):
        cover = greedy_cover(sample_runs(), "small", 10)
        self.assertEqual(
            list(cover.slices.items()),
            [("default", 0.1), ("split=not_horn", 0.12), ("split=all", 0.38)],
        )

    def test_cover_stops_at_its_budget(self):
        cover = greedy_cover(sample_runs(), "small", 0.15)
        self.assertEqual(list(cover.slices), ["default", "split=not_horn"])

    def test_runs_survive_their_file(self):
        with tempfile.TemporaryDirectory() as folder:
            sample_runs().save(Path(folder, "runs.tsv"))
            self.assertEqual(load_runs(Path(folder, "runs.tsv")), sample_runs())

    def test_runs_of_format_1_may_give_choices_as_numbers(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "runs.tsv").write_text(
                "# Margay tuning runs, format 1\nclass\tsmall\ta\nstrategy\tpfe=2,lpo=1\ta=40\n"
            )
            runs = load_runs(Path(folder, "runs.tsv"))
        self.assertEqual(runs.proofs, {"pfe=instead,lpo=on": {"a": 0.04}})

    def test_runs_of_format_1_may_have_the_option_batch(self):
        self.assertEqual(text_of(parse("sine=10,sine_limit=40,batch=4,lpo=1")),
                         "premises=40,ranking=mepo,lpo=on")

    def test_long_slices_come_last_and_only_for_what_is_left(self):
        runs = sample_runs()
        runs.classes["f"] = "small"
        runs.proofs["split=not_horn"]["f"] = 2
        runs.proofs["eager=on"] = {"b": 1}
        self.assertEqual(
            greedy_cover(runs, "small", 10).rows()[1:],
            [("split=not_horn", 0.12), ("split=all", 0.38), ("split=not_horn", 3.26)],
        )

    def test_prolong_gives_the_first_slices_a_long_run_on_what_is_unproved(self):
        class Slow(Bench):
            def time(self, problem, strategy, limit):
                return 3 if limit > 3 else None

        runs = sample_runs()
        runs.classes["f"] = "small"
        prolong(Slow(runs, MARGAY, {"b": "b.p", "f": "f.p"}, 1, Path()), 1, 1, 4)
        self.assertEqual(runs.proofs, sample_runs().proofs | {"split=all": {"e": 0.2, "f": 3}})

    def test_a_proof_that_only_its_own_record_brings_is_not_predicted(self):
        lines = prediction(sample_runs(), {"a", "b", "e", "unknown"}, [0.2, 10]).splitlines()
        self.assertEqual(lines[0], "Of 3 problems, the schedule's table proves")
        self.assertEqual(lines[2:], ["0.2\t2\t2", "10\t3\t2"])

    def test_the_schedule_is_the_cover_of_the_recorded_runs(self):
        runs = load_runs(ROOT / "benchmarks/results/tuning.tsv")
        schedule = (ROOT / "prover/portfolio/schedule.tsv").read_text()
        self.assertEqual(schedule_text(runs, 10), schedule)

    def test_every_option_is_explored_and_drawn_strategies_are_valid(self):
        untuned = {"engine", "domain_size", "given_limit", "seed", "restart_memory"}
        untuned |= {"draw", "feedback"}  # A record is of a strategy alone.
        untuned |= set("""product_rounds lemma_depth case_splits explored_size exploring guess_depth
            keep_all splits_first term_models""".split())  # For numbers, datatypes and models.
        self.assertEqual(DEFAULTS.keys() - VALUES.keys(), untuned)
        rng = random.Random(1)
        for _ in range(20):
            command = [MARGAY, ROOT / "tests/cases/inhabited.p", "--strategy", draw([], rng)]
            self.assertIn(subprocess.run(command, capture_output=True).returncode, (0, 1))

    def test_explore_then_cover(self):
        with tempfile.TemporaryDirectory() as folder:
            tune = [ROOT / "benchmarks/tune", "--runs", Path(folder, "runs.tsv")]
            problems = [ROOT / "tests/cases/cantor.p", ROOT / "tests/cases/inhabited.p"]
            options = ["--exclude", problems[1], "--minutes", "0", "--limit", "60"]
            options += ["--examples", folder]
            explore = [*tune, "explore", *problems, *options, "--margay", MARGAY]
            output = subprocess.run(explore, check=True, capture_output=True, text=True).stdout
            self.assertEqual(output, "1 of 1 proved by some strategy\n")
            subprocess.run([*tune, "cover", "--output", Path(folder, "schedule.tsv")], check=True)
            self.assertRegex(Path(folder, "schedule.tsv").read_text(), r"\nhigher-order\t.*default")

    def tune(self, folder, *arguments):
        command = [ROOT / "benchmarks/tune", "--runs", Path(folder, "runs.tsv"), *arguments]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout

    def test_a_family_is_set_aside_as_a_whole_and_never_tuned_on(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, suffixes in {"first": ["^1", "^2.003"], "second": ["+1"], "rest": ["_3"]}.items():
            files = [f"SET{n:03}{suffix}.p" for n in range(60) for suffix in suffixes]
            for file in files:
                (folder / file).touch()
            (folder / f"{name}.tsv").write_text("\n".join(["problem", *files]))
        lists = [folder / "first.tsv", folder / "second.tsv", "--whole", folder / "rest.tsv"]
        self.tune(folder, "split", *lists, "-o", folder / "out")

        def families(name):
            rows = (folder / f"out/{name}.tsv").read_text().splitlines()[1:]
            return {family_of({"name": row.split("\t")[0]}) for row in rows}

        self.assertEqual(families("first-aside"), families("second-aside"))
        self.assertIn(len(families("first-aside")), range(12, 29))
        self.assertEqual(len(families("tuning") ^ families("first-aside")), 60)

    def test_a_false_record_and_needless_settings_are_dropped(self):
        class NeedsSchemas(Bench):
            def time(self, problem, strategy, limit):
                return 0.05 if "schemas=on" in strategy else None

        runs = Runs({"a": "small"})
        runs.proofs["instances=none,schemas=on,eager=on,flex_atoms=none"] = {"a": 0.5}
        runs.proofs["lpo=on"] = {"a": 0.001}
        bench = NeedsSchemas(runs, MARGAY, {"a": "a.p"}, 1, Path())
        refresh_schedule(bench)
        refreshed = runs.of_class("small")
        prune_schedule(bench, seconds=0)
        self.assertEqual(runs.of_class("small"), refreshed)
        prune_schedule(bench)
        self.assertEqual(runs.of_class("small"), {"schemas=on": {"a": 0.05}})

    def test_learn_writes_complete_trees(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        bench = [ROOT / "tests/techniques/equal-sets.p", "--margay", MARGAY, "--limit", "60"]
        bench += ["--examples", folder / "examples"]
        self.tune(folder, "try", *bench, "--strategy", "flex_terms=none")
        options = ["--output", folder / "forest.txt"]
        self.tune(folder, "learn", *bench, *options, "--trees", "3")
        header, *trees = (folder / "forest.txt").read_text().splitlines()
        self.assertIn("from proofs of 1 problems", header)
        self.assertEqual([len(tree.split()) for tree in trees], [2 * 63 + 64] * 3)

    def test_learn_premises_tells_the_used_ones_from_the_others(self):
        from tuning.learn_premises import SIMILARITY_PLACE, table_for, usefulness

        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        idle = "".join(f"fof(idle{n},axiom,q{n}(d))." for n in range(40))
        (folder / "a.p").write_text(f"{idle}fof(a,axiom,![X]:p(X)). fof(g,conjecture,p(c)).")
        options = [folder / "a.p", "--margay", MARGAY, "--examples", folder]
        self.tune(folder, "try", *options, "--strategy", "lpo=on", "--limit", "60")
        self.tune(folder, "learn-premises", *options, "--trees", "2", "--output", folder / "out")
        self.assertEqual(len((folder / "out").read_text().splitlines()), 3)
        bench = Bench(Runs(), MARGAY, {}, 1, folder)
        self.assertEqual(usefulness(bench, "a"), {40: 1})
        self.assertEqual(table_for(bench, "a")[:, SIMILARITY_PLACE].argmin(), 40)

    def test_of_two_files_with_one_name_only_the_first_is_tuned_on(self):
        from tuning.cli import by_name

        problems = [{"path": path, "name": path} for path in ("x/a.p", "y/a.p", "x/a.p")]
        with contextlib.redirect_stderr(io.StringIO()) as errors:
            self.assertEqual(by_name(problems), {"a": problems[0]})
        self.assertEqual(errors.getvalue(), "tune: y/a.p is left out for x/a.p\n")

    def test_a_tree_is_made_complete_with_whole_thresholds(self):
        from tuning.trees import tree_line

        leaves = [{"leaf": -0.25}, {"leaf": 1.5}]
        numbers = tree_line({"split": "f7", "split_condition": 2.5, "children": leaves}).split()
        self.assertEqual(numbers[:2], ["7", "3"])
        self.assertEqual(numbers[2 * 63:], ["-250"] * 32 + ["1500"] * 32)


if __name__ == "__main__":
    unittest.main()
