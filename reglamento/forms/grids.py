"""A small CSV file or workbook as rows of text, for a form's tables and its outside figures."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reglamento.core.files import decode
from reglamento.core.sheets import csv_rows, dialect_of, unguarded
from reglamento.core.workbooks import Cells, Workbook, is_workbook

_DECIMAL_COMMA = re.compile(r"-?[0-9.]+,[0-9]+")
_DECIMAL_POINT = re.compile(r"-?[0-9,]*\.[0-9]+")
_POINT_BEFORE_THREE = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")
_LONG_DECIMAL = re.compile(r"-?[0-9]+\.[0-9]{9,}")
_EXCEL_DIGITS = 15


class GridRow(NamedTuple):
    number: int
    cells: list[str]
    ambiguous: tuple[int, ...] = ()
    """The positions of cells such as 1.250, whose point may separate thousands."""


def read_grids(data: bytes, name: str, limit: int) -> Iterator[tuple[str | None, list[GridRow]]]:
    """Each visible sheet by name, or a CSV file's one grid; trimmed, and without blank rows."""
    if is_workbook(data):
        book = Workbook(data, name, limit)
        for sheet in book.visible:
            yield sheet, _tidy(list(_rows_of(book.cells(sheet))), points_are_usual=False)
        return
    text = decode(data, name).text
    dialect = dialect_of(text)
    rows = (
        (GridRow(number, [unguarded(cell).strip() for cell in cells]), range(len(cells)))
        for number, cells in csv_rows(text, dialect, name)
    )
    yield None, _tidy(list(rows), points_are_usual=dialect.delimiter == ",")


def _rows_of(cells: Cells) -> Iterator[tuple[GridRow, Iterable[int]]]:
    """Each row, and where it holds typed text."""
    rows = zip(cells.text.fill_null("").iter_rows(), cells.numeric.iter_rows(), strict=True)
    for number, (texts, numeric) in enumerate(rows, 1):
        shown = [_as_shown(t) if n else t.strip() for t, n in zip(texts, numeric, strict=True)]
        yield GridRow(number, shown), [position for position, n in enumerate(numeric) if not n]


def _as_shown(digits: str) -> str:
    """Past Excel's fifteen digits there is only the noise of its arithmetic."""
    return f"{float(digits):.{_EXCEL_DIGITS}g}" if _LONG_DECIMAL.fullmatch(digits) else digits


def _tidy(rows: list[tuple[GridRow, Iterable[int]]], points_are_usual: bool) -> list[GridRow]:
    texts = {row.cells[position] for row, typed in rows for position in typed}
    doubtful = set(filter(_POINT_BEFORE_THREE.fullmatch, texts))
    points = points_are_usual or any(map(_DECIMAL_POINT.fullmatch, texts - doubtful))
    if not doubtful or (points and not any(map(_DECIMAL_COMMA.fullmatch, texts))):
        return [row for row, _ in rows if any(row.cells)]
    return [
        row._replace(ambiguous=tuple(p for p in typed if row.cells[p] in doubtful))
        for row, typed in rows
        if any(row.cells)
    ]
