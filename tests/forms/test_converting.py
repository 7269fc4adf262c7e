import json
from dataclasses import replace
from datetime import time, timedelta

import openpyxl
import pytest

from formulas import Q
from formulas.sv.robcp import generacion_dentro_de_lo_ofertable
from reglamento import InputError
from reglamento.forms import FormError, MarketFile, read_form, write_form
from tests.forms.files import CATALOGUE, VERSIONS, line, sample

HEADINGS = "punto,hora_inicial,hora_final,energia_1 [MWh],precio_1 [USD/MWh]\n"
RECORD = {
    "punto": "P1",
    "hora_inicial": "08:00",
    "hora_final": time(9),
    "energia": ["1500 kWh"],
    "precio": [Q("95 USD/MWh")],
}


@pytest.fixture
def convert(cli, tmp_path):
    def run(source, name, *options):
        code, out, _ = cli("form", "convert", source, "--out", tmp_path / name, "--json", *options)
        assert (tmp_path / name).exists() == (code == 0)
        return tmp_path / name, json.loads(out)["findings"]

    return run


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize(("form", "version"), VERSIONS)
def test_each_sample_comes_back_the_same(convert, saved, form, version, suffix):
    options = "--form", form, "--version", version
    table, _ = convert(saved(sample(form, version)), f"tabla.{suffix}", *options)
    back, findings = convert(table, "vuelta.txt", *(options if suffix == "csv" else ()))
    assert (back.read_text(), findings) == (sample(form, version), [])


@pytest.mark.parametrize("form", CATALOGUE.forms)
def test_each_form_has_a_blank_template(cli, tmp_path, form):
    assert cli("form", "template", form, "--out", tmp_path / "t.xlsx").code == 0
    *tables, guide = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert guide["B2"].value == form
    assert all(sheet["A1"].value and not sheet["B2"].value for sheet in tables)


def test_a_filled_template_needs_no_options(cli, convert, tmp_path):
    path = tmp_path / "t.xlsx"
    cli("form", "template", "3.2.1/b", "--out", path)
    book = openpyxl.load_workbook(path)
    for column, value in zip("BCDE", ["DIS01", 5, 3, 6], strict=True):
        book["encabezado"][f"{column}2"] = value
    book["bilaterales"].append(["007", time(0), time(8, 30), 45.5])
    book["bilaterales"].append([1101, time(8, 30), timedelta(hours=24), 60])
    book.save(path)
    text = convert(path, "o.txt")[0].read_text()
    assert text.split()[4:18:2] == ["RETIRO", "DIS01", "-", "05", "-", "03", "-"]
    assert text.endswith(line("007 00:00 08:30 45.5") + line("1101 08:30 24:00 60"))


def test_the_template_of_figures_and_the_sample_go_together(cli, tmp_path):
    offer, table = tmp_path / "o.txt", tmp_path / "c.csv"
    cli("form", "template", "7.4.3.11", "--sample", "--out", offer)
    cli("form", "template", "7.4.3.11", "--figures", "--out", table)
    table.write_text(table.read_text() + "PUNTO2,0,19.99\n")
    assert cli("validate", offer, "--form", "7.4.3.11", "--figures", table).code == 1


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (HEADINGS + "P1,08:00,09:00,1.005,95", "3 decimales"),
        (HEADINGS + "PUNTO-LARGO-1,08:00,09:00,1,95", "13 caracteres"),
        (HEADINGS + "P1,08:00,09:00,1234567890123,95", "13 caracteres"),
        (HEADINGS + "P1,08:00:30,09:00,1,95", "HH:MM"),
        (HEADINGS + "PEÑA,08:00,09:00,1,95", "no es ASCII"),
        (HEADINGS + 'P1,08:00,09:00,"1,250",95', "coma"),
        (HEADINGS + "P1,08:00,09:00,1,95,7", "Sobra «7»"),
        (HEADINGS.strip() + ",precio_6\nP1,08:00,09:00,1,95,7", "Sobra «7»"),
        (HEADINGS.replace(",", ";") + "P1;08:00;09:00;1.250;95,5", "ambiguo"),
        (HEADINGS.replace("[MWh]", "[kWh]") + "P1,08:00,09:00,1234,95", "3 decimales"),
        (HEADINGS.replace("[MWh]", "[MW]") + "P1,08:00,09:00,1,95", "unidad válida"),
        (HEADINGS.replace("hora_final", "fin") + "P1,08:00,09:00,1,95", "Falta la columna"),
    ],
)
def test_what_does_not_fit_is_refused_and_nothing_is_written(convert, saved, table, said):
    path, findings = convert(saved(table, "t.csv"), "o.txt", "--form", "7.4.3.13")
    assert not path.exists()
    assert any(said in finding["message"] for finding in findings)


