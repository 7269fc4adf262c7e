"""Small tables whose results are worked out by hand."""

import csv
from pathlib import Path

import xlsxwriter

LOSSES = "perdidas_reales_linea"
RESULT = "perdidas_reales_linea [MWh]"
HEADER = ["intervalo", "linea", "perdidas_linea [MWh]", "perdidas_totales [kWh]"]
ROWS = [
    ["1", "007", "1.2", "4200"],
    ["2", "007", "1250.5", "5002000"],
    ["1", "Añil", "0.8", "4200"],
    ["1", "L3", "2", "4200"],
    ["2", "L3", "1250.5", "5002000"],
]
EXPECTED = [1.26, 2501, 0.84, 2.1, 2501]
PANAMA = """\
participante,maxima_comercial [MW],reserva_vendida [MW],reserva_comprada [MW],\
aporte_largo_plazo [MW],compra_largo_plazo [MW]
Alfa,100,20,5,10,8
Beta,50,0,0,0,0
Alfa,40,0,0,0,4
Gama,80,0,0,0,30
"""


def as_csv(rows, delimiter=","):
    return "".join(delimiter.join(row) + "\n" for row in rows)


CLEAN = as_csv([HEADER, *ROWS])


def saved(name, content):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return name


def records(name):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def workbook(name, **sheets):
    """A cell is a value, or a value with its number format."""
    with xlsxwriter.Workbook(name) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    value, layout = cell if isinstance(cell, tuple) else (cell, None)
                    style = layout and book.add_format({"num_format": layout})
                    if value == "#DIV/0!":
                        sheet.write_formula(row, column, "=1/0", style, value)
                    else:
                        sheet.write(row, column, value, style)
    return name
