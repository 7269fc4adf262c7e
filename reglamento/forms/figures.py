"""The outside figures that some conditions need, from a table by point and hour."""

from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path
from typing import TypeAlias

from reglamento.core.errors import InputError, RuleError, shown
from reglamento.core.files import read_bytes
from reglamento.core.numbers import parse_number
from reglamento.core.sheets import Header, split_header
from reglamento.forms.document import MAX_SIZE
from reglamento.forms.grids import GridRow, read_grids
from reglamento.forms.headings import heading, unit_factor, without_titles
from reglamento.forms.values import TIME
from reglamento.law.forms import Section

HOUR = "hora"
_LAST_HOUR = 23

Figures: TypeAlias = dict[tuple[str, int], dict[str, Fraction]]
"""By point, in lower case, and starting hour; each in the unit that the form gives it."""


def figure_headings(section: Section) -> list[str]:
    return [section.key[0], HOUR, *map(heading, section.figures)]


def read_figures(path: Path, section: Section) -> Figures:
    grids = read_grids(read_bytes(path, MAX_SIZE), str(path), MAX_SIZE)
    grid = next((rows for _, rows in grids), [])
    rows = without_titles(grid, figure_headings(section), str(path))
    headers = [split_header(text) for text in rows[0].cells]
    names = [header.name for header in headers]
    wanted = (section.key[0], HOUR)
    repeated = any(names.count(figure.name) > 1 for figure in section.figures)
    if repeated or any(names.count(name) != 1 for name in wanted):
        raise InputError(f"{path}: expected, once each: {', '.join(figure_headings(section))}")
    figures: Figures = {}
    for row in rows[1:]:
        try:
            cells = _cells(row, headers)
            point, hour = (cells.get(name, ("", None))[0] for name in wanted)
            if not point or (key := (point.casefold(), _hour(hour))) in figures:
                raise InputError("each row needs a point and an hour that no other row has")
            figures[key] = {
                figure.name: parse_number(cell[0]) * unit_factor(cell[1], figure.unit)
                for figure in section.figures
                if (cell := cells.get(figure.name))
            }
        except (InputError, RuleError) as error:
            raise InputError(f"{path}, row {row.number}: {error}") from error
    return figures


def _cells(row: GridRow, headers: Sequence[Header]) -> dict[str, tuple[str, str | None]]:
    if any(row.cells[len(headers) :]):
        raise InputError("has more cells than there are headings; is a decimal comma unquoted?")
    for position in row.ambiguous:
        if headers[position].unit:
            raise InputError(f"{row.cells[position]} is ambiguous: is the point a decimal mark?")
    pairs = zip(headers, row.cells, strict=False)
    return {header.name: (text, header.unit) for header, text in pairs if text}


def _hour(text: str) -> int:
    time = TIME.fullmatch(text)
    if not time or int(time[1]) > _LAST_HOUR or int(time[2] or 0):
        raise InputError(f"got the hour {shown(text)}, expected its start, from 00:00 to 23:00")
    return int(time[1])
