"""The strategies worth trying. A value that is listed more often is drawn more often."""

import random

from .options import DEFAULTS, parse, text_of

WORTH_TRYING = {
    "premises": "0 0 8 16 24 32 48 64 96 128 192 256 512 1024",
    "ranking": "learned learned learned learned learned learned sine mepo as_sent",
    "rank_definitions": "off on",
    "local_facts": "off on",
    "model": "plain ranked ranked ranked",
    "reserve": "0 0 0 256 1024 4096",
    "cue_tolerance": "10 30 30 100 10000",
    "demands": "2 6 6 20",
    "type_instances": "0 50 100 200 400 400 800",
    "type_rounds": "1 2 3 3 4",
    "restart": "0 0 0 0 60 150 400 1000",
    "trials": "0 0 0 0 1 1 2 4",
    "withhold": "none tried tried all",
    "subformula_cost": "2 5 9 9 16",
    "atom_cost": "1 4 4 10",
    "symbol_cost": "1 2 3 3 6",
    "pair_rebate": "2 6 6 12",
    "lemmas": "0 30 30 200 1000",
    "fold": "none none first_order all",
    "goal_names": "off off on",
    "eliminate": "off off on",
    "triggers": "never as_well as_well instead",
    "patterns": "smallest smallest largest all",
    "pattern_limit": "8 32 32 100",
    "known_sets": "off on",
    "early_units": "0 0 8 14",
    "sine": "0 0 0 10 12 15 20 30 50",
    "sine_depth": "0 0 1 2 3 4",
    "sine_limit": "0 0 0 20 40 80 160",
    "unfold": "propositions definitions definitions definitions axioms axioms",
    "unfold_size": "0 0 0 0 12 25 50 100",
    "hypotheses": "off off on",
    "instances": "none truth_functions truth_functions goal terms subformulas",
    "instantiate_late": "off off on",
    "solve": "none none explicit fixed_points",
    "induction": "off off on",
    "counting": "off off on",
    "inventions": "8 30 30 100",
    "congruences": "never as_well instead instead",
    "ground": "0 0 0 0 0 0 0 3 5 8 12",
    "laws": "none none order sums products",
    "naming": "2 4 8 12 24 60",
    "lazy": "nothing nothing nothing nothing quantifiers conjunctions",
    "schemas": "off on",
    "one_point": "off on",
    "prune": "off on on",
    "lift": "off off off on",
    "equivalences": "off off on formulas formulas",
    "cases": "never as_well as_well instead",
    "truths": "0 0 0 2 5",
    "pfe": "as_well instead at_lambdas",
    "nfe": "as_well instead at_lambdas",
    "lpo": "off off off on",
    "precedence": "rare rare wide late early frequent callers",
    "weights": "equal equal rarity arity off_goal",
    "names_low": "off on",
    "atoms_high": "off on",
    "select": "none largest smallest ground specific maximal maximal rare",
    "select_when": "always always tied tied_or_not_horn negative_maximum",
    "by_age": "0 1 1 2",
    "by_size": "0 1 2 5",
    "by_goal": "0 3 6 10",
    "by_support": "0 2 5 10",
    "by_depth": "0 0 1 3",
    "by_negative": "0 0 1 4",
    "by_ground": "0 0 1 3",
    "by_model": "0 4 10 30 100 100",
    "variable_weight": "2 4 7 10 20",
    "goal_weight": "1 2 4 7",
    "goal_terms": "off on",
    "flex_weight": "0 10 30",
    "lambda_weight": "1 3 10 10",
    "skolem_weight": "0 3 10 10",
    "positive_weight": "7 10 10 15 20",
    "literal_weight": "0 0 10 30",
    "depth_weight": "0 0 3 10 30",
    "guess_weight": "0 20 60",
    "distance_weight": "0 0 10 40",
    "reach": "0 2 5 10 10 30",
    "input_first": "off on",
    "support": "off off off eligible all",
    "evaluate": "on on on off",
    "chaining": "off off on",
    "eager": "off on",
    "guards": "none none discharge rewrite",
    "guard_rule": "4 10 10 30",
    "soft_types": "off off on",
    "guard_rarity": "1 4 4 16",
    "split": "none none not_horn all all",
    "unify_depth": "0 1 2 4",
    "unifiers": "1 2 4 8 16",
    "streams": "0 0 1 4",
    "constraints": "0 1 2",
    "lambda_free": "off off off on",
    "flex_flex": "off off on",
    "postpone": "off off on",
    "flex_atoms": "none rigid rigid flexible any",
    "flex_terms": "none from_variables from_variables from_applied into_applied",
    "extensionality": "off on",
    "prim": "0 0 1 1 2 3",
    "prim_depth": "0 2 5 20",
    "prim_set": "truth equality connectives quantifiers",
    "leibniz": "never as_well as_well instead",
    "choice": "none operators operators variables",
    "choice_guesses": "1 3 3 6",
    "instance_limit": "40 150 150 600",
    "candidates": "20 60 60 200",
    "candidate_size": "100 400 400 1600",
    "unfold_limit": "2000 20000 20000",
    "ground_limit": "10000 60000 60000",
    "long_clause": "16 64 64",
    "redexes": "200 2000 2000",
    "matches": "100 600 600",
    "prim_types": "1 3 3 6",
    "head_start": "100 300 300 1500",
}
FOR_INSTANTIATION = {
    "new_term_cost": "0 1 3 4 6 10",
    "satisfied_cost": "0 0 10 25",
    "guess_cost": "15 40 80 200 1000",
    "cost_window": "0 3 10 10 30",
    "round_size": "15 40 100 400",
    "multi_triggers": "1 4 4 12",
    "axiom_age": "0 1 2",
    "conflicts_first": "off on",
    "by_conflicts": "off on",
}
# What that engine heeds besides.
FOR_BOTH_ENGINES = """premises ranking rank_definitions local_facts type_instances type_rounds sine
    sine_depth sine_limit unfold unfold_size hypotheses instances naming patterns fold
    one_point truths""".split()
