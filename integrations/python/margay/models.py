"""A model, which can be asked for the value of a symbol or a term."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .certificates import Files, write_certificate
from .errors import Error, error_in
from .expressions import Expr, Kind, Operand, expression
from .problems import Source
from .process import Run
from .sorts import DeclaredSort, Element, Sort
from .thf import ThfWriter
from .values import Table, Value, value_of_text


@dataclass(frozen=True)
class Kripke:
    """The frame of a modal problem's model. A flexible symbol takes a world as last argument."""

    worlds: tuple[Element, ...]
    actual_world: Element
    successors: dict[str, dict[Element, tuple[Element, ...]]]  # By relation, as "accessible_a".
    flexible_symbols: tuple[str, ...]


class Model:
    """It satisfies the premises, and falsifies the conjecture."""

    def __init__(self, data: Mapping[str, Any], source: Source, certificate: Files,
                 focus: Sequence[str]) -> None:
        self._source, self._certificate, self._focus = source, certificate, focus
        self.is_finite: bool = data["kind"] == "finite"  # Or else it consists of definitions.
        self.domains: dict[str, tuple[Value, ...]] = {
            source.name_in_python(one["sort"]):
            tuple(self._value(one["sort"], name) for name in one["elements"])
            for one in data["domains"] if one["elements"]}
        self._meanings = [(source.name_in_python(symbol["name"]), symbol)
                          for symbol in data["symbols"]]
        self.fails_for: dict[str, Value] = {
            source.variable_in_python(x["name"]): self._value(x["type"], x["value"])
            for x in data["fails_for"]}
        self.kripke: Kripke | None = data["kripke"] and self._kripke(data["kripke"])

    @property
    def symbols(self) -> dict[str, Value]:
        """All that have a table. Of a defined symbol that is too large for one, ask eval()."""
        values: dict[str, Value] = {}
        for name, symbol in self._meanings:
            if symbol["value"] is not None and name not in values:
                values[name] = self._value(symbol["type"], symbol["value"])
        return values

    def __getitem__(self, symbol: str | Expr) -> Value:
        if isinstance(symbol, Expr) and symbol.kind != Kind.CONSTANT:
            return self.eval(symbol)
        wanted = symbol.name if isinstance(symbol, Expr) else symbol
        for name, meaning in self._meanings:
            if name == wanted and meaning["value"] is not None:
                return self._value(meaning["type"], meaning["value"])
        if isinstance(symbol, Expr) and wanted in dict(self._meanings):
            return self.eval(symbol)
        raise KeyError(wanted)

    def universe(self, sort: Sort) -> tuple[Value, ...]:
        if not isinstance(sort, DeclaredSort):
            raise TypeError(f"only a declared sort has a domain in a model, not {sort}")
        return self.domains[sort.name]

    def eval(self, term: str | Operand) -> Value:
        """The value of a closed term, built or in TPTP's language. It is the checker's."""
        if isinstance(term, str):
            return self._evaluate(term)
        writer = ThfWriter()
        text = writer.text(expression(term))
        if not writer.elements:
            return self._evaluate(text)
        # The term is a function of the elements in it.
        typings = [f"{x}: {writer.sort(sort)}" for (_, sort), x in writer.elements.items()]
        elements = [Element(str(sort), int(number)) for number, sort in writer.elements]
        for element in elements:
            if element not in self.domains.get(element.sort, ()):
                raise ValueError(f"{element} is no element of this model")
        function = self._evaluate(f"^ [{', '.join(typings)}] : {text}")
        assert isinstance(function, Table)
        return function(*elements)

    def __repr__(self) -> str:
        lines = [f"{sort} = {set_text(elements)}" for sort, elements in self.domains.items()]
        return "\n".join(lines + [f"{name} = {value}" for name, value in self.symbols.items()])

    def _evaluate(self, term: str) -> Value:
        if not self.is_finite:
            raise Error("only a finite model evaluates terms; see `symbols` and `fails_for`")
        if not self._certificate:
            raise Error("evaluation needs a certificate: the first model's, with evidence=True")

        def arguments(folder: Path, problem: str) -> list[str]:
            write_certificate(self._certificate, folder)
            return [f"--check-model={folder}", f"--problem={problem}", f"--evaluate={term}",
                    *self._focus]

        with closing(Run(self._source, arguments)) as run:
            [report] = run.reports()
        if error := error_in(report):
            raise error
        [meaning] = report["values"]
        return self._value(meaning["type"], meaning["value"])

    def _value(self, type_: Any, value: Any) -> Value:
        if isinstance(value, bool):
            return value
        if isinstance(value, str) and self.is_finite:
            return self._elements(type_, [value])[0]
        if isinstance(value, str):
            return value_of_text(self._source.name_in_python(str(type_)), value)
        parameters = [None if isinstance(part, list) else self._source.name_in_python(part)
                      for part in type_[:-1]]
        rows = [tuple(map(self._value, type_, case)) for case in value["cases"]]
        return Table(tuple(parameters), tuple((row[:-1], row[-1]) for row in rows),
                     self._value(type_[-1], value["otherwise"]))

    def _elements(self, sort: str, names: Sequence[str]) -> tuple[Element, ...]:
        return tuple(Element(self._source.name_in_python(sort), int(name.rpartition("#")[2]))
                     for name in names)

    def _kripke(self, data: Mapping[str, Any]) -> Kripke:
        worlds = dict(zip(data["worlds"], self._elements("world", data["worlds"])))
        successors = {
            relation["relation"]: {worlds[world]: self._elements("world", seen)
                                   for world, seen in relation["successors"].items()}
            for relation in data["accessibility"]}
        return Kripke(tuple(worlds.values()), worlds[data["actual_world"]], successors,
                      tuple(data["flexible_symbols"]))


def set_text(elements: Sequence[Value]) -> str:
    return "{" + ", ".join(map(repr, elements)) + "}"