def test_a_column_of_notes_is_left_out_with_a_warning(convert, saved):
    file = saved(HEADINGS.strip() + ",nota\nP1,08:00,09:00,1,95,revisada", "t.csv")
    path, (finding,) = convert(file, "o.txt", "--form", "7.4.3.13")
    assert (finding["severity"], finding["column"]) == ("warning", 6)
    assert path.read_text() == line("P1 08:00 09:00 1.00 95.00")


def test_a_table_as_a_spanish_spreadsheet_saves_it(convert, saved):
    table = "Ofertas;;;;\nPunto;Hora inicial;Hora final;Energía 1 (kWh);Precio 1 ($/MWh)\n"
    file = saved((table + "P1;8:00;09:00:00;1500;95,5\n").encode("cp1252"), "t.csv")
    path, _ = convert(file, "o.txt", "--form", "7.4.3.13")
    assert path.read_text() == line("P1 08:00 09:00 1.50 95.50")


@pytest.mark.parametrize("code", ["=1+1", "=SUM(A1:A2)", "@A1", "-A1", "{=A1}"])
def test_a_code_like_a_formula_stays_text(convert, saved, code):
    text, form = line(f"{code} 08:00 09:00 1.00 -5.00"), ("--form", "7.4.3.13")
    book, table = (convert(saved(text), name, *form)[0] for name in ("t.xlsx", "t.csv"))
    cell = openpyxl.load_workbook(book).active["A2"]
    assert (cell.value, cell.data_type) == (code, "s")
    assert table.read_text().splitlines()[1][0] not in "=@-"
    for source in (book, table):
        assert convert(source, "o.txt", *form)[0].read_text() == text


@pytest.mark.parametrize("command", ["convert", "migrate"])
def test_the_input_is_never_overwritten(cli, saved, command):
    file = saved(text := sample("oportunidad-retiro"))
    code, _, err = cli("form", command, file, "--out", file)
    assert (code, file.read_text()) == (2, text)
    assert "is an input" in err


def test_a_refusal_leaves_an_earlier_output_alone(cli, saved):
    out = saved("earlier", "t.csv")
    assert cli("form", "convert", saved("P1"), "--form", "7.4.3.13", "--out", out).code == 1
    assert out.read_text() == "earlier"


def test_records_go_straight_into_the_formulas(saved):
    record = read_form(saved(sample("7.4.3.10")), "7.4.3.10").records[0]
    assert generacion_dentro_de_lo_ofertable(record["energia"], "15.5 MWh")
    assert not generacion_dentro_de_lo_ofertable(record["energia"], "15.49 MWh")


def test_records_are_written_in_the_units_of_the_form(tmp_path):
    write_form(tmp_path / "o.txt", MarketFile("7.4.3.13", {"ofertas": [RECORD]}))
    assert (tmp_path / "o.txt").read_text() == line("P1 08:00 09:00 1.50 95.00")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"energia": [1.5]}, "with its unit"),
        ({"energia": ["1 MW"]}, "in MWh"),
        ({"energia": "1 MWh"}, "a list"),
        ({"energia": ["1 MWh"] * 6}, "at most 5"),
        ({"energia": ["1 MWh"] * 2}, "falta el valor"),
        ({"energia": ["1 kWh"]}, "3 decimales"),
        ({"nota": "x"}, "the field 'nota'"),
    ],
)
def test_records_that_do_not_fit_are_refused(tmp_path, change, said):
    with pytest.raises(InputError, match=said):
        write_form(tmp_path / "o.txt", MarketFile("7.4.3.13", {"ofertas": [RECORD | change]}))
    assert not list(tmp_path.iterdir())


def test_records_are_not_written_over_the_file_they_came_from(saved):
    path = saved(sample("disponibilidad"))
    with pytest.raises(InputError, match="is an input"):
        write_form(path, replace(read_form(path)))


def test_reading_a_faulty_file_raises_with_every_error(saved):
    with pytest.raises(FormError) as raised:
        read_form(saved(line("P1 8 9 1 95")), "7.4.3.13")
    assert [finding.column for finding in raised.value.findings] == [13, 25]


def test_the_forms_are_listed(cli):
    listed = json.loads(cli("form", "list", "--json").out)
    assert [(form["id"], v) for form in listed for v in form["versions"]] == VERSIONS
    assert "109  Código del comercializador" in cli("form", "list", "3.5/a").out
