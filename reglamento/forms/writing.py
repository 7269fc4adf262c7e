"""Write a document as a fixed-column file, as CSV or as Excel."""

import csv
import io
from collections.abc import Iterable, Iterator
from pathlib import Path

from reglamento.core.errors import InputError
from reglamento.core.files import write_whole
from reglamento.core.sheets import guarded
from reglamento.forms.document import Document
from reglamento.forms.findings import Finding, Line, Log, error, quoted
from reglamento.forms.header import header_line
from reglamento.forms.headings import heading
from reglamento.forms.spelling import in_ascii
from reglamento.forms.tables import tables_of, value_of
from reglamento.forms.values import write_value

_UNWRITTEN = (".xls", ".xlsm", ".ods", ".tsv", ".parquet", ".json")


def is_table(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".xlsx")


def obstacles(document: Document, path: Path) -> list[Finding]:
    """The values that a fixed-column file cannot hold: it is written in ASCII."""
    log = Log(document.layout.header_form.provision)
    if not is_table(path):
        problem = "{} no es ASCII, y el archivo se escribe en ASCII."
        for item in document.layout.header.fields if document.layout.header else ():
            if not (text := write_value(item, document.header.get(item.name))).isascii():
                log.add(error(f"{item.label}: {problem.format(quoted(text))}"), Line(1))
        for row in (row for rows in document.sections.values() for row in rows):
            for value in row.values.values():
                if isinstance(value, str) and not value.isascii():
                    fault = error(problem.format(quoted(value)))
                    column = next((cell.column for cell in row.cells if cell.text == value), 1)
                    log.add(fault, row.line, column, len(value))
    return log.findings


def save(document: Document, path: Path, inputs: Iterable[Path] = ()) -> None:
    """As CSV or Excel if the name ends so; otherwise as a fixed-column file."""
    suffix = path.suffix.lower()
    if suffix in _UNWRITTEN:
        raise InputError(f"{path}: cannot write {suffix}; use .xlsx, .csv or .txt")
    if suffix == ".xlsx":
        from reglamento.forms.workbook import form_workbook

        write_whole(path, form_workbook(document), inputs)
    elif suffix == ".csv":
        write_whole(path, _as_csv(document), inputs)
    else:
        write_whole(path, "".join(f"{line}\n" for line in _lines(document)), inputs)


def _lines(document: Document) -> Iterator[str]:
    if (header := document.layout.header) and document.header:
        yield f"[{in_ascii(header.flag)}]"
        yield from (header_line(item, document.header.get(item.name)) for item in header.fields)
    for name, rows in document.sections.items():
        section = document.layout.parts[name].section
        fields = section.columns(document.block_count(name))
        if section.flag:
            yield f"[{in_ascii(section.flag)}]"
        for row in rows:
            line = ""
            for field in fields:
                line = line.ljust(field.start - 1) + write_value(field, value_of(field, row.values))
            yield line.rstrip()


def _as_csv(document: Document) -> str:
    tables = tables_of(document)
    if document.sections:
        tables = [table for table in tables if table.rows]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for table in tables:
        if len(tables) > 1 or document.layout.needs_header:
            writer.writerow([f"[{table.name}]"])
        writer.writerow(map(heading, table.items))
        for values in table.rows:
            writer.writerow(map(guarded, map(write_value, table.items, values)))
    # Without the mark, Excel takes a file that is not ASCII for the local code page.
    return text.getvalue() if text.getvalue().isascii() else f"\ufeff{text.getvalue()}"
