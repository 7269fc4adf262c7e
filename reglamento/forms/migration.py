"""Carry a file over to a later version of its form."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from reglamento.core.errors import VersionError
from reglamento.core.text import counted
from reglamento.forms.catalogue import Catalogue, Layout
from reglamento.forms.document import Document, Row
from reglamento.forms.findings import Finding, Line, Log, error, warning
from reglamento.law.forms import Form, Section, pair_fields


@dataclass(frozen=True)
class Dropped:
    """A field that held data and has no place in the new layout; or, with no field, a section."""

    section: str
    field: str | None
    lines: list[int]


@dataclass
class Migration:
    document: Document
    findings: list[Finding] = field(default_factory=list)
    """Errors are required fields that the old file has nothing for."""
    dropped: list[Dropped] = field(default_factory=list)


def layouts_for(catalogue: Catalogue, form: Form, version: str | None) -> tuple[Layout, Layout]:
    """The layout that a file comes from and the next, which by default is the last adopted."""
    target, labels = catalogue.layout(form, version), [layout.version for layout in form.versions]
    earlier = labels[: labels.index(target.version)]
    if not earlier:
        raise VersionError(f"{form.id} has no version before {target.version} to migrate from")
    return catalogue.layout(form, earlier[-1]), target


def migrate(old: Document, layout: Layout) -> Migration:
    migration = Migration(Document(layout, dict(old.header)))
    for name, rows in old.sections.items():
        section, form = old.layout.parts[name]
        log = Log(form.provision, migration.findings)
        if name not in layout.parts:
            lost = f"La sección [{section.flag or section.title}] no tiene lugar en la versión"
            said = f"{lost} {layout.version}; queda fuera, con {counted(len(rows), 'línea')}."
            log.add(warning(said), rows[0].line if rows else Line(1))
            migration.dropped.append(Dropped(name, None, [row.line.number for row in rows]))
        elif rows:
            new = layout.parts[name].section
            migration.document.sections[name] = _carried(section, new, rows, log, migration)
    return migration


def _carried(
    old: Section, new: Section, rows: Sequence[Row], log: Log, migration: Migration
) -> list[Row]:
    version, sources = migration.document.layout.version, {}
    for before, after in pair_fields(old.all_fields, new.all_fields):
        if before and after:
            sources[after.name] = before.name
        if after and not before and not after.optional:
            problem = f"«{after.label}» es obligatorio en {version} y el archivo no lo trae."
            advice = "Migre a .xlsx o .csv, complételo y conviértalo."
            log.add(error(f"{problem} {advice}"), rows[0].line)
        filled = [row for row in rows if before and row.values[before.name] not in (None, [])]
        if not (before and filled):
            continue
        lines = counted(len(filled), "línea")
        if not after:
            said = f"«{before.label}» no tiene lugar en la versión {version}; se pierde en {lines}."
            filled[0].mark(log, warning(said), before.name)
            migration.dropped.append(
                Dropped(old.name, before.name, [r.line.number for r in filled])
            )
        elif (after.format, after.unit) != (before.format, before.unit):
            problem = (
                f"«{before.label}» cambia de formato o de unidad; sus valores no se trasladan."
            )
            filled[0].mark(log, error(problem), before.name)
            del sources[after.name]
        elif after.name != before.name:
            said = (
                f"«{before.label}» pasa a «{after.label}» en {lines}; confirme que el código vale."
            )
            filled[0].mark(log, warning(said), before.name)
    return [
        Row(row.line, {name: row.values[source] for name, source in sources.items()}, row.cells)
        for row in rows
    ]
