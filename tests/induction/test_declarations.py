"""Which datatypes are accepted, and that their laws hold of Rocq's inductive types."""

import random
import subprocess
import tempfile
import unittest
from pathlib import Path

from support import CASES, need_coqc, output_of, status_of

LIST = """thf(t,type-datatype,list: $tType > $tType).
thf(t,type-datatype_constructor,nil: !>[A: $tType] : (list @ A)).
thf(t,type-datatype_constructor,cons: !>[B: $tType] : (B > (list @ B) > (list @ B))).
"""
# A field with a type in it: its text, whether it needs a value of that type, and is positive in it.
SHAPES = [("{}", True, True)] * 4 + [
    ("(list @ {})", False, True), ("($i > {})", True, True), ("({} > $o)", False, False),
    ("(list @ ({} > $i))", False, False), ("$o", False, None)]


def random_datatypes(rng):
    names = [f"t{i}" for i in range(rng.randint(1, 3))]
    return {name: [[(rng.choice(SHAPES), rng.choice(names)) for _ in range(rng.randint(0, 2))]
                   for _ in range(rng.randint(1, 3))] for name in names}


def field_types(fields):
    return [shape[0].format(name) for shape, name in fields]


def declarations(datatypes):
    text = LIST + "".join(f"thf(t,type-datatype,{name}: $tType).\n" for name in datatypes)
    for name, constructors in datatypes.items():
        for i, fields in enumerate(constructors):
            arrows = " > ".join([*field_types(fields), name])
            text += f"thf(t,type-datatype_constructor,{name}c{i}: {arrows}).\n"
    return text


def is_sound(datatypes):
    edges = {(name, part, shape[2]) for name, constructors in datatypes.items()
             for fields in constructors for shape, part in fields if shape[2] is not None}
    reach = {(name, name) for name in datatypes}
    inhabited = set()
    for _ in datatypes:
        reach |= {(a, d) for a, b in reach for c, d, _ in edges if b == c}
        inhabited |= {name for name, constructors in datatypes.items() if any(
            all(part in inhabited for shape, part in fields if shape[1])
            for fields in constructors)}
    is_negative = any(not positive and (part, name) in reach for name, part, positive in edges)
    return inhabited == set(datatypes) and not is_negative


def exhaustion(name, constructors):
    cases = []
    for i, fields in enumerate(constructors):
        variables = [f"Y{k}" for k in range(len(fields))]
        equation = f"(X = ({' @ '.join([f'{name}c{i}', *variables])}))"
        bound = ",".join(f"{y}: {t}" for y, t in zip(variables, field_types(fields)))
        cases.append(f"(? [{bound}] : {equation})" if fields else equation)
    return f"thf(g,conjecture,! [X: {name}] : ({' | '.join(cases)}))."


class DeclarationsTest(unittest.TestCase):
    def rocq_text(self, problem):
        need_coqc(self)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "p.v")
            self.assertEqual(status_of(problem, "--rocq", path), "Theorem", problem)
            run = subprocess.run(["coqc", path], capture_output=True, text=True)
            self.assertEqual(run.returncode, 0, run.stderr + problem)
            return path.read_text()

    def test_just_the_sound_ones_are_accepted(self):
        rng = random.Random(1)
        verdicts = []
        for _ in range(300):
            datatypes = random_datatypes(rng)
            verdicts.append(status_of(declarations(datatypes), "--parse-only"))
            expected = "Success" if is_sound(datatypes) else "SemanticError"
            self.assertEqual(verdicts[-1], expected, declarations(datatypes))
        self.assertGreater(min(map(verdicts.count, ("Success", "SemanticError"))), 60)

    def test_rocq_proves_their_induction_principles(self):
        rng = random.Random(2)
        systems = [each for each in (random_datatypes(rng) for _ in range(50)) if is_sound(each)]
        self.assertGreater(len(systems), 10)
        for datatypes in systems:
            text = self.rocq_text(declarations(datatypes) + exhaustion("t0", datatypes["t0"]))
            self.assertIn("Inductive t0", text.replace("with t0", "Inductive t0"))
            self.assertNotIn("Hypothesis t0_induction", text)

    def test_rocq_proves_that_constructors_differ_and_are_injective(self):
        text = self.rocq_text((CASES / "data-acyclic.p").read_text())
        self.assertIn("Lemma s_injective", text)
        self.assertIn("Lemma z_not_s", text)
        self.assertNotIn("Hypothesis", text)

    def test_type_variables_may_come_in_any_order(self):
        self.rocq_text("""tff(t,type-datatype,pair: ($tType * $tType) > $tType).
            tff(t,type-datatype_constructor,of: !>[B: $tType,A: $tType] : ((A * B) > pair(A,B))).
            tff(g,conjecture,! [P: pair($i,$o)] : ? [X: $i,Y: $o] : P = of($o,$i,X,Y)).""")

    def test_a_type_that_nests_ever_deeper_is_refused(self):
        output = output_of(LIST + """thf(t,type-datatype,deep: $tType > $tType).
            thf(t,type-datatype_constructor,one: !>[A: $tType] : (A > (deep @ A))).
            thf(t,type-datatype_constructor,more:
                !>[A: $tType] : ((deep @ (list @ A)) > (deep @ A))).""")
        self.assertIn("Inappropriate", output)
        self.assertIn("ever larger instances", output)

    def test_a_subrole_in_the_wrong_place_is_refused(self):
        for line in ("tff(t,type-datatype,c: $i).", "tff(t,type-datatype_constructor,t: $tType).",
                     "fof(a,axiom-datatype,p).", "tff(t,type-datatype,t: $tType).",
                     "tff(t,type-datatype_constructor,c: !>[A: $tType] : A)."):
            self.assertEqual(status_of(line), "SemanticError", line)

    def test_a_long_enumeration_is_not_stated_in_pairs(self):
        problem = "tff(t,type-datatype,t: $tType)." + "".join(
            f"tff(t,type-datatype_constructor,k{i}: t)." for i in range(2000))
        problem += "tff(g,conjecture,k7 != k1900)."
        self.assertEqual(status_of(problem, "--strategy", "default"), "Theorem")

    def test_a_printed_problem_keeps_its_datatypes(self):
        with_tuple = (CASES / "data-commutes.p").read_text() + "tff(t,type,both: [nat,nat])."
        printed = output_of(with_tuple, "--embed")
        self.assertEqual(status_of(printed), "Theorem")
