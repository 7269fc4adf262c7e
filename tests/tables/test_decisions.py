from datetime import date

import polars as pl
import pytest

from reglamento import InputError, tables
from reglamento.core.registry import discover
from reglamento.core.sheets import split_header
from tests.tables.samples import records, saved, workbook


def decided(rule, content, **options):
    return tables.calculate(rule, saved("a.csv", content), **options)


def test_records_are_columns_and_so_are_the_result_fields():
    content = (
        "balance.entrada [MWh];Balance salida (MWh);simec.entrada [kWh];simec.salida [kWh]\n"
        "10,5;9;;\n10,5;9;10.000;9.750\n"
    )
    results = decided("perdidas_de_linea", content).results
    assert results["perdidas [MWh]"].to_list() == [1.5, 0.25]
    assert results["medicion_directa"].to_list() == [False, True]
    assert results["version"].to_list() == ["sv-anexo-i"] * 2


def test_a_refusal_names_its_cell():
    content = "balance.entrada [MWh],balance.salida [MWh]\n1,1\n1,\n-1,1\n"
    empty, negative = decided("perdidas_de_linea", content, keep_going=True).left_out
    assert (empty.row, empty.columns) == (3, ("balance.salida [MWh]",))
    assert empty.cause == "the cell is empty"
    assert (negative.row, negative.columns) == (4, ("balance.entrada [MWh]",))


def test_lists_come_from_a_cell_or_from_the_rows_of_a_group():
    content = 'mrs,unidades [MW],retiros_regionales [MW]\na,"1,5; 2",10\na,4,10\nb,[],7\n'
    assert decided("potencia_maxima_disponible", content).result().to_list() == [13.5, 14, 7]
    grouped = decided("potencia_maxima_disponible", content, by="mrs")
    assert grouped.result().to_list() == [17.5, 17.5, 7]
    with pytest.raises(tables.TableError, match="one value for the whole group"):
        decided("potencia_maxima_disponible", content.replace("4,10", "4,11"), by="mrs")


def test_a_list_of_records():
    content = (
        "importador,perdidas [MWh],contratos.energia [MWh],contratos.precio [USD/MWh]\n"
        "a,2,1,100\na,2,3,60\n"
    )
    found = decided("costo_perdidas_importacion", content, by="importador", version="pa-11450-2017")
    assert found.results["costo [USD]"].to_list() == [140, 140]


def test_a_mapping_in_a_cell():
    zone = "{potencia_inflexible: 100 MW, potencia_maxima: 90 MW, reserva_emergencia: 0 %}"
    found = decided("racionamiento_por_mrs", f'dia;zonas\n1;"{{Norte: {zone}}}"\n')
    assert "potencia: 10 MW" in found.results["zonas_calculado"][0]


def test_a_deadline_with_an_adjusted_calendar(cli):
    saved("a.csv", "anio,mes\n2026,1\n")
    cli("run", "plazo_informe_mensual", "a.csv", "--out", "b.csv")
    assert records("b.csv")[0]["vence"] == "2026-02-20"
    cli(
        "run",
        "plazo_informe_mensual",
        "a.csv",
        "--out",
        "b.csv",
        "--set",
        "calendario.days_off=2026-02-10",
    )
    assert records("b.csv")[0]["vence"] == "2026-02-23"


def test_dates_as_people_write_them():
    def due(source, **options):
        return tables.calculate("plazo_analisis_reclamo", source, **options).result().to_list()

    days = [date(2026, 3, 2), date(2026, 3, 16)]
    expected = due(pl.DataFrame({"presentado": days}))
    assert due(saved("a.csv", "presentado\n2/3/2026\n16/03/2026\n")) == expected
    assert due(saved("a.csv", "presentado\n3/2/2026\n3/16/2026 0:00\n")) == expected
    assert due(workbook("a.xlsx", S=[["presentado"], *([(d, "d-mmm")] for d in days)])) == expected
    assert due(saved("a.csv", "presentado,otra\n02/03/2026,31/03/2026\n")) == expected[:1]
    with pytest.raises(InputError, match="--dates dmy"):
        due(saved("a.csv", "presentado\n02/03/2026\n"))
    assert due("a.csv", dates="dmy") == expected[:1]


def test_every_template_is_a_table_that_its_rule_takes():
    for rule in discover():
        for label in (label for label, version in rule.versions.items() if version):
            blank = tables.template(rule, version=label, by="caso")
            row = blank.clear(1).with_columns(caso=pl.lit("1"))
            found = tables.calculate(rule, row, version=label, by="caso", keep_going=True)
            assert set(found.solver.columns.values()) == set(blank.columns[1:]), rule


def test_an_excel_template_is_filled_in_and_run(cli):
    import openpyxl

    assert cli("template", "inyeccion_total", "--by", "mrs", "--out", "t.xlsx").code == 0
    book = openpyxl.load_workbook("t.xlsx")
    assert [split_header(cell.value).name for cell in book.active[1]] == ["mrs", "inyeccion_nodo"]
    book.active.append(["007", 2])
    book.active.append(["007", 3])
    book.save("t.xlsx")
    assert cli("run", "inyeccion_total", "t.xlsx", "--by", "mrs").out.endswith("007,3,5.0\n")
    assert "--force" in cli("template", "inyeccion_total", "--out", "t.xlsx").err
