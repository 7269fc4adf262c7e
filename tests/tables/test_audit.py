import json

import pytest

from reglamento import tables
from tests.tables.samples import HEADER, ROWS, as_csv, records, saved


def published(*figures, header="UT [MWh]"):
    return as_csv([[*HEADER, header], *([*row, f] for row, f in zip(ROWS, figures, strict=True))])


OFF = published("1.27", "2501", "0.84", "2.1", "2498")


def test_differences_come_largest_first(losses):
    code, out, _ = losses(OFF, "--compare", "ut", "--json")
    found = json.loads(out)["audit"]["differences"]
    assert code == 1
    assert [(d["row"], d["difference"]) for d in found] == [(6, -3), (2, 0.01)]
    assert found[0]["group"] == {"intervalo": "2"}
    assert [row["difiere"] for row in records("out.csv")] == ["true", *["false"] * 3, "true"]


@pytest.mark.parametrize(
    ("tolerance", "count"), [("0", 2), ("0.01", 1), ("10 kWh", 1), ("0.5 %", 1), ("3 MWh", 0)]
)
def test_tolerances(losses, tolerance, count):
    code, out, _ = losses(OFF, "--compare", "ut", "--tolerance", tolerance)
    assert code == bool(count)
    assert f"\n{count} diferencia" in out


def test_published_figures_in_another_unit_and_under_our_own_name(losses):
    figures = "1260", "2501000", "840", "2100", "2501000"
    content = published(*figures, header="perdidas_reales_linea [kWh]")
    assert losses(content, "--compare", "perdidas_reales_linea", "--tolerance", "0").code == 0
    assert "perdidas_reales_linea_calculado [MWh]" in records("out.csv")[0]


def test_a_missing_figure_is_never_a_match(losses):
    content = published("1.26", "", "0.84", "2.1", "2501")
    assert "row 3, column 'UT [MWh]': the cell is empty" in losses(content, "--compare", "ut").err
    assert losses(content, "--compare", "ut", "--keep-going").code == 1


def test_a_row_is_explained(losses):
    out = losses(OFF, "--explain", "4").out
    assert "[2] = 0.8 MWh × 4.2 MWh / (1.2 MWh + 0.8 MWh + 2 MWh) = 0.84 MWh" in out
    assert "[1]" not in out
    assert "runs from 2 to 6" in losses(OFF, "--explain", "7").err


def test_a_result_for_the_group_is_compared_once():
    content = "mrs,inyeccion_nodo [MWh],ut [MWh]\na,1,4\na,2,4\nb,1,\nb,1,2\n"
    found = tables.audit(
        tables.calculate("inyeccion_total", saved("a.csv", content), by="mrs"), "ut"
    )
    assert (found.compared, found.differences.rows()) == (2, [(2, 4, 3, 1)])


def test_published_deadlines():
    content = "anio,mes,publicado\n2026,1,20/02/2026\n2026,1,2026-02-23\n"
    calculation = tables.calculate("plazo_informe_mensual", saved("a.csv", content))
    [difference] = tables.audit(calculation, "publicado").differences.rows()
    assert difference == (3, "2026-02-23", "2026-02-20", None)
