"""A form as an Excel workbook, with a sheet for each table and one of instructions."""

import io
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import xlsxwriter

from reglamento.forms.catalogue import Layout
from reglamento.forms.document import MAX_LINES, Document
from reglamento.forms.headings import heading
from reglamento.forms.table_source import GUIDE_FORM, GUIDE_TABLE, GUIDE_VERSION
from reglamento.forms.tables import Table, tables_of
from reglamento.forms.values import write_value
from reglamento.law.forms import Item

_ADVICE = (
    "Escriba una fila por cada línea del archivo. Deje vacíos los bloques que no use.",
    "Las horas van de 00:00 a 24:00, y la hora final no se incluye.",
    "Un valor que no cabe en su campo se rechaza: nada se corta ni se redondea.",
    "Para obtener el archivo: reglamento form convert LIBRO.xlsx --out ARCHIVO.txt",
)


def form_workbook(document: Document) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for table in tables_of(document):
            _write_table(book, table)
        guide = book.add_worksheet(GUIDE_TABLE)
        guide.set_column(0, 3, 36)
        for number, texts in enumerate(_guide(document.layout)):
            for position, text in enumerate(texts):
                guide.write_string(number, position, text)
    return content.getvalue()


def _write_table(book: Any, table: Table) -> None:
    sheet = book.add_worksheet(table.name)
    bold = book.add_format({"bold": True, "bottom": 1})
    sheet.freeze_panes(1, 0)
    for position, item in enumerate(table.items):
        # Decimals are left unformatted, so that the sheet never shows a value rounded.
        style = book.add_format({"num_format": "General" if item.unit else "@"})
        sheet.set_column(position, position, max(len(heading(item)), item.width) + 3, style)
        sheet.write_string(0, position, heading(item), bold)
        sheet.data_validation(1, position, MAX_LINES, position, _validation(item))
        for number, values in enumerate(table.rows, 1):
            if isinstance(value := values[position], Decimal):
                sheet.write_number(number, position, value, style)
            elif value is not None:
                sheet.write_string(number, position, write_value(item, value), style)


def _validation(item: Item) -> dict[str, object]:
    hint = {"input_message": f"{item.label}: {_format(item)}."[:255]}
    if item.choices:
        return {"validate": "list", "source": [write_value(item, c) for c in item.choices], **hint}
    return {"validate": "length", "criteria": "<=", "value": item.width, **hint}


def _format(item: Item) -> str:
    return item.format + (", opcional" if item.optional else "")


def _guide(layout: Layout) -> Iterator[tuple[str, ...]]:
    yield (layout.form.title,)
    yield GUIDE_FORM, layout.form.id
    yield GUIDE_VERSION, layout.version
    yield "Numeral", layout.form.provision
    yield from ((advice,) for advice in ("", *_ADVICE, ""))
    yield "Hoja", "Columna", "Campo", "Formato"
    for table in tables_of(Document(layout)):
        yield from ((table.name, heading(item), item.label, _format(item)) for item in table.items)
