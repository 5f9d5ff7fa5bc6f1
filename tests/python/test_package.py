"""The Python package: its manual, its formulas, its processes, and its wheel."""

import doctest
import itertools
import os
import pickle
import random
import signal
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MARGAY_BUILD", ROOT / "build")).absolute()
EXAMPLES = ROOT / "benchmarks/examples"
os.environ["PATH"] = f"{BUILD}:{os.environ['PATH']}"
sys.path[:0] = [str(ROOT / "integrations/python"), str(ROOT / "tests/serve")]

import margay as m  # noqa: E402
from support import eventually, processes_in  # noqa: E402

Thing = m.DeclareSort("thing")
x, y = m.Consts("x y", Thing)
p, q, r = m.Bools("p q r")


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)

    def expect_accepted(self, *arguments):
        subprocess.run(["margay-check", *arguments], check=True, capture_output=True)


class ManualTest(InFolder):
    def test_the_examples(self):
        (self.folder / "benchmarks").symlink_to(ROOT / "benchmarks")
        failed, tried = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False)
        self.assertEqual(failed, 0)
        self.assertGreater(tried, 20)
        self.expect_accepted("out", "--problem", "out/problem.p")
        self.expect_accepted("order/b_not_below_a", "--goal", "b_not_below_a",
                             "--problem", EXAMPLES / "order.p")
        self.expect_accepted("order", "--each", "--goal", "b_not_below_a",
                             "--problem", EXAMPLES / "order.p")


class FormulaTest(InFolder):
    def test_random_formulas_against_pythons_own_operators(self):
        chance = random.Random(5)
        operators = [(lambda a, b: a & b,) * 2, (lambda a, b: a | b,) * 2,
                     (lambda a, b: a ^ b,) * 2, (lambda a, b: a == b,) * 2,
                     (lambda a, b: a != b,) * 2, (lambda a, b: a >> b, lambda a, b: b or not a),
                     (lambda a, b: ~a, lambda a, b: not a),
                     (lambda a, b: m.If(a, b, False), lambda a, b: a and b),
                     (lambda a, b: m.Or([a, True & b]), lambda a, b: a or b),
                     (lambda a, b: m.Distinct(a, b), lambda a, b: a != b)]
        rows = list(itertools.product([False, True], repeat=2))

        def formula(depth):
            if depth == 0:
                place = chance.randrange(2)
                return [p, q][place], [row[place] for row in rows]
            (build, compute), (a, left), (b, right) = (
                chance.choice(operators), formula(depth - 1), formula(depth - 1))
            return build(a, b), list(map(compute, left, right))

        samples = [formula(3) for _ in range(40)]
        for (built, column), result in zip(samples, m.prove_all(one for one, _ in samples)):
            self.assertEqual((result.proved, result.disproved), (all(column), not all(column)),
                             built)

    def test_numbers(self):
        n = m.IntVal(-7)
        facts = [n / 2 == -4, n % 2 == 1, 1 - n == 8, -n * 2 >= 14, 3 > n, 10**30 + n < 10**30,
                 m.RealVal("1/3") * 3 == 1, m.RealVal(1) / 10 == 0.1,
                 m.If(n <= 0, 1, Fraction(1, 2)) + 0.5 == 1.5]
        self.assertEqual([result.status for result in m.prove_all(facts)], ["Theorem"] * len(facts))

    def test_a_bound_constant_is_free_outside_its_binder(self):
        f = m.Function("f", Thing, m.BoolSort())
        self.assertTrue(m.prove(m.ForAll(x, f(x)) >> f(x)).proved)
        self.assertTrue(m.prove(f(x) >> m.ForAll(x, f(x))).disproved)
        big_x, other_x = m.Const("X", Thing), m.Const("x", m.BoolSort())
        self.assertTrue(m.prove(m.ForAll([x, big_x, other_x], other_x | (x == big_x))).disproved)
        self.assertTrue(m.prove(f(y) >> f(m.Choice(x, f(x)))).proved)

    def test_mistakes_are_caught_when_they_are_made(self):
        f = m.Function("f", Thing, Thing)
        for mistake in (lambda: f(p), lambda: f(x, y), lambda: x & p, lambda: x + 1,
                        lambda: p == x, lambda: p and q, lambda: (x == y) or p, lambda: p == "p",
                        lambda: m.ForAll(f(x), p), lambda: m.Const(1, Thing),
                        lambda: m.Const("c", "thing"), lambda: m.Int("n") + 0.5,
                        lambda: m.prove(m.Bool("x") | (x == x)), lambda: m.prove(x),
                        lambda: m.prove(b"a.p"), lambda: m.prove("a.p", [p]),
                        lambda: m.prove_all("a.p")):
            self.assertRaises(TypeError, mistake)

    def test_a_long_chain(self):
        chain = p
        for _ in range(5000):
            chain = chain & q
        self.assertTrue(m.prove(chain >> p, time=60).proved)

    def test_any_string_is_a_name(self):
        names = ["", " ", "%", "%25", "'", "\\", '"', "a\nb", "\0", "$true", "$o", "X", "1", "-t",
                 "--each", "é", "e\u0301", "\u202e", "\ud800", "\udc80\ud83d\ude00", "😀", "/..",
                 "). thf(a, axiom, $false", "SZS status Theorem", "</script>", "i#1", "x" * 3000]
        for name in names:
            with self.subTest(ascii(name[:20])):
                sort = m.DeclareSort(name)
                c, v = m.Const(name, sort), m.Const(name + "'", sort)
                theory = m.Problem()
                theory.axiom(m.Exists(v, v != c), name)
                theory.lemma(m.Not(m.ForAll(v, c == v)), name)
                theory.conjecture(m.ForAll(v, c == v))
                proof, disproof = m.prove_each(theory, time=30)
                self.assertEqual((proof.goal, proof.core), (name, [name]))
                self.assertEqual(m.prove(theory, goal=name, time=30).core, [name])
                model = disproof.model
                self.assertEqual(set(model.universe(sort)), {model[c], model.fails_for[name + "'"]})
                self.assertEqual(model.eval(c), model[name])

    def test_different_strings_are_different_names(self):
        atoms = m.Bools(["\n", "%0A", "%250A", "", "%", "😀", "\ud83d\ude00"])
        result = m.prove(atoms[0], premises=atoms[1:])
        self.assertEqual(list(result.model.symbols.values()), [True] * 6 + [False])


