"""Each embedding against the textbook's clauses, on random formulas in models that are found."""

import itertools
import random

import notation as n
from base import TranslationTest

LEAVES = {"hybrid": ["i", "j"]}
CONNECTIVES = {
    "E": ["box", "dia", "ought"],
    "CJ": ["box", "ought", "actual_box", "actual_dia", "potential_box", "potential_dia",
           "actual_ought", "primary_ought"],
    "PAL": ["Ka", "Kb", "common", "after", "after"],
    "hybrid": ["box", "dia", "at", "bind"],
    "time": ["G", "F", "H", "P"],
    "intensional": ["box", "dia", "every", "same"],
}


def random_formula(chance, logic, depth, variables=()):
    if depth == 0:
        return (chance.choice(["p", "q", *LEAVES.get(logic, []), *variables]),)
    kind = chance.choice(["not", "or", "iff", *CONNECTIVES[logic] * 2])
    if kind in ("bind", "every"):
        variable = f"X{len(variables)}"
        return kind, variable, random_formula(chance, logic, depth - 1, (*variables, variable))
    first, second = (random_formula(chance, logic, chance.randrange(depth), variables)
                     for _ in range(2))
    if kind == "at":
        return kind, chance.choice(["i", "j", *variables]), first
    is_binary = kind in ("or", "iff", "same", "ought", "after")
    return (kind, first, second) if is_binary else (kind, first)


def text_of(formula):
    kind, *parts = (part if isinstance(part, str) else text_of(part) for part in formula)
    signs = {"or": "|", "iff": "<=>", "same": "="}
    if not parts:
        return n.nominal(kind) if kind in ("i", "j") else kind
    if kind in signs:
        return f"({parts[0]} {signs[kind]} {parts[1]})"
    if kind == "every":
        return f"(! [{parts[0]}: $o] : {parts[1]})"
    return f"(~ {parts[0]})" if kind == "not" else getattr(n, kind)(*parts)


def set_of(table):
    return frozenset(case[0] for case in table["cases"] if case[1])


class Structure:
    def __init__(self, logic, model):
        self.logic = logic
        self.worlds = frozenset(model["kripke"]["worlds"])
        self.relations = {one["relation"]: {w: set(seen) for w, seen in one["successors"].items()}
                          for one in model["kripke"]["accessibility"]}
        symbols = {one["name"]: one["value"] for one in model["symbols"]}
        self.atoms = {name: set_of(symbols[name]) for name in "pqij" if name in symbols}
        self.ob = {(set_of(context), set_of(duty))
                   for context, duty, holds in symbols.get("ob", {"cases": []})["cases"] if holds}

    def truth(self, formula, worlds, values):
        """Where `formula` holds in the part of the structure that `worlds` are left of."""
        kind, *parts = formula

        def where(condition):
            return frozenset(filter(condition, worlds))

        def seen(relation, w):
            return self.relations[relation][w] & worlds

        def of(part, left=worlds, **more):
            return self.truth(part, left, values | more)

        if not parts:
            return (self.atoms | values)[kind] & worlds
        if kind == "bind":
            return where(lambda w: w in of(parts[1], **{parts[0]: frozenset([w])}))
        if kind == "every":
            subsets = [frozenset(some) for size in range(len(worlds) + 1)
                       for some in itertools.combinations(worlds, size)]
            return worlds.intersection(*(of(parts[1], **{parts[0]: some}) for some in subsets))
        if kind == "at":
            return where(lambda w: (self.atoms | values)[parts[0]] <= of(parts[1]))
        a = of(parts[0])
        if kind == "after":
            return (worlds - a) | of(parts[1], a)
        b = of(parts[-1]) if len(parts) == 2 else None

        def reach(w):
            found = {w}
            for _ in worlds:
                found = found.union(*(seen(f"accessible_{x}", v) for v in found for x in "ab"))
            return found

        def earlier(w):
            return where(lambda v: w in seen("before", v))

        def near(w):
            return seen("accessible", w) if "accessible" in self.relations else worlds

        return where({
            "not": lambda w: w not in a, "or": lambda w: w in a | b,
            "iff": lambda w: (w in a) == (w in b), "same": lambda w: a == b,
            "box": lambda w: near(w) <= a, "dia": lambda w: near(w) & a,
            "G": lambda w: seen("before", w) <= a, "F": lambda w: seen("before", w) & a,
            "H": lambda w: earlier(w) <= a, "P": lambda w: earlier(w) & a,
            "Ka": lambda w: seen("accessible_a", w) <= a,
            "Kb": lambda w: seen("accessible_b", w) <= a,
            "common": lambda w: reach(w) <= a,
            "ought": lambda w: ((b, a) in self.ob if self.logic == "CJ"
                                else all(v in a for v in b if b <= seen("better", v))),
            "actual_box": lambda w: seen("actual", w) <= a,
            "actual_dia": lambda w: seen("actual", w) & a,
            "potential_box": lambda w: seen("potential", w) <= a,
            "potential_dia": lambda w: seen("potential", w) & a,
            "actual_ought": lambda w: self.is_duty(seen("actual", w), a),
            "primary_ought": lambda w: self.is_duty(seen("potential", w), a),
        }[kind])

    def is_duty(self, context, duty):
        return (frozenset(context), duty) in self.ob and not context <= duty


# Each mentions all the symbols, and makes for three worlds with something between them.
def seeds(step):
    return f"p & q & {step('(p & ~ q & ' + step('(~ p & q)') + ')')}"


SEEDS = {
    "E": seeds(n.dia) + f" & ~ {n.ought('p', 'q')}",
    "CJ": seeds(n.potential_dia) + f" & {n.ought('p', 'q')}",
    "PAL": f"{n.Ka('p')} & {n.Kb('q')} & ~ " + n.Ka(f"(q | {n.Kb('p')})"),
    "hybrid": seeds(n.dia) + f" & ~ {n.at('i', n.nominal('j'))}",
    "time": seeds(n.F),
    "intensional": seeds(n.dia),
}


class RandomLogicsTest(TranslationTest):
    def test_formulas_have_the_values_that_the_textbook_gives_them(self):
        for logic, specification in n.SPECIFICATIONS.items():
            chance = random.Random(logic)
            for _ in range(4):
                extra = text_of(random_formula(chance, logic, 3))
                for wanted in (extra, f"~ {extra}"):
                    self.write("t.p", "tff(t, type, p: $o). tff(t, type, q: $o)."
                               + n.problem(specification, f"~ ({SEEDS[logic]} & {wanted})"))
                    model = self.report("t.p", "--model", "out", "--strategy",
                                        "engine=models,domain_size=3")["model"]
                    if model is not None:
                        break
                structure = Structure(logic, model)
                self.assertEqual(len(structure.worlds), 3)
                formulas = [random_formula(chance, logic, 5) for _ in range(40)]
                texts = list(map(text_of, formulas))
                for formula, text, value in zip(formulas, texts, self.values("t.p", "out", texts)):
                    self.assertEqual(set_of(value["by_world"]),
                                     structure.truth(formula, structure.worlds, {}), (text, model))
