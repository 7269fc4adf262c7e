"""A fault in a market file, with its place and its numeral."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from reglamento.core.errors import InputError
from reglamento.core.text import counted, printable

Severity: TypeAlias = Literal["error", "warning"]

_SEVERITY_NAMES = {"error": "error", "warning": "aviso"}
_SHOWN_COLUMNS = 180
_QUOTED_LENGTH = 40


class Line(NamedTuple):
    """A line of a text file, or a row of a table."""

    number: int
    text: str = ""
    table: str | None = None


class Fault(NamedTuple):
    """What is wrong with a value, before its place is known."""

    severity: Severity
    message: str


@dataclass(frozen=True)
class Finding:
    severity: Severity
    """An error breaks the law or cannot be read; a warning rests on a reading of ours."""
    line: int
    column: int
    provision: str
    message: str
    length: int = 1
    text: str = ""
    """The line as it was read; empty for a row of a table."""
    table: str | None = None

    def as_json(self) -> dict[str, object]:
        keys = ("severity", "line", "column", "provision", "message", "length", "table")
        return {key: getattr(self, key) for key in keys}

    def __str__(self) -> str:
        line = f"línea {self.line}" if self.table is None else f"{self.table}, fila {self.line}"
        severity = _SEVERITY_NAMES[self.severity]
        parts = [f"{line}, columna {self.column}: {severity} [{self.provision}]", self.message]
        if self.text:
            skipped = max(0, self.column + self.length - _SHOWN_COLUMNS)
            skipped = min(skipped, self.column - 1)
            marks = " " * (self.column - 1 - skipped) + "^" * self.length
            parts += [f"| {row[:_SHOWN_COLUMNS]}" for row in (self.text[skipped:], marks)]
        return printable("\n  ".join(parts).replace("\t", "→"))


class FormError(InputError):
    """A file or records that do not fit their form. `findings` has every error."""

    def __init__(self, name: str, findings: Sequence[Finding]) -> None:
        super().__init__(f"{name}: {len(findings)} error(s); the first, at {findings[0]}")
        self.findings = tuple(findings)


class Log:
    """Collects findings under one provision."""

    def __init__(self, provision: str, findings: list[Finding] | None = None) -> None:
        self.provision = provision
        self.findings = [] if findings is None else findings

    def citing(self, provision: str) -> "Log":
        return Log(provision, self.findings)

    def add(self, fault: Fault, line: Line, column: int = 1, length: int = 1) -> None:
        severity, message = fault
        place = line.number, column
        self.findings.append(
            Finding(severity, *place, self.provision, message, length, line.text, line.table)
        )


def error(message: str) -> Fault:
    return Fault("error", message)


def warning(message: str) -> Fault:
    return Fault("warning", message)


def errors_in(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity == "error"]


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (finding.table or "", finding.line, finding.column))


def quoted(text: str) -> str:
    return f"«{text}»" if len(text) <= _QUOTED_LENGTH else f"«{text[:_QUOTED_LENGTH]}…»"


def summary_of(findings: Sequence[Finding]) -> str:
    errors = len(errors_in(findings))
    return f"{counted(errors, 'error', 'errores')}, {counted(len(findings) - errors, 'aviso')}"
