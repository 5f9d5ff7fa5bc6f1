"""What the prover has found."""

import html
import os
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .certificates import MARK, Files, read_certificate, write_certificate
from .errors import Error, error_in
from .models import Model
from .problems import Source


@dataclass(frozen=True)
class Notice:
    """A warning, or the reason why nothing was found. The manual's page on JSON lists the codes."""

    code: str
    message: str
    advice: tuple[str, ...] = ()  # Of a reason: what to try.
    unconfirmed: tuple[str, ...] = ()  # Of a reason: values that look like a counterexample.


@dataclass(frozen=True)
class Answer:
    """Terms, in TPTP's language, for a question's variables. One alternative at least is right."""

    alternatives: list[dict[str, str]]
    parameters: tuple[str, ...] = ()  # The universal variables, as the terms spell them.
    # For the outermost variables, if their values are certain and have names.
    bindings: dict[str, str] | None = field(default=None, compare=False)

    def __getitem__(self, variable: str) -> str:
        if self.bindings is not None and variable in self.bindings:
            return self.bindings[variable]
        if len(self.alternatives) > 1:
            raise ValueError(f"the proof does not tell which of {self.alternatives} is right")
        return self.alternatives[0][variable]


@dataclass(frozen=True)
class Systems:
    """The modal systems in which a goal holds and fails, by names such as "S4"."""

    weakest: list[str]
    just_below: list[str]
    strongest_failing: list[str]
    undecided: list[str]
    results: dict[str, "Result"]


class Result:
    """It is true if the goal is proved."""

    def __init__(self, report: dict[str, Any] | Error, source: Source = Source(folder=""),
                 intensional: bool = False) -> None:
        """The files that `report` names must still be there."""
        self.error: Error | None = report if isinstance(report, Error) else error_in(report)
        self.json: Any = {"status": report.status} if isinstance(report, Error) else report
        self._source, self._intensional = source, intensional
        get, paths = self.json.get, self.json.get("paths", {})

        self.status: str = self.json["status"]
        self.proved: bool = self.status in ("Theorem", "Unsatisfiable")
        self.disproved: bool = self.status in ("CounterSatisfiable", "Satisfiable")
        self.checked: bool = get("checked", False)
        self.goal: str | None = get("goal") and source.name_in_python(self.json["goal"])
        self.core: list[str] = self._names("core")
        self.necessary: list[str] = self._names("necessary")
        self.answers: list[Answer] = [self._answer(answer) for answer in get("answers") or []]
        self.warnings: list[Notice] = [notice(warning) for warning in get("warnings", [])]
        self.reason: Notice | None = get("reason") and notice(self.json["reason"])
        self.seconds: float = get("seconds", {"total": 0.0})["total"]
        self.strategy: str | None = get("strategy")

        folder = paths.get("lp") or paths.get("model")
        self._certificate: Files = read_certificate(Path(folder)) if folder else {}
        self._page = zlib.compress(Path(paths["html"]).read_bytes(), 1) if "html" in paths else b""
        # The name under which `margay --check --each` looks for this goal's certificate.
        self.folder_name: str | None = Path(folder).name if folder and get("goal") else None
        self.json["paths"] = {}  # They are gone with the run.

        focus = [f"--{option}={get(option)}" for option in ("goal", "system") if get(option)]
        focus += ["--intensional"] if intensional else []
        self.model: Model | None = get("model") and Model(
            self.json["model"], source, self._certificate, focus)
        # All that `max_models` has found. Only the first keeps a certificate.
        self.models: list[Model] = [self.model] if self.model else []
        self.models += [Model(data, source, {}, focus) for data in get("further_models", [])]
        self.systems: Systems | None = get("systems") and self._systems(self.json["systems"])

    def __bool__(self) -> bool:
        return self.proved

    def __repr__(self) -> str:
        goal = "" if self.goal is None else f" for {self.goal!r}"
        return f"<Result {self.status}{goal}>"

    def save_certificate(self, folder: str | os.PathLike[str]) -> Path:
        """Writes the certificate of the proof or model, as `--lp` and `--model` do.

        A problem that is no file is saved beside it, as problem.p.
        """
        if not self._certificate:
            cause = "evidence=False" if self.proved or self.disproved else self.status
            raise Error(f"there is no certificate, because of {cause}")
        files = dict(self._certificate)
        if self._source.text is not None:
            files["problem.p"] = f"% {MARK}.\n" + self._source.text.removeprefix("\ufeff")
        write_certificate(files, Path(folder))
        return Path(folder)

    @property
    def html(self) -> str | None:
        """The page that `--html` writes."""
        return zlib.decompress(self._page).decode(errors="replace") if self._page else None

    def _repr_html_(self) -> str:
        # The frame keeps the page's style out of the notebook's.
        if page := self.html:
            return (f'<iframe srcdoc="{html.escape(page)}" title="{self.status}" '
                    'style="width: 100%; height: 36em; border: 0; resize: vertical"></iframe>')
        why = self.error or (self.reason and self.reason.message) or ""
        return f"<pre><b>{self.status}</b>\n{html.escape(str(why))}</pre>"

    def _names(self, member: str) -> list[str]:
        return [self._source.name_in_python(name) for name in self.json.get(member) or []]

    def _answer(self, answer: dict[str, Any]) -> Answer:
        variables = [self._source.variable_in_python(name) for name in answer["variables"]]
        bound = answer["bindings"]
        return Answer([dict(zip(variables, terms)) for terms in answer["alternatives"]],
                      tuple(answer["parameters"]), bound and dict(zip(variables, bound.values())))

    def _systems(self, data: dict[str, Any]) -> Systems:
        results = {report["system"]: Result(report, self._source, self._intensional)
                   for report in data["results"]}
        return Systems(data["weakest"], data["just_below"], data["strongest_failing"],
                       data["undecided"], results)


def notice(data: dict[str, Any]) -> Notice:
    hint = data.get("hint") or {"values": ()}
    return Notice(data["code"], data["message"], tuple(data.get("advice", ())),
                  tuple(hint["values"]))
