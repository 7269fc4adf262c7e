"""Market files as Python records whose amounts are quantities."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, time
from pathlib import Path
from typing import Any

from reglamento.core.errors import InputError, RuleError, shown
from reglamento.core.numbers import format_number
from reglamento.forms.catalogue import Catalogue
from reglamento.forms.document import MAX_BLOCKS
from reglamento.forms.findings import Finding, FormError, errors_in, in_order
from reglamento.forms.grids import GridRow
from reglamento.forms.headings import heading
from reglamento.forms.reading import read_as, read_document
from reglamento.forms.table_source import HEADER_TABLE, TableSource
from reglamento.forms.tables import value_of
from reglamento.forms.writing import obstacles, save
from reglamento.law.forms import Field, Item


@dataclass(frozen=True)
class MarketFile:
    form: str
    sections: Mapping[str, Sequence[Mapping[str, Any]]]
    """The records of each section. A field of the blocks is a list; a time is `HH:MM`."""
    header: Mapping[str, Any] = field(default_factory=dict)
    version: str | None = None
    warnings: tuple[Finding, ...] = field(default=(), compare=False)
    source: Path | None = field(default=None, compare=False)

    @property
    def records(self) -> list[Mapping[str, Any]]:
        """Those of every section, in order."""
        return [record for records in self.sections.values() for record in records]


def read_form(
    path: Path | str,
    form: str | None = None,
    version: str | date | None = None,
    *,
    rules: Path | str | None = None,
) -> MarketFile:
    """Read a fixed-column file or its tables. Any error of format raises `FormError`."""
    document = read_document(Path(path), Catalogue(rules), form, version)
    findings, layout = in_order(document.findings), document.layout
    if errors := errors_in(findings):
        raise FormError(str(path), errors)
    sections = {}
    for name, rows in document.sections.items():
        fields = layout.parts[name].section.all_fields
        sections[name] = [
            {f.name: _measured(f, row.values[f.name]) for f in fields} for row in rows
        ]
    return MarketFile(
        layout.form.id,
        sections,
        document.header,
        layout.version,
        tuple(findings),
        Path(path).resolve(),
    )


def write_form(path: Path | str, file: MarketFile, *, rules: Path | str | None = None) -> None:
    """Write a fixed-column file, or `.csv` or `.xlsx`. What does not fit raises `FormError`."""
    catalogue = Catalogue(rules)
    layout = catalogue.layout(catalogue.find(file.form), file.version)
    tables = {}
    if file.header:
        items = layout.header.fields if layout.header else ()
        tables[HEADER_TABLE] = _table(
            HEADER_TABLE, items, [{**layout.header_values, **file.header}]
        )
    for name, records in file.sections.items():
        if name not in layout.parts:
            known = ", ".join(layout.parts)
            raise InputError(f"{file.form} has no section {shown(name)}; its sections: {known}")
        tables[name] = _table(name, layout.parts[name].section.columns(MAX_BLOCKS), records)
    document = read_as(TableSource(tables), layout, catalogue)
    if errors := errors_in(in_order(document.findings + obstacles(document, Path(path)))):
        raise FormError(str(path), errors)
    save(document, Path(path), [file.source] if file.source else [])


def _measured(item: Item, value: Any) -> Any:
    from reglamento.core.quantities import Quantity  # pint is slow to load; `validate` may skip it.

    if isinstance(value, list):
        return [_measured(item, one) for one in value]
    return Quantity(value, item.unit) if item.unit and value is not None else value


def _table(name: str, items: Sequence[Item], records: Iterable[Mapping[str, Any]]) -> list[GridRow]:
    """The records as rows of text, numbered from 1, under their headings."""
    rows = [GridRow(0, list(map(heading, items)))]
    room = {item.name: item.block if isinstance(item, Field) else None for item in items}
    for number, record in enumerate(records, 1):
        try:
            for key, value in record.items():
                _check_room(key, value, room)
            rows.append(GridRow(number, [_text(item, value_of(item, record)) for item in items]))
        except (InputError, RuleError) as error:
            raise InputError(f"{name}, record {number}: {error}") from error
    return rows


def _check_room(key: str, value: object, room: Mapping[str, int | None]) -> None:
    if key not in room:
        raise InputError(f"got the field {shown(key)}, expected: {', '.join(room)}")
    if (most := room[key]) and not (isinstance(value, list | tuple) and len(value) <= most):
        raise InputError(f"{key}: got {shown(value)}, expected a list of at most {most} blocks")


def _text(item: Item, value: object) -> str:
    from reglamento.core.inputs import Reader
    from reglamento.core.kinds import Kind
    from reglamento.core.units import parse_unit

    if value is None:
        return ""
    if item.unit:
        (magnitude,) = Reader().magnitudes(Kind("a quantity", (item.unit,)), value, item.name)
        return format_number(magnitude / parse_unit(item.unit).factor)
    if not isinstance(value, str | int | time):
        raise InputError(f"{item.name}: got {shown(value)}, expected text, an integer or a time")
    return str(value).strip()