class ResultTest(InFolder):
    def test_errors_have_their_place(self):
        Path("bad (1).p").write_text("\nthf(a, axiom, $true @ $true).")
        with self.assertRaises(m.InputError) as raised:
            m.prove("bad (1).p")
        error = pickle.loads(pickle.dumps(raised.exception))
        self.assertEqual((error.status, error.file, error.line), ("TypeError", "bad (1).p", 2))
        for missing in ("missing.p", self.folder, "", "-"):
            self.assertRaises(m.InputError, m.prove, missing)
        self.assertRaises(m.InputError, m.prove_each, "fof(")
        self.assertRaises(m.UsageError, m.prove, p, time=0)
        self.assertRaises(m.UsageError, m.prove_each, p, goal="other")

    def test_a_reason(self):
        result = m.prove(EXAMPLES / "endless.p", time=0.2)
        self.assertEqual((bool(result), result.reason.code), (False, "time-limit"))
        self.assertRaises(m.Error, result.save_certificate, "out")
        self.assertIn("Timeout", result._repr_html_())

    def test_a_counterexample_has_numbers_and_data(self):
        n, r, age = m.Int("n"), m.Real("r"), m.Function("age", Thing, m.IntSort())
        self.assertEqual(m.prove(m.ForAll(n, n + 9 != 2)).model.fails_for, {"n": -7})
        self.assertEqual(m.prove(3 * r != -1, mode="disprove").model["r"], Fraction(-1, 3))
        model = m.prove(m.ForAll(x, age(x) < 5), [m.Exists(x, age(x) == 1)], mode="disprove").model
        self.assertGreaterEqual(model[age](model.fails_for["x"]), 5)
        self.assertIn(1, map(model[age], model.universe(Thing)))
        self.assertRaisesRegex(m.Error, "only a finite model", model.eval, "$true")

        f = m.Function("f", m.IntSort(), m.IntSort())
        model = m.prove(f(0) == 0, [m.ForAll(n, f(n) > n)], mode="disprove").model
        self.assertRaisesRegex(m.Error, "X0", model[f], 1000)
        lists = m.prove(ROOT / "tests/cases/false-data-join-commutes.p", mode="disprove").model
        self.assertEqual(lists.fails_for["L"], m.Term("seq", "more('item#1', end)"))

    def test_several_models(self):
        result = m.prove(m.Bool("a") & m.Bool("b"), max_models=9)
        self.assertEqual({(model["a"], model["b"]) for model in result.models},
                         {(False, False), (False, True), (True, False)})

    def test_a_model_is_asked_after_a_change_of_folder(self):
        Path("a.p").write_text((EXAMPLES / "symmetry.p").read_text())
        result = m.prove("a.p")
        result.save_certificate("out")
        self.expect_accepted("--check-model", "out", "--problem", "a.p")
        os.chdir("/")
        model = result.model
        self.assertEqual(model.eval("likes @ ann"), model["likes"](model["ann"]))
        self.assertRaises(TypeError, model["likes"], True)
        self.assertRaises(m.InputError, model.eval, "bob")

    def test_higher_order_values(self):
        s = m.Function("s", Thing, m.BoolSort())
        family = m.Function("family", s.sort, m.BoolSort())
        model = m.prove(family(m.Lambda(x, ~s(x))), [family(s), x != y, s(x), ~s(y)]).model
        self.assertIs(model[family](model[s]), True)
        self.assertIs(model[family](model.eval(m.Lambda(x, ~s(x)))), False)
        self.assertIs(model[s(model[y])], False)

    def test_systems_and_necessary_premises(self):
        systems = m.prove(EXAMPLES / "anselm.p", weakest=True, time=60).systems
        self.assertEqual(systems.weakest, ["KB"])
        model = systems.results["S4"].model
        here = model.kripke.actual_world
        self.assertIn(here, model.kripke.successors["accessible"][here])
        self.assertIs(model.eval("<.> perfection"), True)
        self.assertEqual(m.prove(p, {"a": p, "b": q}, minimize=True).necessary, ["a"])

    def test_a_certificate_spares_the_users_files(self):
        Path("proof.lp").write_text("mine")
        self.assertRaises(FileExistsError, m.prove(p | ~p).save_certificate, ".")
        self.assertEqual(os.listdir(), ["proof.lp"])

    def test_a_notebook_shows_the_page_and_names_stay_text(self):
        result = m.prove(p, {"<script>": p})
        self.assertIn("&lt;script&gt;", result.html)
        self.assertRegex(result._repr_html_(), r'^<iframe srcdoc="&lt;!DOCTYPE[^<>"]*" ')


