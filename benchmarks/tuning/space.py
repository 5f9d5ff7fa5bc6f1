"""The strategies worth trying. A value that is listed more often is drawn more often."""

import random
import re
from pathlib import Path

OPTIONS = Path(__file__).resolve().parents[2] / "prover" / "search" / "options.def"
DEFAULTS = {n: int(v) for n, v in re.findall(r"MARGAY_OPTION\((\w+), (\d+)", OPTIONS.read_text())}

VALUES = {
    "sine": [0, 0, 0, 10, 12, 15, 20, 30, 50],
    "sine_depth": [0, 0, 1, 2, 3, 4],
    "sine_limit": [0, 0, 0, 20, 40, 80, 160],
    "batch": [0, 0, 0, 2, 4, 8, 16, 32],
    "unfold": [0, 1, 1, 1, 2, 2],
    "unfold_size": [0, 0, 0, 0, 12, 25, 50, 100],
    "hypotheses": [0, 0, 1],
    "instances": [0, 1, 1, 2, 3, 4],
    "instantiate_late": [0, 0, 1],
    "ground": [0, 0, 0, 0, 0, 0, 0, 3, 5, 8, 12],
    "naming": [2, 4, 8, 12, 24, 60],
    "lazy": [0, 0, 0, 0, 1, 2],
    "lift": [0, 0, 0, 1],
    "equivalences": [0, 0, 1],
    "cases": [0, 1, 1, 2],
    "pfe": [1, 1, 2],
    "nfe": [1, 1, 2],
    "lpo": [0, 0, 0, 1],
    "precedence": [0, 0, 1, 2, 3, 4],
    "weights": [0, 0, 1, 2, 3],
    "names_low": [0, 1],
    "atoms_high": [0, 1],
    "select": [0, 1, 2, 3, 4, 5, 5, 6],
    "select_when": [0, 0, 1, 2, 3],
    "by_age": [0, 1, 1, 2],
    "by_size": [0, 1, 2, 5],
    "by_goal": [0, 3, 6, 10],
    "by_support": [0, 2, 5, 10],
    "by_depth": [0, 0, 1, 3],
    "by_negative": [0, 0, 1, 4],
    "by_ground": [0, 0, 1, 3],
    "variable_weight": [2, 4, 7, 10, 20],
    "goal_weight": [1, 2, 4, 7],
    "goal_terms": [0, 1],
    "flex_weight": [0, 10, 30],
    "lambda_weight": [1, 3, 10, 10],
    "skolem_weight": [0, 3, 10, 10],
    "positive_weight": [7, 10, 10, 15, 20],
    "literal_weight": [0, 0, 10, 30],
    "depth_weight": [0, 0, 3, 10, 30],
    "guess_weight": [0, 20, 60],
    "distance_weight": [0, 0, 10, 40],
    "reach": [2, 5, 10, 10, 30],
    "input_first": [0, 1],
    "support": [0, 0, 0, 1, 2],
    "eager": [0, 1],
    "split": [0, 0, 1, 2, 2],
    "unify_depth": [0, 1, 2, 4],
    "unifiers": [1, 2, 4, 8, 16],
    "constraints": [0, 1, 2],
    "flex_flex": [0, 0, 1],
    "postpone": [0, 0, 1],
    "flex_atoms": [0, 1, 1, 2, 3],
    "flex_terms": [0, 1, 1, 2, 3],
    "prim": [0, 0, 1, 1, 2, 3],
    "prim_depth": [0, 2, 5, 20],
    "prim_set": [0, 1, 2, 3],
    "leibniz": [0, 1, 1, 2],
    "choice": [0, 1, 1, 2],
}

# Options that mean nothing while another one is 0.
DEPENDENTS = {
    "sine": ["sine_depth", "sine_limit"],
    "unfold": ["unfold_size"],
    "instances": ["instantiate_late"],
    "select": ["select_when"],
    "prim": ["prim_depth", "prim_set"],
}


def parse(strategy: str) -> dict[str, int]:
    settings = (setting.split("=") for setting in strategy.split(",") if setting != "default")
    return DEFAULTS | {name: int(value) for name, value in settings}


def spell(values: dict[str, int]) -> str:
    idle = {name for switch, names in DEPENDENTS.items() if values[switch] == 0 for name in names}
    changed = [n for n in DEFAULTS if n not in idle and values[n] != DEFAULTS[n]]
    return ",".join(f"{name}={values[name]}" for name in changed) or "default"


def draw(parents: list[str], rng: random.Random) -> str:
    """A random strategy, or a mutant of one parent, or of a cross of two."""
    if not parents or rng.random() < 0.15:
        return spell(DEFAULTS | {name: rng.choice(values) for name, values in VALUES.items()})
    child, other = parse(rng.choice(parents)), parse(rng.choice(parents))
    if rng.random() < 0.5:
        child = {name: rng.choice((child, other))[name] for name in child}
    for name in rng.sample(sorted(VALUES), rng.randint(3, 10)):
        child[name] = rng.choice(VALUES[name])
    return spell(child)
