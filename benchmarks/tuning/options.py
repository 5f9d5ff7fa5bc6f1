"""The prover's table of search options, and the text of a strategy."""

import re
from pathlib import Path

TABLE = (Path(__file__).resolve().parents[2] / "prover" / "strategy" / "options.def").read_text()


def read_table() -> tuple[dict[str, int], dict[str, dict[str, int]]]:
    """Each option's default, and the number behind each named value."""
    defaults: dict[str, int] = {}
    named: dict[str, dict[str, int]] = {}
    without_help = re.sub(r'"[^"]*"', "", TABLE)
    for kind, row in re.findall(r"^MARGAY_(\w+)\((.*?)\)", without_help, re.M | re.S):
        name, *fields = (field.strip() for field in row.split(","))
        if kind == "NUMBER":
            defaults[name] = int(fields[0])
        elif kind == "FLAG":
            named[name] = {"off": 0, "on": 1}
            defaults[name] = int(fields[0] == "true")
        else:
            first = int(fields[3].partition("=")[2] or 0)
            named[name] = {word_for(choice): n for n, choice in enumerate(fields[3:], first)}
            defaults[name] = named[name][word_for(fields[1])]
    return defaults, named


def word_for(enumerator: str) -> str:
    return "_".join(re.findall("[A-Z][a-z]*", enumerator)).lower()


DEFAULTS, NAMED = read_table()


def migrated(values: dict[str, int]) -> dict[str, int]:
    """Without `batch`, as prover/strategy/strategy.cpp reads a stored strategy."""
    batch = values.pop("batch", 0)
    if batch == 0 or values["sine"] == 0:
        return values
    premises = batch * min(values["sine_depth"] or 12, 12)
    premises = min(premises, values["sine_limit"] or premises)
    by_mepo = {"premises": premises, "ranking": NAMED["ranking"]["mepo"]}
    return values | by_mepo | {"sine": 0, "sine_depth": 0, "sine_limit": 0}


def parse(strategy: str) -> dict[str, int]:
    settings = (setting.split("=") for setting in strategy.split(",") if setting != "default")
    return migrated(DEFAULTS | {n: int(v) if v.isdigit() else NAMED[n][v] for n, v in settings})


def text_of(values: dict[str, int]) -> str:
    def spelled(name: str) -> str:
        words = [word for word, number in NAMED.get(name, {}).items() if number == values[name]]
        return f"{name}={words[0] if words else values[name]}"

    return ",".join(spelled(n) for n in DEFAULTS if values[n] != DEFAULTS[n]) or "default"