VALUES = {
    name: [parse(f"{name}={word}")[name] for word in words.split()]
    for name, words in (WORTH_TRYING | FOR_INSTANTIATION).items()
}

INSTANTIATION = parse("engine=instantiation")["engine"]
TECHNIQUES = """premises reserve sine unfold instances congruences
    solve induction lazy schemas one_point prune equivalences cases
    truths pfe nfe lpo select select_when guards soft_types split lambda_free flex_atoms prim
    triggers trials fold goal_names eliminate extensionality postpone unify_depth""".split()
# Beside a model that takes nearly every turn, these would only make the text longer.
HAND_MADE_ORDER = [n for n in VALUES if n.endswith("_weight") or n.startswith("by_")]
HAND_MADE_ORDER.remove("by_model")

# Options that mean nothing while another one is 0.
DEPENDENTS = {
    "premises": ["rank_definitions"],
    "by_model": ["model"],
    "reserve": ["cue_tolerance", "demands"],
    "trials": ["withhold", "subformula_cost", "atom_cost", "symbol_cost", "pair_rebate"],
    "triggers": ["patterns", "pattern_limit", "known_sets"],
    "guards": ["guard_rule"],
    "soft_types": ["guard_rarity"],
    "sine": ["sine_depth", "sine_limit"],
    "unfold": ["unfold_size"],
    "instances": ["instantiate_late", "instance_limit", "candidates", "candidate_size"],
    "ground": ["ground_limit"],
    "select": ["select_when"],
    "prim": ["prim_depth", "prim_set"],
}


def spell(values: dict[str, int]) -> str:
    idle = {name for switch, names in DEPENDENTS.items() if values[switch] == 0 for name in names}
    if values["engine"] == INSTANTIATION:
        idle |= WORTH_TRYING.keys() - FOR_BOTH_ENGINES
    else:
        idle |= FOR_INSTANTIATION.keys()
    return text_of(values | {name: DEFAULTS[name] for name in idle})


def draw(parents: list[str], rng: random.Random) -> str:
    """A random strategy, or a mutant of one parent, or of a cross of two."""
    if not parents or rng.random() < 0.05:
        return spell(DEFAULTS | {name: rng.choice(values) for name, values in VALUES.items()})
    child, other = parse(rng.choice(parents)), parse(rng.choice(parents))
    if rng.random() < 0.5:
        child = {name: rng.choice((child, other))[name] for name in child}
    for name in rng.sample(sorted(VALUES), rng.randint(0, 5)):
        child[name] = rng.choice(VALUES[name])
    # These change which proofs are within reach, where most others only change the order.
    for name in rng.sample(TECHNIQUES, 2):
        child[name] = rng.choice(VALUES[name])
    if rng.random() < 0.05:
        child["engine"] = INSTANTIATION
    if child["engine"] == INSTANTIATION:
        for name in rng.sample([*FOR_INSTANTIATION, *FOR_BOTH_ENGINES], 4):
            child[name] = rng.choice(VALUES[name])
    if child["by_model"] == 0 and rng.random() < 0.8:
        child["by_model"] = rng.choice(VALUES["by_model"])
    if child["premises"] > 0 and rng.random() < 0.5:
        child["premises"] = rng.choice(VALUES["premises"])
    if rng.random() < 0.8:
        child["model"] = max(VALUES["model"])
    if child["by_model"] == max(VALUES["by_model"]):
        child |= {name: DEFAULTS[name] for name in HAND_MADE_ORDER}
    return spell(child)
