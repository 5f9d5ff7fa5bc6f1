#!/usr/bin/env python3
"""Mutates certificates at random, and fails if our checker accepts one that Lambdapi refuses.

Most random edits break a certificate, and then agreement is cheap. So many of the mutations here
are meant to keep it valid, or nearly so.
"""

import argparse
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

Mutation = Callable[[str, random.Random], str]

FILE_WEIGHTS = {
    "proof.lp": 24,
    "model.lp": 48,
    "theorem.lp": 72,
    "problem.lp": 8,
    "rules.lp": 4,
    "base.lp": 2,
    "finite.lp": 2,
    "lambdapi.pkg": 1,
}
LETTER = r"[^\s,;:(){}\[\]`\"@|/]"
WORD = rf"(?<!{LETTER}){LETTER}+"
TOKEN = rf"{WORD}|\S"
NAME = rf"(?<![^\s(])(?!symbol |opaque |constant )[A-Za-z]\w*(?!{LETTER})"
FLAT_GROUP = r"\([^()]*\)"
OPERAND = rf"(?:{FLAT_GROUP}|{LETTER}+)"
COMMAND = r"(?ms)^[a-z].*?;"
TACTIC = r"\b(?:assume|refine) [^;{}]*?(?=\s*(?:[;}]|\bend\b))"
HAVE = r"\bhave (\S+) : ([^{}]*)\{([^{}]*)\};"
OPERATORS = ["⇒", "⇔", "∨", "∧", "=", "≠", "⤳", "→", "¬"]
AWKWARD_NAMES = (
    "left in TYPE _ 7 7a -a +α ?1 a.b a$ λx a→b ∧ ¬ π ⊥ o el feq eq_sym =ₛ conjecture theorem "
    "coerce {|rule|} {|∧|} {|π|} {|a,b|} {|_|} {|$a|} {|0|} {|λ|} é"
).split()
INSERTIONS = [*" \t\r\n;,:.()[]{}|@`$/_\"\0\f\u00a0\ufeff", "//", "/*", "{|", "|}", "\udcff"]


def code_matches(pattern: str, text: str) -> list[re.Match[str]]:
    """Matches of `pattern` in `text` with its comments blanked out."""
    code = re.sub(r"//.*", lambda comment: " " * len(comment[0]), text)
    return list(re.finditer(pattern, code))


def rewrite(pattern: str, *templates: str) -> Mutation:
    """The mutation that replaces one match of `pattern` by one of `templates`."""

    def mutate(text: str, rng: random.Random) -> str:
        matches = code_matches(pattern, text)
        if not matches:
            return text
        match = rng.choice(matches)
        start, end = match.span()
        return text[:start] + match.expand(rng.choice(templates)) + text[end:]

    return mutate


def use_another_name(text: str, rng: random.Random) -> str:
    names = [match[0] for match in code_matches(NAME, text)]
    return rewrite(NAME, *names)(text, rng) if names else text


def rename(text: str, rng: random.Random) -> str:
    """Renames a symbol or a variable everywhere in the file."""
    names = sorted({match[0] for match in code_matches(NAME, text)})
    if not names:
        return text
    new = rng.choice(rng.choice([AWKWARD_NAMES, names]))
    return re.sub(rf"(?<!{LETTER}){rng.choice(names)}(?!{LETTER})", new, text)


def remove_parentheses(text: str, rng: random.Random) -> str:
    opened: list[int] = []
    pairs: list[tuple[int, int]] = []
    for match in code_matches(r"[()]", text):
        if match[0] == "(":
            opened.append(match.start())
        elif opened:
            pairs.append((opened.pop(), match.start()))
    if not pairs:
        return text
    start, end = rng.choice(pairs)
    return f"{text[:start]} {text[start + 1:end]} {text[end + 1:]}"


def insert_character(text: str, rng: random.Random) -> str:
    at = rng.randrange(len(text) + 1)
    return f"{text[:at]}{rng.choice(INSERTIONS)}{text[at:]}"


def truncate(text: str, rng: random.Random) -> str:
    return text[:rng.randrange(len(text) + 1)]