class ProcessTest(InFolder):
    def test_problems_are_taken_as_they_are_needed(self):
        results = m.prove_all(itertools.cycle([p | ~p, self.folder]), jobs=2)
        self.assertEqual([next(results).status for _ in range(4)], ["Theorem", "InputError"] * 2)
        results.close()

    def test_an_interrupt_leaves_no_process_and_no_file(self):
        endless = str(EXAMPLES / "endless.p")
        for call, count in ((f"margay.prove({endless!r}, time=600)", 4),
                            (f"list(margay.prove_all([{endless!r}] * 9, time=600, jobs=2))", 7)):
            script = (f"import margay, signal\nsignal.signal(2, signal.default_int_handler)\n"
                      f"try: {call}\nexcept KeyboardInterrupt: print(flush=True); input()")
            environment = os.environ | {"PYTHONPATH": sys.path[0], "TMPDIR": str(self.folder)}
            with subprocess.Popen([sys.executable, "-c", script], env=environment,
                                  stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                  start_new_session=True) as python:
                self.assertTrue(eventually(lambda: len(processes_in(python.pid)) >= count))
                python.send_signal(signal.SIGINT)
                self.assertEqual(python.stdout.readline(), b"\n")
                self.assertTrue(eventually(lambda: processes_in(python.pid) == [python.pid]))
                self.assertEqual(os.listdir(self.folder), [])
                python.communicate(b"\n")

    # Compiling the static programs is left to scripts/trial.
    def test_pip_installs_the_checkout(self):
        subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", "--no-index",
                        "--root-user-action=ignore", "--config-settings", f"programs={BUILD}",
                        "--target", "site", ROOT], check=True)
        self.assertTrue(Path("site/margay/py.typed").exists())
        output = subprocess.check_output([sys.executable, "-m", "margay", EXAMPLES / "trivial.p"],
                                         env={"PYTHONPATH": "site", "PATH": ""})
        self.assertIn(b"SZS status Theorem", output)
