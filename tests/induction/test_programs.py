"""Random claims about a small program, against running it; and what a user is shown."""

import itertools
import random
import unittest

from support import CASES, output_of, status_of

PROGRAM = """
tff(t,type-datatype,nat: $tType). tff(t,type-datatype,list: $tType).
tff(t,type-datatype_constructor,z: nat). tff(t,type-datatype_constructor,s: nat > nat).
tff(t,type-datatype_constructor,nil: list).
tff(t,type-datatype_constructor,cons: (nat * list) > list).
tff(t,type,add: (nat * nat) > nat). tff(t,type,len: list > nat). tff(t,type,rev: list > list).
tff(t,type,app: (list * list) > list). tff(t,type,drop: (nat * list) > list).
tff(a,axiom,! [N: nat] : add(z,N) = N).
tff(a,axiom,! [M: nat,N: nat] : add(s(M),N) = s(add(M,N))).
tff(a,axiom,len(nil) = z). tff(a,axiom,! [N: nat,L: list] : len(cons(N,L)) = s(len(L))).
tff(a,axiom,! [L: list] : app(nil,L) = L).
tff(a,axiom,! [N: nat,K: list,L: list] : app(cons(N,K),L) = cons(N,app(K,L))).
tff(a,axiom,rev(nil) = nil).
tff(a,axiom,! [N: nat,L: list] : rev(cons(N,L)) = app(rev(L),cons(N,nil))).
tff(a,axiom,! [L: list] : drop(z,L) = L). tff(a,axiom,! [N: nat] : drop(s(N),nil) = nil).
tff(a,axiom,! [M: nat,N: nat,L: list] : drop(s(M),cons(N,L)) = drop(M,L)).
"""
FUNCTIONS = {
    "nat": [("s", ["nat"], lambda n: n + 1), ("add", ["nat", "nat"], lambda m, n: m + n),
            ("len", ["list"], len)],
    "list": [("cons", ["nat", "list"], lambda n, k: (n, *k)), ("rev", ["list"], lambda k: k[::-1]),
             ("app", ["list", "list"], lambda j, k: j + k),
             ("drop", ["nat", "list"], lambda n, k: k[n:])],
}
LEAVES = {"nat": ["M", "N", "z"], "list": ["K", "L", "nil"]}
LISTS = [(), (0,), (1, 2), (3, 0, 2), tuple(range(4, 13))]
VALUES = [{"M": m, "N": n, "K": j, "L": k, "z": 0, "nil": ()}
          for m, n, j, k in itertools.product([0, 1, 2, 5], [0, 1, 3], LISTS, LISTS)]


def term(rng, sort, depth):
    """Its text, and its value under each of VALUES."""
    if depth == 0 or rng.random() < 0.25:
        leaf = rng.choice(LEAVES[sort])
        return leaf, tuple(values[leaf] for values in VALUES)
    name, sorts, function = rng.choice(FUNCTIONS[sort])
    texts, columns = zip(*(term(rng, each, depth - 1) for each in sorts))
    return f"{name}({','.join(texts)})", tuple(map(function, *columns))


def claim(left, right):
    return PROGRAM + f"tff(g,conjecture,! [M: nat,N: nat,K: list,L: list] : {left} = {right})."


class ProgramsTest(unittest.TestCase):
    def setUp(self):
        rng = random.Random(1)
        self.classes = {}
        for _ in range(3000):
            text, values = term(rng, rng.choice(list(LEAVES)), 3)
            self.classes.setdefault(values, {})[text] = None

    def test_nearly_every_true_equation_is_proved(self):
        pairs = [sorted(texts, key=len)[::len(texts) - 1] for texts in self.classes.values()
                 if len(texts) > 1][:120]
        statuses = [status_of(claim(*pair), "--strategy", "engine=induction,given_limit=3000")
                    for pair in pairs]
        self.assertEqual(len(statuses), 120)
        self.assertGreater(statuses.count("Theorem"), 110)

    def test_no_equation_is_proved_that_fails_for_a_few_values(self):
        columns = list(self.classes)[:250]
        near = [(a, b) for a, b in itertools.combinations(columns, 2)
                if sum(x == y for x, y in zip(a, b)) > 0.6 * len(VALUES)][:25]
        self.assertEqual(len(near), 25)
        for pair in near:
            problem = claim(*(next(iter(self.classes[values])) for values in pair))
            for strategy in ("engine=induction,given_limit=300", "given_limit=100"):
                self.assertEqual(status_of(problem, "--strategy", strategy), "GaveUp", problem)


class LoopTest(unittest.TestCase):
    def test_equations_between_constructors_simplify_at_once(self):
        for left, right in (("s(N)", "z"), ("s(s(M))", "s(z)")):
            left, right = (f"cons({'s(' * 20}{each}{')' * 20},L)" for each in (left, right))
            problem = claim(left, right).replace(f"{left} = ", f"{left} != ")
            self.assertEqual(status_of(problem, "--strategy", "given_limit=5"), "Theorem", left)

    def test_the_loop_knows_that_there_are_no_other_elements(self):
        problem = (CASES / "data-closed.p").read_text()
        for strategy in ("default", "engine=instantiation"):
            self.assertEqual(status_of(problem, "--strategy", strategy), "Theorem")

    def test_a_variable_is_not_equal_to_every_constructor(self):
        problem = PROGRAM + "tff(g,conjecture,? [L: list] : L != nil)."
        self.assertEqual(status_of(problem, "--strategy", "given_limit=200"), "Theorem")

    def test_definitions_rewrite_from_left_to_right(self):
        items = "cons(z,cons(s(z),cons(M,cons(N,nil))))"
        problem = claim(f"rev(rev({items}))", items)
        strategy = "lpo=on,precedence=callers,input_first=on,given_limit=40"
        self.assertEqual(status_of(problem, "--strategy", strategy), "Theorem")


class InstancesTest(unittest.TestCase):
    def test_a_conditional_at_a_type_that_its_law_does_not_reach(self):
        problem = """tff(t,type,box: $tType > $tType). tff(t,type,c: $o). tff(t,type,a: $i).
            tff(t,type,wrap: !>[A: $tType] : (A > box(A))). tff(g,conjecture,~ p0($i,a))."""
        for i in range(4):
            problem += f"tff(t,type,p{i}: !>[A: $tType] : (A > $o))."
        for i in range(3):
            problem += f"""tff(a,axiom,! [A: $tType,X: A] :
                (p{i}(A,X) => p{i + 1}(box(A),$ite(c,wrap(A,X),wrap(A,X)))))."""
        strategy = "engine=instantiation,given_limit=100"
        self.assertEqual(status_of(problem, "--strategy", strategy), "GaveUp")


class EvidenceTest(unittest.TestCase):
    def show(self, *options):
        problem = (CASES / "hard-data-flip-twice.p").read_text()
        return output_of(problem, "--strategy", "engine=induction", *options)

    def test_the_explanation_names_lemmas_and_their_cases(self):
        text = " ".join(self.show("--explain").replace("%", " ").split())
        self.assertRegex(text, r"Lemma 1: .*Lemma 2: ∀L:seq. flip\(flip\(L\)\) = L "
                               r"\[by induction on L, as in \d+, "
                               r"since no case fails: \d+ and \d+\]")
        self.assertEqual(text.count("a case of the induction fails"), 4)

    def test_the_script_names_lemmas(self):
        self.assertRegex(self.show("--proof", "lambdapi"), r"(have|symbol) lemma1 ")

    def test_a_derivation_reports_the_induction_scheme(self):
        self.assertIn("seq_induction", self.show("-p"))
