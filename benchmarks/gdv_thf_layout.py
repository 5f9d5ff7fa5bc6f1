"""Writes Signature.lp and Formulae.lp anew for a derivation in THF; see docs/gdv-lp.md.

GDV leaves the brackets out of higher-order types and misprints λ. The formulas are read from its
obligations instead, by code that shares nothing with Margay. The other files stay as they are.
"""

import re
from pathlib import Path
from typing import NamedTuple

TOKEN = r"\$?\w+|<=>|<~>|=>|<=|!=|@\+|\S"
BINDERS = {"!": "@∀", "?": "@∃", "@+": "@ε", "^": ""}
CONNECTIVES = {"|": "({} ∨ {})", "&": "({} ∧ {})", "=>": "({} ⇒ {})", "<=": "({1} ⇒ {0})",
               "<=>": "({} ⇔ {})", "<~>": "(¬ ({} ⇔ {}))"}
HEADER = ("require open Stdlib.Set Stdlib.Prop Stdlib.FOL Stdlib.Eq Stdlib.Epsilon Stdlib.HOL"
          " Stdlib.Impred;\n")

Type = tuple[str, ...]  # The parameters and then the result, each in Lambdapi's notation.


class Unreadable(Exception):
    """A construct that the corrected layout does not cover."""


class Term(NamedTuple):
    text: str
    type: Type


def spelled(type_: Type) -> str:
    return type_[0] if len(type_) == 1 else f"({' ⤳ '.join(type_)})"


class Reader:
    def __init__(self, text: str, prefix: str) -> None:
        self.tokens = ["end", *reversed(re.findall(TOKEN, text))]
        self.prefix = prefix

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def expect(self, *wanted: str) -> None:
        for token in wanted:
            if not self.take(token):
                raise Unreadable(f"expected {token}, found {self.tokens[-1]}")

    def type(self) -> Type:
        if self.take("("):
            first = self.type()
            self.expect(")")
        else:
            name = self.tokens.pop()
            first = ({"$i": "ι", "$o": "o"}.get(name, f"{self.prefix}{{|{name}|}}"),)
        return (spelled(first), *self.type()) if self.take(">") else first

    def formula(self, scope: dict[str, Term]) -> Term:
        left = self.unit(scope)
        while self.take("@"):
            left = Term(f"({left.text} {self.unit(scope).text})", left.type[1:])
        if sign := self.take("=", "!="):
            equation = f"(@= {spelled(left.type)} {left.text} {self.unit(scope).text})"
            return Term(equation if sign == "=" else f"(¬ {equation})", ("o",))
        if sign := self.take(*CONNECTIVES):
            return Term(CONNECTIVES[sign].format(left.text, self.formula(scope).text), ("o",))
        return left

    def unit(self, scope: dict[str, Term]) -> Term:
        if self.take("("):
            inner = self.formula(scope)
            self.expect(")")
            return inner
        if self.take("~"):
            return Term(f"(¬ {self.unit(scope).text})", ("o",))
        if sign := self.take(*BINDERS):
            self.expect("[")
            return self.binder(sign, scope)
        if self.tokens[-1] not in scope:
            raise Unreadable(f"no translation of {self.tokens[-1]}")
        return scope[self.tokens.pop()]

    def binder(self, sign: str, scope: dict[str, Term]) -> Term:
        name = self.tokens.pop()
        self.expect(":")
        domain = self.type()
        scope = {**scope, name: Term(name + "'", domain)}
        if self.take(","):
            body = self.binder(sign, scope)
        else:
            self.expect("]", ":")
            body = self.unit(scope)
        function = f"(λ {name}' : τ {spelled(domain)}, {body.text})"
        if sign == "^":
            return Term(function, (spelled(domain), *body.type))
        return Term(f"({BINDERS[sign]} {spelled(domain)} {function})",
                    domain if sign == "@+" else ("o",))


def correct_layout(folder: Path, root: str, conjecture: str | None) -> None:
    """`conjecture` is the name of that leaf of the derivation."""
    typings: dict[str, str] = {}
    formulas: dict[str, str] = {}
    for obligation in sorted(folder.glob("*_thm.p")):
        for line in re.split(r"(?m)^thf\(", obligation.read_text())[1:]:
            name, role, text = line.split(",", 2)
            if role == "type":
                symbol, type_ = text.split(":", 1)
                typings[symbol.strip()] = type_
            else:
                formulas[name] = text

    sorts = [name for name, type_ in typings.items() if type_.strip().startswith("$tType")]
    signature = [f"constant symbol {{|{name}|}} : Set;\n" for name in sorts]
    scope = {"$true": Term("⊤", ("o",)), "$false": Term("⊥", ("o",))}
    for name in sorted(typings.keys() - sorts):
        own_type = spelled(Reader(typings[name], "").type())
        signature.append(f"constant symbol {{|{name}|}} : τ {own_type};\n")
        scope[name] = Term(f"S.{{|{name}|}}", Reader(typings[name], "S.").type())

    def translated(name: str) -> str:
        return Reader(formulas[name], "S.").formula(scope).text

    stated = (folder / "Formulae.lp").read_text()
    if conjecture is None and "lambdapi__negated_conjecture" in stated:
        raise Unreadable("the derivation does not quote the conjecture")
    goal = translated(conjecture) if conjecture else "⊥"
    lines = [f"require {root}.Signature as S;\n",
             f"symbol lambdapi__conjecture ≔ {goal};\n",
             "symbol lambdapi__proof_of_conjecture : π lambdapi__conjecture;\n"]
    if conjecture:
        lines += [f"symbol lambdapi__negated_conjecture ≔ ¬ {goal};\n",
                  "symbol π' p ≔ π lambdapi__negated_conjecture → π p;\n"]
    for name, kind in re.findall(r"(?m)^symbol (\w+) : (π'?) \(", stated):
        if name in formulas:
            lines.append(f"symbol {name} : {kind} ({translated(name)});\n")
    (folder / "Signature.lp").write_text(HEADER + "".join(signature))
    (folder / "Formulae.lp").write_text(HEADER + "".join(lines))
