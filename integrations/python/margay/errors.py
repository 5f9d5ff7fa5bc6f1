"""What goes wrong."""

from typing import Any


class Error(Exception):
    """The prover could not do its work. `status` is the SZS status, such as "SyntaxError"."""

    def __init__(self, text: str, status: str = "Error", message: str | None = None,
                 file: str | None = None, line: int | None = None,
                 column: int | None = None) -> None:
        super().__init__(text)
        self.status = status
        self.message = text if message is None else message  # The cause alone, without its place.
        self.file = file
        self.line = line
        self.column = column


class InputError(Error):
    """The problem is at fault, at `file`, `line` and `column` as far as those are known."""


class UsageError(Error, ValueError):
    """An argument is at fault."""


def error_in(report: dict[str, Any]) -> Error | None:
    """The error that one object of `margay --json` tells of, if any."""
    fault, status = report["error"], report["status"]
    if fault is None:
        return None
    kind = {"UsageError": UsageError, "Error": Error}.get(status, InputError)
    text = report["message"].removesuffix("\nSee margay --help.")
    return kind(text, status, fault["message"], fault["file"], fault["line"], fault["column"])
