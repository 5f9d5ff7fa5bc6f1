"""What each engine finds, and random claims against running them."""

import itertools
import random

from support import GROUND_MODELS, NARROWING, InFolder, failing_values, result_of

BOX = range(-4, 5)


def polynomial(rng, depth):
    """Its text, and the same for Python."""
    if depth == 0:
        return (str(rng.choice(["X", "Y", "X", "Y", rng.randint(-3, 3)])),) * 2
    left, first = polynomial(rng, depth - 1)
    right, second = polynomial(rng, rng.randrange(depth))
    name, sign = rng.choice([("sum", "+"), ("difference", "-"), ("product", "*")])
    return f"${name}({left},{right})", f"({first} {sign} {second})"


def comparison(rng):
    (left, first), (right, second) = polynomial(rng, 2), polynomial(rng, rng.randint(0, 1))
    return rng.choice([(f"{left} != {right}", f"{first} != {second}"),
                       (f"$lesseq({left},{right})", f"{first} <= {second}")])


class FindingTest(InFolder):
    def test_just_the_false_claims_are_disproved_by_values_that_break_them(self):
        rng = random.Random(1)
        bounds = " & ".join(f"$lesseq({BOX[0]},{x}) & $lesseq({x},{BOX[-1]})" for x in "XY")
        counts = {"CounterSatisfiable": 0, "GaveUp": 0}
        for _ in range(40):
            texts, codes = zip(*(comparison(rng) for _ in range(2)))
            holds = eval(f"lambda X, Y: {' or '.join(codes)}")
            is_true = all(holds(x, y) for x, y in itertools.product(BOX, BOX))
            claim = f"({bounds}) => ({' | '.join(texts)})"
            problem = f"tff(g,conjecture,! [X: $int,Y: $int] : ({claim}))."
            for strategy in (NARROWING, GROUND_MODELS):
                result = result_of(problem, "--strategy", strategy)
                counts[result["status"]] += 1
                if is_true or strategy == NARROWING:
                    self.assertEqual(result["status"] == "GaveUp", is_true, problem)
                if result["model"]:
                    values = {"X": 0, "Y": 0} | failing_values(result)
                    self.assertFalse(holds(int(values["X"]), int(values["Y"])), problem)
        self.assertGreater(min(counts.values()), 10)

    def test_values_far_beyond_testing(self):
        result = self.disproof("""tff(g,conjecture,! [X: $int,Y: $int] :
            ($sum(X,Y) = 1000001 => $difference(X,Y) != 17)).""", GROUND_MODELS)
        self.assertEqual(failing_values(result), {"X": "500009", "Y": "499992"})

    def test_a_fraction(self):
        result = self.disproof("tff(g,conjecture,! [X: $rat] : $product(3/1,X) != 1/1).",
                               GROUND_MODELS)
        self.assertEqual(failing_values(result), {"X": "1/3"})

    def test_a_function_that_no_table_gives(self):
        self.disproof("""tff(t,type,f: $int > $int).
            tff(a,axiom,! [X: $int,Y: $int] : ($less(X,Y) => $less(f(X),f(Y)))).
            tff(g,conjecture,f(0) = 0).""", GROUND_MODELS)

    def test_distinct_objects_beside_numbers(self):
        self.disproof("""tff(t,type,age: $i > $int). tff(a,axiom,age("Ann") = 30).
            tff(g,conjecture,age("Bob") = 30).""", GROUND_MODELS)

    def test_a_division_by_zero_gives_zero(self):
        claims = [f"! [X: $int] : ${name}_{kind}(1,X) = $ite(X = 0,7,${name}_{kind}(1,X))"
                  for name in ("quotient", "remainder") for kind in "eft"]
        claims += ["! [X: $real] : $quotient(X,X) = 1.0", "! [X: $int] : $quotient(X,X) = 1/1"]
        for claim, strategy in zip(claims, itertools.cycle([NARROWING, GROUND_MODELS])):
            result = self.disproof(f"tff(g,conjecture,{claim}).", strategy)
            self.assertEqual(result["model"]["failing_values"][1:], ["a division by zero gives 0"])

    def test_that_stays_a_function_and_yields_to_the_premises(self):
        for problem in ("tff(g,conjecture,$quotient_e(1,0) = $quotient_e($sum(0,1),0)).",
                        "tff(a,axiom,$quotient(1,0) = 5/1)."
                        + "tff(g,conjecture,$quotient(1,0) = 5/1)."):
            for strategy in (NARROWING, GROUND_MODELS):
                self.assertEqual(result_of(problem, "--strategy", strategy)["status"], "GaveUp")

    def test_a_sort_that_the_premises_enumerate(self):
        self.disproof("""tff(t,type,bit: $tType). tff(t,type,off: bit). tff(t,type,on: bit).
            tff(a,axiom,off != on). tff(b,axiom,! [B: bit] : (B = off | B = on)).
            tff(t,type,pick: !>[A: $tType] : ((bit * A * A) > A)).
            tff(c,axiom,! [A: $tType,X: A,Y: A] : (pick(A,off,X,Y) = X & pick(A,on,X,Y) = Y)).
            tff(g,conjecture,! [B: bit] : pick($int,B,1,2) = 1).""", GROUND_MODELS)

    def test_a_polymorphic_premise_must_hold_at_every_type(self):
        # It holds at $i, which is all that the conjecture sees, but not at $o.
        problem = """thf(a,axiom,! [A: $tType,X: A,Y: A] : (X = Y)).
            thf(t,type,p: $i > $o). thf(g,conjecture,! [X: $i] : (p @ X))."""
        for strategy in (NARROWING, GROUND_MODELS):
            self.assertEqual(result_of(problem, "--strategy", strategy)["status"], "GaveUp")
