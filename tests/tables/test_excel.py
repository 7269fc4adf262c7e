"""Exported workbooks are live: another program, recalculating, gets our values."""

import subprocess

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
