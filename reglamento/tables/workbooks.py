"""Write worksheets row by row, with users' text always as text."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime, time
from decimal import Decimal
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO, NamedTuple

import xlsxwriter

from reglamento.core.errors import InputError

MAX_CHARACTERS = 32_767

_EXACT_INTEGERS = 10**15
_FIRST_DAY = date(1900, 3, 1)
_WIDTHS = (12, 60)
_LAYOUTS = {datetime: "yyyy-mm-dd hh:mm:ss", date: "yyyy-mm-dd", time: "hh:mm:ss"}


class Live(NamedTuple):
    """A formula, with the value that a reader who does not recalculate will see."""

    formula: str
    value: float | str


class Book:
    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._heading = workbook.add_format({"bold": True, "bg_color": "#E8EEF4", "bottom": 1})
        self._text = workbook.add_format({"num_format": "@"})
        self._wrapped = workbook.add_format({"text_wrap": True, "valign": "top"})
        self._dates = {t: workbook.add_format({"num_format": f}) for t, f in _LAYOUTS.items()}

    def add_table(
        self,
        name: str,
        header: Sequence[str],
        rows: Iterable[Sequence[object]],
        text_columns: Sequence[str] = (),
    ) -> None:
        """What is later typed under `text_columns` keeps its leading zeros."""
        sheet = self._workbook.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        for column, title in enumerate(header):
            width = min(max(len(title) + 3, _WIDTHS[0]), _WIDTHS[1])
            sheet.set_column(column, column, width, self._text if title in text_columns else None)
            _write_text(sheet, 0, column, title, self._heading)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells):
                if row == 1 and isinstance(cell, datetime):
                    sheet.set_column(column, column, len(_LAYOUTS[datetime]) + 1)
                self._write(sheet, row, column, cell)

    def add_notes(self, name: str, notes: Iterable[tuple[str, object]]) -> None:
        sheet = self._workbook.add_worksheet(name)
        sheet.set_column(0, 0, 42)
        sheet.set_column(1, 1, 100, self._wrapped)
        for row, (label, content) in enumerate(notes):
            _write_text(sheet, row, 0, label, self._heading)
            self._write(sheet, row, 1, content)

    def _write(self, sheet: Any, row: int, column: int, cell: object) -> None:
        match cell:
            case None:
                pass
            case Live(formula, value):
                sheet.write_formula(row, column, formula, None, value)
            case bool():
                sheet.write_boolean(row, column, cell)
            case float() | Decimal() if math.isfinite(cell):
                sheet.write_number(row, column, cell)
            case int() if abs(cell) < _EXACT_INTEGERS:
                sheet.write_number(row, column, cell)
            case date() | time() if _excel_can_hold(cell):
                sheet.write_datetime(row, column, cell, self._dates[type(cell)])
            case _:
                _write_text(sheet, row, column, str(cell), None)


@contextmanager
def new_book(file: BinaryIO) -> Iterator[Book]:
    with TemporaryDirectory() as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        workbook = xlsxwriter.Workbook(file, options)
        try:
            yield Book(workbook)
            workbook.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise OSError(str(error)) from error
        finally:
            for sheet in workbook.worksheets():
                sheet.row_data_fh.close()


def _excel_can_hold(moment: date | time) -> bool:
    early = isinstance(moment, date) and moment.toordinal() < _FIRST_DAY.toordinal()
    return not early and getattr(moment, "tzinfo", None) is None


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"a cell has over {MAX_CHARACTERS} characters; write CSV or Parquet")
    if text.startswith("<r>") and text.endswith("</r>"):
        # xlsxwriter would take it for its own markup and write it unescaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    else:
        sheet.write_string(row, column, text, style)
