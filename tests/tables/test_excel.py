"""Exported workbooks are live: another program, recalculating, gets our values."""

import datetime as dt
import subprocess
from decimal import Decimal

import openpyxl
import polars as pl
import pytest

from reglamento import tables
from tests.tables.samples import CLEAN, EXPECTED, LOSSES, RESULT, saved
from tests.tables.test_agreement import FORMULAS


def column(path, header, **options):
    titles, *rows = openpyxl.load_workbook(path, **options)["Resultados"].values
    return [row[titles.index(header)] for row in rows]


def export(name, content=CLEAN, **options):
    tables.write(tables.calculate(LOSSES, saved("a.csv", content), by="intervalo", **options), name)
    return name


def sample(formula):
    """Two interleaved groups; the last argument is a constant and the first in another unit."""
    columns = {"g": ["007", "7", "007", "7"]}
    for number, variable in enumerate(formula.variables, 1):
        each = [49.9, 30, 50, 70] if variable.kind.units == ("%",) else [3, 9, 5.5, number]
        values = each if variable.kind.each else [90 / number, 7 + number] * 2
        unit = variable.kind.units[-1 if number == 1 else 0]
        columns[f"{variable.name} [{unit}]"] = [float(value) for value in values]
    last = formula.variables[-1]
    constants = {} if last.kind.each else {last.name: f"7 {last.kind.units[0]}"}
    return pl.DataFrame(columns), constants


def test_libreoffice_recalculates_every_formula(libreoffice_path, tmp_path):
    expected = {}
    for number, (rule, label) in enumerate(FORMULAS):
        frame, constants = sample(rule.version(label).formula)
        found = tables.calculate(rule, frame, version=label, by="g", constants=constants)
        tables.write(found, name := f"{number}.xlsx")
        expected[name] = found.result().name, found.result().to_list()
    expected[export("edited.xlsx")] = RESULT, [2.1, "#N/A", 0.6, 1.5, "#N/A"]
    expected[export("left.xlsx", CLEAN.replace("0.8", "x"), keep_going=True)] = (
        RESULT,
        [None, 2501, None, None, 2501],
    )
    expected[export("cents.xlsx", round_cents=True)] = "sin redondear [MWh]", EXPECTED
    for name in expected:
        # Saving drops the cached values, so whatever comes back was calculated.
        book = openpyxl.load_workbook(name)
        if name == "edited.xlsx":
            book.active["C2"], book.active["C3"] = 2.8, None
        book.save(name)
    assert column("edited.xlsx", RESULT, data_only=True) == [None] * 5
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = [libreoffice_path, profile, "--headless", "--convert-to", "xlsx", "--outdir", "again"]
    subprocess.run([*convert, *expected], check=True, capture_output=True, timeout=600)
    for name, (header, values) in expected.items():
        close = [v if v in (None, "#N/A") else pytest.approx(v, rel=1e-12) for v in values]
        assert column(f"again/{name}", header, data_only=True) == close, header


def test_values_are_cached_and_the_source_is_cited():
    assert column(export("a.xlsx"), RESULT, data_only=True) == pytest.approx(EXPECTED)
    assert "C2*(D2/1000)/INDEX(Sumas!" in column("a.xlsx", RESULT)[0]
    book = openpyxl.load_workbook("a.xlsx", data_only=True)
    assert [row[1] for row in book["Sumas"].values][1:] == [4, 2501]
    assert {("Numeral", "sv/robcp/14.4.1"), ("Versión", "sv-anexo-i")} < set(book["Fuente"].values)


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "mailto:a", "<r><t>x</t></r>"])
def test_text_stays_text(text):
    sheet = openpyxl.load_workbook(export("a.xlsx", CLEAN.replace("Añil", text))).active
    assert (sheet["B4"].value, sheet["B4"].data_type, sheet["B4"].hyperlink) == (text, "s", None)
    assert sheet["B2"].value == "007"


def test_every_type_of_column_keeps_its_value():
    moment = dt.datetime(2026, 3, 1, 8, 30)
    cells = {
        "moment": (moment, moment),
        "day": (moment.date(), dt.datetime(2026, 3, 1)),
        "time": (moment.time(), moment.time()),
        "early": (dt.date(1899, 1, 1), "1899-01-01"),
        "zoned": (moment.replace(tzinfo=dt.UTC), "2026-03-01 08:30:00+00:00"),
        "flag": (True, True),
        "long": (10**17 + 1, "100000000000000001"),
        "decimal": (Decimal("1.25"), 1.25),
        "infinite": (float("inf"), "inf"),
        "list": ([1, 2], "[1, 2]"),
        "nothing": (None, None),
        "spaced": (" a & {b}\n", " a & {b}\n"),
        "perdidas_linea [MWh]": (1e-7, 1e-7),
        "perdidas_totales [MWh]": (6, 6),
    }
    frame = pl.DataFrame({name: [given] for name, (given, _) in cells.items()})
    tables.write(tables.calculate(LOSSES, frame, by=[]), "a.xlsx")
    _, row = openpyxl.load_workbook("a.xlsx", data_only=True, read_only=True)["Resultados"].values
    assert row[: len(cells) + 1] == (*(written for _, written in cells.values()), 6)


@pytest.mark.parametrize("text", ["NA", "a\x01b", "_x0041_"])
def test_an_export_reads_back_as_it_was(text):
    again = tables.run(LOSSES, export("a.xlsx", CLEAN.replace("Añil", text)), by="intervalo")
    assert again["linea"][2] == text


def test_results_that_are_all_zero_count_as_saved():
    frame = pl.DataFrame({"potencia_maxima [MW]": [0], "reserva_emergencia [%]": [4]})
    name = "potencia_maxima_racionamiento"
    tables.write(tables.calculate(name, frame), "a.xlsx")
    assert tables.audit(tables.calculate(name, "a.xlsx"), name).compared == 1


def test_a_sum_that_cancels_is_cached_exactly():
    rows = "".join(f"1,a,{loss},1000\n" for loss in ("1000000.1", "-1000000", "0.1"))
    frame = "intervalo,linea,delta_precios [USD/MWh],monto_remanente_congestion [USD]\n" + rows
    found = tables.calculate(
        "cargo_por_congestion", saved("a.csv", frame), by="intervalo", constants={"flujo": "1 MWh"}
    )
    tables.write(found, "a.xlsx")
    assert openpyxl.load_workbook("a.xlsx", data_only=True)["Sumas"]["B2"].value == 0.2
