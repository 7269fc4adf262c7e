"""Check a market file: its format, then the conditions that the law sets on it."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path

from reglamento.forms.catalogue import Catalogue
from reglamento.forms.document import Document
from reglamento.forms.figures import read_figures
from reglamento.forms.findings import Finding, errors_in, in_order, summary_of
from reglamento.forms.reading import read_document

CONTIGUOUS = "contigua"
_LINES_LISTED = 8
_UNREAD = "la revisión se detuvo antes, por exceso de errores"


@dataclass(frozen=True)
class NotChecked:
    provision: str
    reason: str
    lines: tuple[int, ...]

    def __str__(self) -> str:
        listed = ", ".join(map(str, self.lines[:_LINES_LISTED]))
        if (more := len(self.lines) - _LINES_LISTED) > 0:
            listed += f" y {more} más"
        return f"sin comprobar [{self.provision}]: {self.reason}. Líneas: {listed}."


@dataclass(frozen=True)
class Report:
    form: str
    version: str
    layout: str | None
    """Where the blocks were found, in a form that has more than one reading of it."""
    findings: tuple[Finding, ...]
    checked: tuple[str, ...]
    """The conditions that were run on every line, whatever they found."""
    not_checked: tuple[NotChecked, ...]

    @property
    def errors(self) -> list[Finding]:
        return errors_in(self.findings)

    def as_json(self) -> dict[str, object]:
        return {
            "form": self.form,
            "version": self.version,
            "layout": self.layout,
            "findings": [finding.as_json() for finding in self.findings],
            "checked": self.checked,
            "not_checked": [asdict(condition) for condition in self.not_checked],
        }

    def __str__(self) -> str:
        layout = f", disposición {self.layout}" if self.layout else ""
        pending = len({condition.provision for condition in self.not_checked})
        summary = summary_of(self.findings) + (f", {pending} sin comprobar" if pending else "")
        last = f"{self.form}, versión {self.version}{layout}: {summary}."
        return "\n".join(map(str, [*self.findings, *self.not_checked, last]))


def validate(
    path: Path | str,
    form: str | None = None,
    version: str | date | None = None,
    *,
    figures: Path | str | None = None,
    rules: Path | str | None = None,
    formulas: Path | str | None = None,
) -> Report:
    """Every fault of a file. `figures` is a table by point and hour; a date picks the version."""
    document = read_document(Path(path), Catalogue(rules), form, version)
    outcomes = dict(_run_conditions(document, figures, formulas))
    layout = document.layout
    placed = any(s.blocks and s.blocks.also_read for s, _ in layout.parts.values())
    return Report(
        layout.form.id,
        layout.version,
        document.placement.name if document.placement else CONTIGUOUS if placed else None,
        tuple(in_order(document.findings)),
        tuple(provision for provision, unchecked in outcomes.items() if not unchecked),
        tuple(condition for unchecked in outcomes.values() for condition in unchecked),
    )


def _run_conditions(
    document: Document, figures: Path | str | None, formulas: Path | str | None
) -> Iterator[tuple[str, list[NotChecked]]]:
    for name, rows in document.sections.items():
        section = document.layout.parts[name].section
        if not section.conditions:
            continue
        # This loads pint, which a form without conditions can do without.
        from reglamento.forms.conditions import ConditionCheck

        table = read_figures(Path(figures), section) if figures and section.figures else None
        for condition in section.conditions:
            check = ConditionCheck(condition, section, formulas, document.layout.version)
            unchecked = check.run(rows, table, document.log.citing(condition.provision))
            if unread := document.unread.get(name):
                unchecked[_UNREAD] = [line.number for line in unread]
            yield (
                condition.provision,
                [
                    NotChecked(condition.provision, reason, tuple(lines))
                    for reason, lines in unchecked.items()
                ],
            )
