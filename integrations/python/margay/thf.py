"""Writes expressions in THF, the higher-order language of TPTP."""

import re
from collections import Counter
from collections.abc import Iterator

from .expressions import Expr, Kind
from .sorts import ArrowSort, BuiltInSort, DeclaredSort, Sort

Identity = tuple[str, Sort]  # Constants with one name and one sort are the same constant.


def escaped(name: str) -> str:
    """A name that TPTP can quote, and that no other string gets."""
    def safe(place: int, character: str) -> str:
        if character.isprintable() and character not in ("%$-" if place == 0 else "%"):
            return character
        return "".join(f"%{byte:02X}" for byte in character.encode(errors="surrogatepass"))
    return "".join(safe(*entry) for entry in enumerate(name)) or "%"


def unescaped(name: str) -> str:
    def character(run: re.Match[str]) -> str:
        return bytes.fromhex(run[0].replace("%", "")).decode(errors="surrogatepass")
    return "" if name == "%" else re.sub(r"(%[0-9A-F]{2})+", character, name)


def word(name: str) -> str:
    if re.fullmatch(r"[a-z][A-Za-z0-9_]*", name):
        return name
    return "'" + re.sub(r"(['\\])", r"\\\1", escaped(name)) + "'"


class ThfWriter:
    """Remembers the sorts, constants and variables of all that it has written."""

    def __init__(self) -> None:
        self.sorts: dict[str, None] = {}
        self.constants: dict[Identity, None] = {}
        self.variables: dict[Identity, str] = {}
        self.elements: dict[Identity, str] = {}  # TPTP cannot name them, so each is a variable.
        self._stems: Counter[str] = Counter()
        self._bound: Counter[Identity] = Counter()

    def sort(self, sort: Sort) -> str:
        if isinstance(sort, ArrowSort):
            return f"({self.sort(sort.domain)} > {self.sort(sort.codomain)})"
        if isinstance(sort, BuiltInSort):
            return sort.tptp
        assert isinstance(sort, DeclaredSort)
        self.sorts[sort.name] = None
        return word(sort.name)

    def text(self, expression: Expr) -> str:
        # A stack of its own, since a formula that a loop has built is nested too deep for Python's.
        pieces: list[str] = []
        stack = [self._parts(expression)]
        while stack:
            part = next(stack[-1], None)
            if part is None:
                stack.pop()
            elif isinstance(part, str):
                pieces.append(part)
            else:
                stack.append(self._parts(part))
        return "".join(pieces)

    def _parts(self, expression: Expr) -> Iterator[str | Expr]:
        identity = (expression.name, expression.sort)
        if expression.kind == Kind.BINDER:
            yield from self._binder_parts(expression)
        elif expression.kind == Kind.ELEMENT:
            if identity not in self.elements:
                self.elements[identity] = self._new_variable("element")
            yield self.elements[identity]
        elif expression.kind == Kind.CONSTANT and self._bound[identity] > 0:
            yield self.variables[identity]
        elif expression.kind == Kind.CONSTANT:
            self.constants[identity] = None
            yield word(expression.name)
        elif not expression.children:
            yield expression.name
        else:
            is_infix = expression.kind != Kind.BUILT_IN and expression.name != "~"
            sign = "@" if expression.kind == Kind.BUILT_IN else expression.name
            yield "(" if is_infix else "(~ " if sign == "~" else f"({expression.name} @ "
            for place, operand in enumerate(operands(expression)):
                yield f" {sign} " if place > 0 else ""
                yield operand
            yield ")"

    def _binder_parts(self, binder: Expr) -> Iterator[str | Expr]:
        bound = [(variable.name, variable.sort) for variable in binder.children[:-1]]
        for identity in bound:
            if identity not in self.variables:
                self.variables[identity] = self._new_variable(identity[0])
        typings = ", ".join(f"{self.variables[x]}: {self.sort(x[1])}" for x in bound)
        self._bound.update(bound)
        yield f"({binder.name} [{typings}] : "
        yield binder.children[-1]
        yield ")"
        self._bound.subtract(bound)

    def _new_variable(self, name: str) -> str:
        letters = re.sub(r"[^A-Za-z0-9]", "", name)
        stem = letters[0].upper() + letters[1:] if letters[:1].isalpha() else "X" + letters
        self._stems[stem] += 1
        return stem if self._stems[stem] == 1 else f"{stem}_{self._stems[stem]}"


def operands(expression: Expr) -> Iterator[Expr]:
    """Nested conjunctions are one, and so are disjunctions, so that a long chain stays shallow."""
    pending = list(reversed(expression.children))
    while pending:
        part = pending.pop()
        if part.kind == Kind.CONNECTIVE and part.name == expression.name in ("&", "|"):
            pending.extend(reversed(part.children))
        else:
            yield part
