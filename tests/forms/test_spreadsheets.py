"""Offers kept in spreadsheets, as people and scripts save them."""

import datetime as dt
import json

import openpyxl
import pytest

from reglamento.forms import read_form, validate
from reglamento.forms.grids import read_grids
from tests.forms.files import places
from tests.tables.samples import workbook

FORM = "7.4.3.13"
HEADINGS = ["punto", "hora_inicial", "hora_final", "energia_1 [MWh]", "precio_1 [USD/MWh]"]
OFFER = ["P1", dt.time(8), dt.time(9), 10, 95.5]


@pytest.fixture
def scripted(tmp_path):
    def save(rows, other=(), state="visible"):
        book = openpyxl.Workbook()
        book.create_sheet("Otra").sheet_state = state
        for sheet, content in zip(book, (rows, other), strict=True):
            for row in content:
                sheet.append(row)
        book.save(path := tmp_path / "oferta.xlsx")
        return path

    return save


def test_a_block_of_formulas_never_calculated_is_not_dropped(scripted):
    rows = [[*HEADINGS, "energia_2 [MWh]", "precio_2 [USD/MWh]"], [*OFFER, "=D2", "=E2+5"]]
    report = validate(scripted(rows), FORM)
    assert places(report) == [("error", 2, 6), ("error", 2, 7)]
    assert "sin valor guardado" in report.findings[0].message


def test_an_error_value_is_no_code(scripted):
    assert places(validate(scripted([HEADINGS, ["#REF!", *OFFER[1:]]]), FORM)) == [("error", 2, 1)]


def test_a_point_that_may_separate_thousands_is_refused(scripted, saved):
    line = ";".join(HEADINGS) + "\nP1;08:00;09:00;1.250;95"
    for path in (saved(line, "a.csv"), scripted([HEADINGS, [*OFFER[:3], "1.250", 95]])):
        assert places(validate(path, FORM)) == [("error", 2, 4)]
    assert not validate(saved(f"{line}.50", "a.csv"), FORM).findings


def test_the_noise_of_excels_arithmetic_is_not_a_decimal(tmp_path):
    workbook(path := tmp_path / "a.xlsx", S=[[104.6100000000001 - 8e-14, 104.615]])
    [(_, [row])] = read_grids(path.read_bytes(), "a.xlsx", 10**7)
    assert row.cells == ["104.61", "104.615"]


def test_titles_notes_and_hidden_sheets_are_passed_over(scripted):
    titled = [["Oferta"], ["Fecha:", dt.date(2026, 1, 1)], HEADINGS, OFFER]
    hidden = read_form(scripted(titled, [HEADINGS, OFFER, OFFER], "hidden"), FORM)
    assert ([str(r["precio"]) for r in hidden.records], hidden.warnings) == (["[95.5 USD/MWh]"], ())
    assert places(validate(scripted(titled, [["Revisada", "sí"]]), FORM)) == [("warning", 1, 1)]
    assert validate(scripted(titled, [HEADINGS, OFFER]), FORM).errors


def test_a_template_does_not_replace_a_filled_one(cli, saved):
    words = ["form", "template", FORM, "--out", str(path := saved("mía", "a.csv"))]
    assert (cli(*words).code, path.read_text(encoding="utf-8")) == (2, "mía")
    assert json.loads(cli(*words, "--force", "--json").out)["written"] == str(path)
    assert path.read_text().startswith("punto,")


def test_a_column_of_another_version_is_not_taken_for_notes(cli, tmp_path):
    cli("form", "template", "3.2.1/a", "--sample", "--out", new := tmp_path / "new.xlsx")
    ended = cli("form", "migrate", new, "--out", out := tmp_path / "out.txt")
    assert (ended.code, out.exists()) == (1, False)
    assert "encaja mejor en la versión sv-21-e-2006" in ended.out
