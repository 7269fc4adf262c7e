import json
import re
from pathlib import Path

import polars as pl
import pytest

from reglamento import InputError, tables
from reglamento.core.authoring import Each, Energy, Money, rule, total
from tests.tables.samples import PANAMA, records, saved

POWER = "potencia_puesta_a_disposicion"


@rule("xx/ejemplo/1")
def reparto(energia: Each[Energy], monto: Money) -> Each[Money]:
    return monto * energia / total(energia)


@reparto.amended("cuadrados")
def _by_squares(energia: Each[Energy], monto: Money) -> Each[Money]:
    return monto * energia * energia / total(energia * energia)


@rule("xx/ejemplo/2")
def consumo(energia: Each[Energy]) -> Energy:
    return total(energia)


@consumo.amended("doble")
def _doubled(energia: Each[Energy]) -> Energy:
    return 2 * total(energia)


SHARED = pl.DataFrame(
    {
        "hora": [1, 1, 2, 2],
        "pm": list("abab"),
        "energia [MWh]": [1, 3, 2, 2],
        "monto [USD]": [100] * 4,
    }
)


def test_panama(cli):
    words = "amendment", "impact", POWER, saved("a.csv", PANAMA), "--out", "b.csv", "--json"
    code, out, _ = cli(*words)
    report = json.loads(out)
    assert (code, report["before"], report["after"]) == (0, "before:pa-11450-2017", "pa-11450-2017")
    assert [(p["party"]["participante"], p["before"], p["after"]) for p in report["parties"]] == [
        ("Gama", 110, 80),
        ("Alfa", 127, 115),
        ("Beta", 50, 50),
    ]
    assert [row["efecto"] for row in records("b.csv")] == ["pierde", "pierde", "sin cambio"]


def test_a_constant_that_only_one_version_takes():
    found = tables.impact(POWER, saved("a.csv", PANAMA), constants={"compra_largo_plazo": "1 MW"})
    assert found.changes["difference"].to_list() == [-2, -1, -1]


@pytest.mark.parametrize(
    ("cost", "effects"), [(False, ["pierde", "gana"]), (True, ["gana", "pierde"])]
)
def test_an_allocation_moves_money_between_parties(cost, effects):
    found = tables.impact(reparto, SHARED, by="hora", party="pm", cost=cost).frame
    assert found.select("pm", "diferencia [USD]").rows() == [("a", -15), ("b", 15)]
    assert found["efecto"].to_list() == effects


def test_a_result_for_the_group_counts_once():
    assert tables.impact(consumo, SHARED, by="pm").changes["before"].to_list() == [5, 3]
    with pytest.raises(InputError, match="several parties"):
        tables.impact(consumo, SHARED, by="hora", party="pm")


def test_a_row_that_one_version_refuses_is_left_out_of_both():
    found = tables.impact(POWER, saved("a.csv", PANAMA.replace(",4\n", ",\n")), keep_going=True)
    assert found.frame.row(1)[:3] == ("Alfa", 83, 75)
    assert "Grupos excluidos" in tables.impact_report(found)


def test_a_deadline_moves_by_days():
    """Filed on a Friday, one business day becomes one day: Saturday instead of Monday."""
    content = "contrato,presentado,inicio,fin\nc,2026-03-13,2026-06-01,2026-06-05\n"
    found = tables.impact("plazo_respuesta_contrato", saved("a.csv", content))
    assert found.frame["diferencia [días]"].to_list() == [-2]


def test_one_version_is_nothing_to_compare():
    with pytest.raises(InputError, match="none to compare"):
        tables.impact("inyeccion_total", SHARED)


def test_the_report_stands_alone_and_keeps_text_as_text(cli):
    saved("a.csv", PANAMA.replace("Gama", "<script>x</script>"))
    cli("amendment", "impact", POWER, "a.csv", "--report", "r.html")
    page = Path("r.html").read_text("utf-8")
    assert not re.search(r"<script|src=|href=|url\(", page)
    assert "&lt;script&gt;" in page
    assert "propuesta, no adoptada" in page
    assert re.findall(r'<rect class="pierde" x="(.+?)%" width="(.+?)%"', page) == [
        ("60.0", "40.0"),
        ("0.0", "100.0"),
    ]
