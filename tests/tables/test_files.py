"""Files as people save them give the clean file's result."""

import datetime as dt
import json
import zipfile
from pathlib import Path

import pandas as pd
import polars as pl
import pytest

from reglamento import InputError, tables
from reglamento.core.sheets import guarded, unguarded
from reglamento.core.workbooks import Workbook
from tests.tables.samples import (
    CLEAN,
    EXPECTED,
    HEADER,
    LOSSES,
    RESULT,
    ROWS,
    as_csv,
    records,
    saved,
    workbook,
)

SEMICOLONS = as_csv([HEADER, *ROWS], ";")
NUMBERS = [[int(row[0]), row[1], *map(float, row[2:])] for row in ROWS]
VARIANTS = {
    "clean": CLEAN,
    "semicolons": SEMICOLONS,
    "tabs": as_csv([HEADER, *ROWS], "\t"),
    "declared": "sep=|\n" + as_csv([HEADER, *ROWS], "|"),
    "decimal commas": SEMICOLONS.replace(".", ","),
    "thousands points": SEMICOLONS.replace(".", ",")
    .replace("1250", "1.250")
    .replace("4200", "4.200"),
    "thousands commas": CLEAN.replace("1250.5", '"1,250.5"').replace("4200", '"4,200"'),
    "thousands spaces": CLEAN.replace("5002000", "5\u00a0002\u00a0000"),
    "units in cells": CLEAN.replace("1.2,", "1.2 MWh,"),
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "titles": "Pérdidas de noviembre, UT\nintervalo,horario\n\n" + CLEAN,
    "titles with commas": "a, b\n" * 9 + SEMICOLONS.replace(".", ","),
    "blank rows": CLEAN.replace("\n", "\n\n,,,\n \n"),
    "spaces": CLEAN.replace(",1", ", 1").replace("1,L3", " 1 ,L3"),
    "trailing commas": CLEAN.replace("0\n", "0,,\n"),
    "headers": as_csv(
        [["INTERVALO", "linea", "Pérdidas Línea (MWh)", "perdidas totales (KWH)"], *ROWS]
    ),
}


def results(name="out.csv"):
    return [float(row[RESULT]) for row in records(name)]


@pytest.mark.parametrize("variant", VARIANTS)
def test_csv_variants(losses, variant):
    assert losses(VARIANTS[variant]).code == 0
    assert results() == pytest.approx(EXPECTED)
    written = [list(row.values())[1:4] for row in records("out.csv")]
    assert written == [row[1:] for row in ROWS]


@pytest.mark.parametrize(
    ("content", "as_point", "as_comma"),
    [('x,flujo [MWh]\na,"1,250"\n', 1250, 1.25), ("x;flujo [MWh]\na;1.250\n", 1.25, 1250)],
)
def test_an_ambiguous_number_names_the_option(content, as_point, as_comma):
    def total(**options):
        columns = {"inyeccion_nodo": "flujo"}
        return tables.calculate(
            "inyeccion_total", saved("a.csv", content), columns=columns, **options
        )

    with pytest.raises(InputError, match=r"row 2, column 'flujo \[MWh\]'.*ambiguous.*--decimal"):
        total()
    assert [total(decimal=mark).result()[0] for mark in ".,"] == [as_point, as_comma]


def test_two_decimal_marks_in_one_column(losses):
    assert "different decimal marks" in losses(SEMICOLONS.replace("0.8", "0,8")).err


def test_currency_signs_and_accounting_negatives():
    content = (
        "delta_precios (USD/MWh),flujo [MWh],monto_remanente_congestion\n"
        '$3.00,1,"$1,000.50"\n($1.00),1,"US$ 1,000.50"\n'
    )
    frame = tables.run("cargo_por_congestion", saved("a.csv", content), by=[])
    assert frame.row(1) == (-1, 1, 1000.5, -500.25)
    assert frame.columns[2] == "monto_remanente_congestion [USD]"


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("", (0.07, "0%")),
        (" [%]", (0.07, "0.0 %")),
        (" (%)", 7),
        ("", "7 %"),
        (" [%]", (7, '0"%"')),
    ],
)
def test_percent_cells(header, cell):
    rows = [["potencia_maxima [MW]", f"reserva_emergencia{header}"], [100, cell]]
    found = tables.calculate(
        "potencia_maxima_racionamiento", workbook("a.xlsx", S=rows), exact=True
    )
    assert found.result().to_list() == ["93"]


def test_a_workbook_with_a_cover_titles_and_mixed_cells(cli):
    rows = [[], [None, "Noviembre"], *([None, *row] for row in [HEADER, *NUMBERS])]
    rows[3][2:4] = (7, "000"), "1,2"
    workbook("a.xlsx", Portada=[["Informe"]], Datos=rows)
    assert cli("run", LOSSES, "a.xlsx", "--by", "intervalo", "--out", "out.csv").code == 0
    assert results() == pytest.approx(EXPECTED)
    assert [row["linea"] for row in records("out.csv")] == [row[1] for row in ROWS]


