"""Read a form's tables, from CSV or Excel, against a layout."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from reglamento.core.errors import InputError, RuleError
from reglamento.core.numbers import format_number, parse_number
from reglamento.core.sheets import split_header
from reglamento.core.text import slug
from reglamento.forms.catalogue import Layout, Part
from reglamento.forms.document import (
    MAX_BLOCKS,
    MAX_ERRORS,
    MAX_LINES,
    MAX_SIZE,
    Cell,
    Document,
    Row,
    read_row,
)
from reglamento.forms.findings import Line, Log, error, errors_in, quoted, warning
from reglamento.forms.grids import GridRow, read_grids
from reglamento.forms.header import Given, read_header
from reglamento.forms.headings import (
    column_name,
    has_headings,
    heading,
    unit_factor,
    without_titles,
)
from reglamento.forms.values import TIME
from reglamento.law.forms import Header, Item

HEADER_TABLE = "encabezado"
GUIDE_TABLE = "instrucciones"
GUIDE_FORM, GUIDE_VERSION = "Formulario", "Versión"

_UNNAMED = "tabla"

_Item = TypeVar("_Item", bound=Item)


class _Column(NamedTuple):
    position: int
    factor: Fraction


class TableSource:
    """One table for the header and one for each section: sheets, or parts of one CSV file."""

    def __init__(self, tables: Mapping[str, Sequence[GridRow]]) -> None:
        self._tables = {name: rows for name, rows in tables.items() if rows}
        guide = {row.cells[0]: row.cells[1:] for row in self._tables.pop(GUIDE_TABLE, ())}
        self.form = next(iter(guide.get(GUIDE_FORM, ())), None)
        self.version = next(iter(guide.get(GUIDE_VERSION, ())), None)

    def header(self, layout: Layout) -> dict[str, Any] | None:
        if not layout.header or HEADER_TABLE not in self._tables:
            return None
        _read_header(layout.header, self._tables[HEADER_TABLE], document := Document(layout))
        return document.header

    def has_loose_rows(self) -> bool:
        return False

    def named_parts(self, layout: Layout) -> list[Part]:
        return [layout.parts[name] for name in self._tables if name in layout.parts]

    def read(self, layout: Layout) -> Document:
        document, tables = Document(layout), dict(self._tables)
        if layout.header:
            _read_header(layout.header, tables.pop(HEADER_TABLE, ()), document)
        for name in _of_notes(tables, layout):
            doubt = warning("Esta tabla no tiene columnas del formulario; queda fuera.")
            document.log.add(doubt, Line(tables.pop(name)[0].number, table=name))
        for name, rows in tables.items():
            only = list(layout.parts.values()) if len(layout.parts) == len(tables) == 1 else []
            if part := layout.parts.get(name) or next(iter(only), None):
                if read := list(_read_section(part, name, rows, document)):
                    document.sections[part.section.name] = read
            else:
                problem = f"Esta tabla no es del formulario, que tiene: {', '.join(layout.parts)}."
                document.log.add(error(problem), Line(rows[0].number, table=name))
        return document


def read_tables(path: Path, data: bytes) -> TableSource:
    """In a CSV file, a row such as `[encabezado]` opens each table."""
    tables: dict[str, list[GridRow]] = {}
    for sheet, rows in read_grids(data, str(path), MAX_SIZE):
        name = sheet or _UNNAMED
        for row in rows:
            if re.fullmatch(r"\[.*\]", row.cells[0]) and not any(row.cells[1:]):
                name = row.cells[0]
            else:
                tables.setdefault(slug(name).replace("-", "_") or _UNNAMED, []).append(row)
    if sum(map(len, tables.values())) > MAX_LINES:
        raise InputError(f"{path}: longer than the limit of {MAX_LINES:,} rows")
    return TableSource(tables)


def _of_notes(tables: Mapping[str, Sequence[GridRow]], layout: Layout) -> list[str]:
    """The tables that neither their name nor their headings tie to the form, if others are."""
    parts = (*layout.parts.values(), *layout.former)
    names = [name for section, _ in parts for name in _by_heading(section.columns(1))]
    strange = [name for name in tables if name not in layout.parts]
    notes = [name for name in strange if not has_headings(tables[name], names)]
    return notes if len(notes) < len(tables) else []


def _read_header(header: Header, rows: Sequence[GridRow], document: Document) -> None:
    log = document.header_log
    found = list(_cells(header.fields, HEADER_TABLE, rows, log)) if rows else []
    wanted = document.layout.header_values
    if any(text for _, cells in found for item, text, _ in cells if item.name not in wanted):
        given = [Given(item, text, line, at) for line, cells in found for item, text, at in cells]
        read_header(header, found[0][0], given, document)
    elif document.layout.needs_header:
        log.add(error("Faltan los datos del encabezado."), Line(2, table=HEADER_TABLE))


def _read_section(
    part: Part, table: str, rows: Sequence[GridRow], document: Document
) -> Iterator[Row]:
    section, log = part.section, document.log_of(part.section.name)
    blocks = min(max(len(row.cells) for row in rows), MAX_BLOCKS)
    errors, seen = 0, len(log.findings)
    versions = (s for at in part.form.versions for s in at.sections if s.name == section.name)
    fields = {field.name for version in versions for field in version.all_fields}
    for line, cells in _cells(section.columns(blocks), table, rows, log, fields):
        yield read_row(section, line, [Cell(*cell) for cell in cells], log)
        errors, seen = errors + len(errors_in(log.findings[seen:])), len(log.findings)
        if errors >= MAX_ERRORS:
            rest = [Line(row.number, table=table) for row in rows if row.number > line.number]
            document.give_up(section.name, rest)
            return


def _cells(
    items: Sequence[_Item],
    table: str,
    rows: Sequence[GridRow],
    log: Log,
    fields: Collection[str] = (),
) -> Iterator[tuple[Line, list[tuple[_Item, str, int]]]]:
    """Each row, with the text that each item would have in a fixed-column file.

    `fields` names those of every version, whose columns are never mere notes.
    """
    headings, *body = without_titles(rows, _by_heading(items), table)
    columns = _columns(items, headings, Line(headings.number, table=table), log)
    if columns is None:
        return
    _check_other_columns(
        fields, {c.position for c in columns.values()}, table, [headings, *body], log
    )
    for number, texts, ambiguous in body:
        line, cells = Line(number, table=table), []
        for item in items:
            position, factor = columns.get(column_name(item), (len(texts), Fraction(1)))
            text = texts[position] if position < len(texts) else ""
            if item.unit and position in ambiguous:
                doubt = f"{quoted(text)} es ambiguo: el punto puede ser de miles o decimal."
                log.add(error(f"{item.label}: {doubt}"), line, position + 1)
            if item.type == "code" and not text.isascii():
                log.add(warning(f"{item.label}: {quoted(text)} no es ASCII."), line, position + 1)
            cells.append((item, text and _as_in_a_file(item, text, factor), position + 1))
        yield line, cells


def _by_heading(items: Sequence[Item]) -> dict[str, Item]:
    labelled = {split_header(item.label).name: item for item in items}
    return labelled | {column_name(item): item for item in items}


def _columns(
    items: Sequence[Item], headings: GridRow, line: Line, log: Log
) -> dict[str, _Column] | None:
    """Where each field is; None, with the reason logged, if the rows cannot be read."""
    named, columns, seen, before = _by_heading(items), {}, set(), len(log.findings)
    for position, text in enumerate(headings.cells):
        name, unit = split_header(text)
        if not (item := named.get(name)):
            continue
        if column_name(item) in seen:
            log.add(error(f"La columna {quoted(text)} se repite."), line, position + 1)
        seen.add(column_name(item))
        try:
            factor = unit_factor(unit, item.unit) if item.unit else Fraction(1)
            columns[column_name(item)] = _Column(position, factor)
        except RuleError:
            problem = f"La columna {quoted(text)} no trae una unidad válida: «{heading(item)}»."
            log.add(error(problem), line, position + 1)
    required = (item for item in items if not item.optional and column_name(item) == item.name)
    for item in (item for item in required if item.name not in seen):
        log.add(error(f"Falta la columna «{heading(item)}»."), line)
    return columns if len(log.findings) == before else None


def _check_other_columns(
    fields: Collection[str], known: set[int], table: str, rows: Sequence[GridRow], log: Log
) -> None:
    """A column of notes is left out. One with no heading, or named as a field, is data."""
    titles = dict(enumerate(rows[0].cells))
    firsts: dict[int, tuple[int, str]] = {}
    for number, texts, _ in rows[1:]:
        for position, text in enumerate(texts):
            if text and position not in known:
                firsts.setdefault(position, (number, text))
    for position, (number, text) in firsts.items():
        title = titles.get(position, "")
        fault = warning(f"La columna {quoted(title)} no es un campo del formulario; queda fuera.")
        if not title or split_header(title).name.rstrip("_0123456789") in fields:
            fault = error(f"Sobra {quoted(text)}: el formulario no tiene un campo para su columna.")
        log.add(fault, Line(number, table=table), position + 1)


def _as_in_a_file(item: Item, text: str, factor: Fraction) -> str:
    """Undo what spreadsheets do to numbers and times. The value is never changed."""
    if item.type in ("real", "integer"):
        with suppress(RuleError):
            return format_number(parse_number(text) * factor)
    if item.type == "time" and (time := TIME.fullmatch(text)) and time[2]:
        return f"{time[1]:0>2}:{time[2]}"
    return text.zfill(2) if item.digits == 2 and text.isdecimal() else text
