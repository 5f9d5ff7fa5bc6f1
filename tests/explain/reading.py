"""Reads the text of --explain as a person would, and states each line's claim in THF.

It knows nothing of how the text was made. Types are inferred, with one sort for all individuals.
In a modal text it takes every predicate for flexible, and every term for rigid.
"""

import itertools
import re
from dataclasses import dataclass, field

TOKEN = re.compile(r"""'(?:\\.|[^'\\])*'|"[^"]*"|[□◇](?:#\w+)?|sees(?:#\w+)?\b|[\w$]+|\S""", re.A)
BINARY = [("⇒", "⇔"), ("∧", "∨"), ("=", "≠")]
SIGNS = {"⇒": "=>", "⇔": "<=>", "∧": "&", "∨": "|", "=": "=", "≠": "!=",
         "∀": "!", "∃": "?", "λ": "^", "ε": "@+"}
SERIAL = itertools.count()


class Parser:
    """A tree is a name, or a tuple that starts with its sign. Application is "@"."""

    def __init__(self, text):
        self.tokens = TOKEN.findall(re.sub(r"(?<=\w):\$?\w+", "", text))[::-1]

    def peek(self):
        return self.tokens[-1] if self.tokens else ""

    def take(self, expected=None):
        assert expected in (None, self.peek()), f"expected {expected}, found {self.peek()}"
        return self.tokens.pop()

    def formula(self):
        if self.peek() in ("∀", "∃", "λ", "ε"):
            sign = self.take()
            variables = list(iter(self.take, "."))
            return bind(sign, variables, self.formula())
        tree = self.binary(0)
        return (self.take(), tree, self.formula()) if self.peek() == "⊨" else tree

    def binary(self, level):
        if level == len(BINARY):
            return self.prefixed()
        tree = self.binary(level + 1)
        while self.peek() in BINARY[level]:
            tree = (self.take(), tree, self.binary(level + 1))
        return tree

    def prefixed(self):
        if self.peek()[0] in "¬□◇":
            return (self.take(), self.prefixed())
        tree = self.application()
        if self.peek().startswith("sees"):
            return ("rigid", apply(self.take(), [tree, self.application()]))
        return (self.take(), tree) if self.peek() == "exists" else tree

    def application(self):
        parts = self.atoms()
        while re.match(r"""(?!sees\b|exists$)[\w$'"(⊤⊥]""", self.peek(), re.A):
            parts += self.atoms()
        return apply(parts[0], parts[1:])

    def atoms(self):
        token = self.take()
        if token == "{":
            variable = self.take()
            self.take("|")
            tree = ("λ", variable, self.formula())
            self.take("}")
            return [tree]
        if token != "(":
            return [token]
        trees = [self.formula()]
        while self.take() == ",":
            trees.append(self.formula())
        return trees


def parse(text):
    parser = Parser(text)
    tree = parser.formula()
    assert not parser.tokens, f"cannot read {text}"
    return tree


def apply(head, arguments):
    for argument in arguments:
        head = ("@", head, argument)
    return head


def spine(tree):
    if tree[0] != "@":
        return tree, []
    head, arguments = spine(tree[1])
    return head, [*arguments, tree[2]]


def bind(sign, variables, body):
    for variable in reversed(variables):
        body = (sign, variable, body)
    return body


def replace(tree, values):
    """It renames every bound variable, so that none captures."""
    if tree in values:
        return values[tree]
    if isinstance(tree, str):
        return tree
    if tree[0] in "∀∃λε":
        fresh = f"V{next(SERIAL)}"
        return (tree[0], fresh, replace(replace(tree[2], {tree[1]: fresh}), values))
    return (tree[0], *(replace(part, values) for part in tree[1:]))


class Meaning:
    """Takes abbreviations and modal operators out of a tree."""

    def __init__(self, domains_vary):
        self.domains_vary = domains_vary
        self.abbreviations = {}

    def define(self, left, right):
        name, parameters = spine(parse(left))
        self.abbreviations[name] = (parameters, parse(right))

    def of(self, tree, world=None):
        head, arguments = spine(tree)
        if head in self.abbreviations:
            parameters, body = self.abbreviations[head]
            body = replace(body, dict(zip(parameters, arguments)))
            return self.of(apply(body, arguments[len(parameters):]), world)
        if isinstance(tree, str) or arguments:
            head = head if isinstance(head, str) else self.of(head)
            atom = apply(head, [self.of(argument) for argument in arguments])
            return atom if world is None or head in ("⊤", "⊥") else ("@", atom, world)
        sign = tree[0]
        if sign == "⊨":
            return self.of(tree[2], tree[1])
        if sign == "rigid":
            return self.of(tree[1])
        if sign == "exists":
            return apply("exists", [self.of(tree[1]), world])
        if sign[0] in "□◇":
            there = f"V{next(SERIAL)}"
            guard = apply("sees" + sign[1:], [world, there])
            return guarded(sign[0] == "□", there, guard, self.of(tree[1], there))
        if sign in "∀∃" and world is not None and self.domains_vary:
            guard = apply("exists", [tree[1], world])
            return guarded(sign == "∀", tree[1], guard, self.of(tree[2], world))
        if sign in "∀∃λε":
            return (sign, tree[1], self.of(tree[2], world))
        return (sign, *(self.of(part, None if sign in "=≠" else world) for part in tree[1:]))


def guarded(is_universal, variable, guard, body):
    if is_universal:
        return ("∀", variable, ("⇒", guard, body))
    return ("∃", variable, ("∧", guard, body))