def test_two_fitting_sheets_need_a_choice():
    workbook("a.xlsx", Uno=[HEADER, *NUMBERS], Año=[HEADER, [1, "L", 1 / 3, 1000 / 7]])
    with pytest.raises(InputError, match="'Uno', 'Año'; choose with --sheet"):
        tables.run(LOSSES, "a.xlsx", by="intervalo")
    result = tables.run(LOSSES, "a.xlsx", by="intervalo", sheet="ano")[RESULT]
    assert result.to_list() == [pytest.approx(1 / 7, rel=1e-14, abs=0)]


def sheet_of(name, limit=10_000_000):
    return Workbook(Path(name).read_bytes(), name, limit).cells("S").text


def test_what_a_worksheet_shows_is_what_is_read():
    cells = ["NA", "#DIV/0!", 1e-12, (dt.date(2026, 3, 1), "dd/mm/yy"), (dt.time(8, 30), "h:mm")]
    row = sheet_of(workbook("a.xlsx", S=[[], [*cells, (1, "[h]:mm")]])).row(1)
    assert row == ("NA", "#DIV/0!", "1e-12", "2026-03-01", "08:30:00", "24:00:00")


def test_oversized_workbooks_are_refused():
    with zipfile.ZipFile(workbook("a.xlsx", S=[[1]]), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 3_000_000)
    with pytest.raises(InputError, match="unpacks to over"):
        sheet_of("a.xlsx", limit=100_000)
    with pytest.raises(InputError, match="spans too many cells"):
        sheet_of(workbook("b.xlsx", S=[[1], *[[]] * 9000, [None] * 900 + [1]]))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "no header"),
        (as_csv([HEADER]), "no rows"),
        (b"PK\x03\x04 cut short", "not a readable .xlsx"),
        (b"PAR1 cut short", "not a readable Parquet"),
        (bytes(range(256)), "not text"),
        (CLEAN.replace("0.8", "0,8"), "row 4: has 5 cells and the header has 4"),
        (CLEAN.replace("Añil", '"Añil'), "row 4: not CSV"),
        (CLEAN.replace("linea,", "Perdidas Linea (kWh),", 1), "fits the columns"),
    ],
)
def test_unusable_files(losses, content, message):
    code, _, err = losses(content)
    assert code == 2
    assert message in err


def test_quotes_and_line_breaks_in_text(losses):
    losses(CLEAN.replace("Añil", '"dos\nlíneas"').replace("L3", 'cable 5"'))
    assert results() == pytest.approx(EXPECTED)
    assert [row["linea"] for row in records("out.csv")][2:4] == ["dos\nlíneas", 'cable 5"']


@pytest.mark.parametrize("text", ["=1+1", "@SUM(A1)", "-2+3", "+cmd", "\t=1", "'=1"])
def test_text_stays_text_in_csv(losses, text):
    assert unguarded(guarded(text)) == text
    losses(CLEAN.replace("L3", guarded(text)).replace("Añil", "=A1").replace("007", "-5"))
    assert [row["linea"] for row in records("out.csv")][1:4] == ["-5", "'=A1", f"'{text}"]


def test_parquet_keeps_types(cli):
    frame = pl.DataFrame(NUMBERS, HEADER, orient="row").with_columns(
        pl.col(HEADER[2]).cast(pl.Float32),
        pl.col(HEADER[3]).cast(pl.Decimal(12, 2)),
        intervalo=pl.datetime(2026, 3, 1, "intervalo"),
    )
    frame.write_parquet("a.parquet")
    cli("run", LOSSES, "a.parquet", "--by", "intervalo", "--out", "b.parquet")
    written = pl.read_parquet("b.parquet")
    assert written.drop(RESULT).equals(frame)
    assert written[RESULT].to_list() == pytest.approx(EXPECTED, rel=1e-12)


def test_pandas_in_and_polars_out():
    frame = pd.DataFrame(NUMBERS, columns=HEADER).set_index("intervalo")
    found = tables.run(LOSSES, frame, by="intervalo")
    assert found.columns == [*HEADER, RESULT]
    assert found[RESULT].to_list() == pytest.approx(EXPECTED)


def test_a_template_reports_as_json(cli):
    report = json.loads(cli("template", LOSSES, "--out", "a.csv", "--json").out)
    assert report["columns"] == ["grupo", "perdidas_linea [MWh]", "perdidas_totales [MWh]"]
    assert (report["out"], Path("a.csv").exists()) == ("a.csv", True)