MUTATIONS: dict[str, Mutation] = {
    "delete a token": rewrite(TOKEN, ""),
    "repeat a token": rewrite(TOKEN, r"\g<0> \g<0>"),
    "swap operands": rewrite(rf"(?<= )({OPERAND}) ({OPERAND})", r"\2 \1"),
    "use another name": use_another_name,
    "rename": rename,
    "escape a word": rewrite(WORD, r"{|\g<0>|}"),
    "add or drop @": rewrite(rf"@?({WORD})", r"@\1", r"\1"),
    "change an operator": rewrite(rf"(?<= )[{''.join(OPERATORS)}](?= )", *OPERATORS),
    "make = infix": rewrite(rf"@= {OPERAND} ({OPERAND}) ({OPERAND})", r"(\1 = \2)"),
    "add parentheses": rewrite(WORD, r"(\g<0>)"),
    "remove parentheses": remove_parentheses,
    "remove a space": rewrite(r"(?<=\S) (?=\S)", ""),
    "drop an annotation": rewrite(rf"(λ|∀|∃) (\w+) : [τπ] {OPERAND},", r"\1 \2,"),
    "η-expand": rewrite(rf"(?<= )({NAME}|{FLAT_GROUP})", r"(λ z, \1 z)", r"(λ z : τ ι, \1 z)"),
    "add a β-redex": rewrite(rf"(?<= )({NAME}|{FLAT_GROUP})", r"((λ z : Prop, \1) (⊤ = ⊤))"),
    "delete a command": rewrite(COMMAND, ""),
    "repeat a command": rewrite(COMMAND, r"\g<0>\n\g<0>"),
    "swap commands": rewrite(r"(?m)^([a-z][^;]*;)\s*([a-z][^;]*;)", r"\2\n\1"),
    "change a modifier": rewrite(
        r"(opaque |constant )?symbol ", "symbol ", "opaque symbol ", "constant symbol "
    ),
    "seal at once": rewrite(rf"(?m)^symbol ({WORD})[^;]*;", r"\g<0> opaque \1;"),
    "give up a goal": rewrite(TACTIC, "admit", "refine _", "refine ?1", "why3", "solve"),
    "end otherwise": rewrite(r"\bend\b", "admitted", "abort", "; end", "; refine ⊤ᵢ end"),
    "delete a tactic": rewrite(rf"{TACTIC};?", ""),
    "repeat a tactic": rewrite(TACTIC, r"\g<0>; \g<0>"),
    "swap tactics": rewrite(rf"({TACTIC});\s*({TACTIC})", r"\2; \1"),
    "split an assume": rewrite(r"\bassume (\w+) (?=\w)", r"assume \1; assume "),
    "refine by a λ": rewrite(r"\bassume (\w+); refine ", r"refine λ \1, "),
    "apply for refine": rewrite(r"\brefine\b", "apply"),
    "leave a hole": rewrite(rf"(?<= )({NAME}|{FLAT_GROUP})", "_"),
    "change a step": rewrite(
        HAVE, "", r"\g<0> \g<0>", r"have \1 : π ⊥ {\3};", r"have \1 : \2 { refine \1 };"
    ),
    "nest a step": rewrite(HAVE, r"have \1 : \2 { have inner : \2 {\3}; refine inner };"),
    "change implicitness": rewrite(r"[(\[]([^()\[\]:]+ : [^()\[\]]+)[)\]]", r"[\1]", r"(\1)"),
    "assume a lemma": rewrite(r"(?ms)^opaque symbol ([^;≔]*) ≔.*?;$", r"constant symbol \1;"),
    "assume a symbol": rewrite(r"(?ms)^symbol (\S+ : [^;≔]*) ≔.*?;", r"constant symbol \1;"),
    "add a constructor": rewrite(
        r"(?m)^constant symbol \S+ : (τ [^;]*);", r"\g<0> constant symbol further : \1;"
    ),
    "insert a character": insert_character,
    "truncate": truncate,
}


def write_mutant(original: Path, mutant: Path, rng: random.Random) -> str:
    """Copies `original` with one file changed, and returns the kind of change."""
    names = [name for name in FILE_WEIGHTS if (original / name).exists()]
    texts = {name: (original / name).read_text("utf-8") for name in names}
    while True:
        [name] = rng.choices(names, [FILE_WEIGHTS[name] for name in names])
        kind = rng.choice(list(MUTATIONS))
        mutated = MUTATIONS[kind](texts[name], rng)
        if mutated != texts[name]:
            break
    texts[name] = mutated
    for name, text in texts.items():
        (mutant / name).write_bytes(text.encode("utf-8", "surrogateescape"))
    return kind


def exit_code(*command: str | Path) -> int:
    """The exit code of `command`, or -1 if it hangs."""
    try:
        return subprocess.run(command, capture_output=True, timeout=60, check=False).returncode
    except subprocess.TimeoutExpired:
        return -1


def is_model(certificate: Path) -> bool:
    return (certificate / "model.lp").exists()


def check(margay: Path, certificate: Path) -> int:
    return exit_code(margay, "--check-model" if is_model(certificate) else "--check", certificate)


def judge(margay: Path, certificate: Path) -> str:
    code = check(margay, certificate)
    if code != 0:
        return "refused" if code == 1 else "crashed"
    last = certificate / ("model.lp" if is_model(certificate) else "proof.lp")
    agrees = exit_code("lambdapi", "check", "-v0", last) == 0
    return "accepted" if agrees else "disputed"


def print_table(counts: Counter[tuple[str, str]]) -> None:
    outcomes = ["refused", "accepted", "disputed", "crashed"]
    print(f"{'mutation':20}", *(f"{outcome:>9}" for outcome in outcomes))
    for kind in MUTATIONS:
        print(f"{kind:20}", *(f"{counts[kind, outcome]:9}" for outcome in outcomes))
    totals = [sum(counts[kind, outcome] for kind in MUTATIONS) for outcome in outcomes]
    print(f"{'total':20}", *(f"{total:9}" for total in totals))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("certificates", nargs="+", type=Path, help="from --lp or --model")
    parser.add_argument("--count", type=int, default=1000, help="how many mutants to try")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--margay", type=Path, default=Path(__file__).parents[1] / "build/margay")
    arguments = parser.parse_args()
    arguments.margay = arguments.margay.resolve()
    for program in (arguments.margay, "lambdapi"):
        if not shutil.which(program):
            parser.error(f"cannot run {program}")
    for certificate in arguments.certificates:
        if check(arguments.margay, certificate) != 0:
            parser.error(f"{certificate} is refused before any mutation")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    rng = random.Random(arguments.seed)
    counts: Counter[tuple[str, str]] = Counter()
    has_failed = False
    for _ in range(arguments.count):
        mutant = Path(tempfile.mkdtemp(prefix="margay-mutant-"))
        original = rng.choice(arguments.certificates)
        kind = write_mutant(original, mutant, rng)
        outcome = judge(arguments.margay, mutant)
        counts[kind, outcome] += 1
        if outcome in ("refused", "accepted"):
            shutil.rmtree(mutant)
        else:
            has_failed = True
            print(f"{outcome}: {kind} in {original}; kept in {mutant}", file=sys.stderr)
    print_table(counts)
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main())
