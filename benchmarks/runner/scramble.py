"""Disguises a problem, as a competition does: no comments, other order, other names."""

import os
import random
import re
from collections.abc import Iterator

TOKEN = re.compile(
    r"""(?: \s+ | %[^\r\n]* | /\*.*?\*/ )
      | ( '(?:[^'\\]|\\.)*' | "(?:[^"\\]|\\.)*"
        | [+-]?\d+(?:[./]\d+)?(?:[eE][+-]?\d+)? | \$*\w+
        | [-+*/!?@^~&|<=>:]+?(?=/\*|[^-+*/!?@^~&|<=>:]|\Z) | . )""",
    re.VERBOSE | re.DOTALL,
)

Tokens = list[str]


def statements(text: str) -> Iterator[tuple[str, list[Tokens]]]:
    """Each `keyword(argument, ...).` of a file."""
    keyword, depth = "", 0
    arguments: list[Tokens] = []
    for token in (token for token in TOKEN.findall(text) if token):
        depth -= token in ")]}"
        if depth > 1 or (depth == 1 and token != ","):
            arguments[-1].append(token)
        elif token in "(,":
            arguments.append([])
        elif token == ".":
            yield keyword, arguments
            arguments = []
        elif token != ")":
            keyword = token
        depth += token in "([{"


def formulas(path: str, tptp: str) -> Iterator[tuple[str, list[Tokens]]]:
    """The formulas of a file, with includes followed."""
    with open(path, encoding="latin-1") as file:
        text = file.read()
    for keyword, arguments in statements(text):
        if keyword != "include":
            yield keyword, arguments
            continue
        name = arguments[0][0][1:-1]
        beside = os.path.join(os.path.dirname(path), name)
        selection = arguments[1] if len(arguments) > 1 and arguments[1] != ["*"] else None
        for formula in formulas(beside if os.path.exists(beside) else f"{tptp}/{name}", tptp):
            if selection is None or formula[1][0][0] in selection or formula[1][1] == ["type"]:
                yield formula


def declaration_rank(arguments: list[Tokens]) -> int:
    """Most provers want a type declared before a symbol, and a symbol before its use."""
    _, role, body, *_ = arguments
    if role != ["type"]:
        return 2
    return 0 if [token for token in body if token != ")"][-1] == "$tType" else 1


def scramble(path: str, tptp: str, seed: int) -> str:
    chance = random.Random(seed)
    found = list(formulas(path, tptp))
    chance.shuffle(found)
    found.sort(key=lambda formula: declaration_rank(formula[1]))

    names: dict[str, str] = {}

    def rename(token: str) -> str:
        if not (token[0].islower() or token[0] == "'"):
            return token
        name = token[1:-1] if token[0] == "'" else token
        if name not in names:
            names[name] = f"s{chance.randrange(1000)}_{len(names)}"
        return names[name]

    return "".join(
        f"{keyword}(f{number},{''.join(arguments[1])},{' '.join(map(rename, arguments[2]))}).\n"
        for number, (keyword, arguments) in enumerate(found)
    )