class Thf:
    """Writes one problem. A type is "$o", a pair for an arrow, or the number of an unknown."""

    def __init__(self):
        self.solved = {}
        self.symbols = {}

    def resolved(self, kind):
        while kind in self.solved:
            kind = self.solved[kind]
        return kind

    def unify(self, first, second):
        first, second = self.resolved(first), self.resolved(second)
        if first == second:
            return
        if isinstance(first, int):
            self.solved[first] = second
        elif isinstance(second, int):
            self.solved[second] = first
        else:
            assert "$o" not in (first, second), "ill-typed"
            for pair in zip(first, second):
                self.unify(*pair)

    def spelling(self, kind):
        kind = self.resolved(kind)
        if isinstance(kind, tuple):
            return f"({self.spelling(kind[0])} > {self.spelling(kind[1])})"
        return "$i" if isinstance(kind, int) else kind

    def text(self, tree, kind, scope):
        """The type of a variable is left as <number>."""
        if tree in ("⊤", "⊥"):
            self.unify(kind, "$o")
            return "$true" if tree == "⊤" else "$false"
        if isinstance(tree, str):
            number = scope[tree] if tree in scope else self.symbols.setdefault(tree, next(SERIAL))
            assert tree in scope or not tree[0].isupper(), f"{tree} is not bound"
            self.unify(kind, number)
            return f"X{number}" if tree in scope else f"c{number}"
        sign, inner = tree[0], next(SERIAL)
        if sign == "@":
            function = self.text(tree[1], (inner, kind), scope)
            return f"({function} @ {self.text(tree[2], inner, scope)})"
        result = next(SERIAL) if sign == "λ" else "$o"
        self.unify(kind, {"λ": (inner, result), "ε": inner}.get(sign, "$o"))
        if sign in "∀∃λε":
            body = self.text(tree[2], result, {**scope, tree[1]: inner})
            return f"({SIGNS[sign]} [X{inner}: <{inner}>] : {body})"
        parts = [self.text(part, inner if sign in "=≠" else "$o", scope) for part in tree[1:]]
        return f"(~ {parts[0]})" if sign == "¬" else f"({parts[0]} {SIGNS[sign]} {parts[1]})"

    def problem(self, premises, claim):
        formulas = [f"thf(a{i},axiom,{self.text(premise, '$o', {})})."
                    for i, premise in enumerate(premises)]
        formulas.append(f"thf(claim,conjecture,{self.text(claim, '$o', {})}).")
        types = [f"thf(t{n},type,c{n}: <{n}>)." for n in self.symbols.values()]
        return re.sub(r"<(\d+)>", lambda m: self.spelling(int(m[1])), "\n".join(types + formulas))


@dataclass
class Line:
    statement: str
    reason: str
    notation: list[str] = field(default_factory=list)


def lines_of(output):
    body = "\n".join(row[2:] for row in output.splitlines())
    lines = []
    for match in re.finditer(r"^ {0,4}\d+\. (.*(?:\n {5,}(?!\d+\. ).*)*)", body, re.M):
        parts = re.fullmatch(r"(.*?) \[([a-z].*?)\]((?: where .*)?)", " ".join(match[1].split()))
        assert parts, match[1]
        lines.append(Line(parts[1], parts[2], parts[3].split(" where ")[1:]))
    return lines


def numbers_in(text):
    while (shorter := re.sub(r"\([^()]*\)", "", text)) != text:
        text = shorter
    return [number for first, last in re.findall(r"(\d+)(?:–(\d+))?", text)
            for number in range(int(first), int(last or first) + 1)]


def obligations(output):
    """For each derived line, its number and the problem of getting it from those it cites."""
    meaning = Meaning("a quantifier ranges over what exists" in output)
    facts, cases, mentioned = {}, {}, set()
    given = r"axiom|hypothesis|definition|negated conjecture|the opposite|a condition|built in|dist"
    for number, line in enumerate(lines_of(output), 1):
        for note in line.notation:
            if not note.endswith(" is arbitrary"):
                meaning.define(*note.split(" is ", 1))
        text, supposed, new = line.statement, [], []
        text = re.sub(r"^Lemma \d+: ", "", text)
        if match := re.match(r"In cases? (.*?): (.*)", text):
            supposed, text = numbers_in(match[1]), match[2]
        if match := re.match(r"Let (\w+) be (.*)", text):
            meaning.define(match[1], match[2])
            facts[number] = "⊤"
        elif text.startswith("Case: "):
            cases[number], facts[number] = meaning.of(parse(text[6:])), "⊤"
        elif match := re.match(r"(?:For each .*, t|T)ake (.*?) such that (.*), if there is", text):
            chosen, body = parse(match[1]), meaning.of(parse(match[2]))
            name, variables = spine(chosen)
            new = [name]
            some = ("∃", "Some", replace(body, {chosen: "Some"}))
            facts[number] = bind("∀", variables, ("⇒", some, body))
        else:
            if match := re.match(r"[Tt]ake (.*?) such that (.*)", text):
                new = [name.split()[-1] for name in re.split(", | and ", match[1])]
                text = match[2]
            text = re.sub("^[Cc]ontradiction$", "⊥", text.removeprefix("Suppose that "))
            fact = meaning.of(parse(text))
            for case in supposed:
                fact = ("⇒", cases[case], fact)
            facts[number] = fact
            if not re.match(given, line.reason):
                premises = [facts[cited] for cited in numbers_in(line.reason)]
                yield number, Thf().problem(premises, bind("∃", new, fact))
        assert mentioned.isdisjoint(new), f"line {number} takes a name that is in use"
        formulas = re.sub(r"a (function|world)|^Let \w+|^For each|if there is one", "",
                          line.statement)
        mentioned.update(TOKEN.findall(formulas))
