"""Write a workbook: xlsxwriter lays it out, and the rows of its tables are streamed into it.

Left to xlsxwriter, the rows take many times as long, and either all the memory or scratch files
that outlive a killed run.
"""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, BinaryIO
from zipfile import ZIP64_LIMIT, ZIP_DEFLATED, ZipFile

import polars as pl
import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from reglamento.tables.sheet_xml import Column, refuse_long_text, rows_xml

SOURCE = "Fuente"

_WIDTHS = (12, 60)
_HEADING = {"bold": True, "bg_color": "#E8EEF4", "bottom": 1}
# As text, what is later typed in a column of names keeps its leading zeros.
_LAYOUTS = {
    pl.Datetime: "yyyy-mm-dd hh:mm:ss",
    pl.Date: "yyyy-mm-dd",
    pl.Time: "hh:mm:ss",
    pl.String: "@",
}
_MARKUP_BYTES, _ESCAPED_BYTES = 100, 7


def write_book(
    file: BinaryIO, tables: Mapping[str, Sequence[Column]], notes: Iterable[tuple[str, object]]
) -> None:
    """A sheet for each table, then one for the notes."""
    outline = io.BytesIO()
    with xlsxwriter.Workbook(outline, {"in_memory": True}) as book:
        bodies = {
            f"xl/worksheets/sheet{number}.xml": (columns, _add_header(book, name, columns))
            for number, (name, columns) in enumerate(tables.items(), 1)
        }
        _add_notes(book, notes)
    with ZipFile(outline) as parts, ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name in parts.namelist():
            if name in bodies:
                _stream(archive, name, parts.read(name), *bodies[name])
            else:
                archive.writestr(name, parts.read(name))


def _add_header(book: Any, name: str, columns: Sequence[Column]) -> list[Any]:
    """Returns each column's format, if it has one."""
    sheet, heading, formats = book.add_worksheet(name), book.add_format(_HEADING), []
    sheet.freeze_panes(1, 0)
    for position, (values, *_) in enumerate(columns):
        layout = next((code for dtype, code in _LAYOUTS.items() if values.dtype == dtype), "")
        formats.append(book.add_format({"num_format": layout}) if layout else None)
        width = min(max(len(values.name) + 3, len(layout) + 1, _WIDTHS[0]), _WIDTHS[1])
        sheet.set_column(position, position, width, formats[-1])
        _write_text(sheet, 0, position, values.name, heading)
    return formats


def _add_notes(book: Any, notes: Iterable[tuple[str, object]]) -> None:
    sheet, heading = book.add_worksheet(SOURCE), book.add_format(_HEADING)
    sheet.set_column(0, 0, 42)
    sheet.set_column(1, 1, 100, book.add_format({"text_wrap": True, "valign": "top"}))
    for row, (label, content) in enumerate(notes):
        _write_text(sheet, row, 0, label, heading)
        if isinstance(content, int | float):
            sheet.write_number(row, 1, content)
        else:
            _write_text(sheet, row, 1, str(content), None)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    refuse_long_text(len(text))
    if text.startswith("<r>") and text.endswith("</r>"):
        # xlsxwriter would take it for its own markup and write it unescaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    else:
        sheet.write_string(row, column, text, style)


def _stream(
    archive: ZipFile, name: str, outline: bytes, columns: Sequence[Column], formats: list[Any]
) -> None:
    height = len(columns[0].values)
    extent = f'<dimension ref="A1:{xl_rowcol_to_cell(height, len(columns) - 1)}"/>'.encode()
    top, *bottom = re.sub(rb"<dimension [^>]*>", extent, outline).partition(b"</sheetData>")
    most_bytes = sum(
        height * (_MARKUP_BYTES + 2 * len(formula)) + values.estimated_size() * _ESCAPED_BYTES
        for values, formula, _ in columns
    )
    # Some spreadsheets refuse ZIP64, so only a sheet that may need it gets it.
    with archive.open(name, "w", force_zip64=most_bytes > ZIP64_LIMIT) as part:
        part.write(top)
        part.writelines(rows_xml(columns, [style.xf_index if style else 0 for style in formats]))
        part.writelines(bottom)
