"""The ROBCP's glossary and chapters: what must hold for any input, and what they explain."""

from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formulas.sv import robcp
from reglamento.core.authoring import Calendar, DomainError

AMOUNTS = st.integers(0, 200)
MEASURES = ["inyecciones", "reserva", "retiros"]
CLOSED_IN_2026 = {
    date(2026, month, day)
    for month, day in [(1, 1), (4, 2), (4, 3), (5, 1), (6, 17), (8, 6), (9, 15), (11, 2), (12, 25)]
}


def each(values, unit):
    return [f"{value} {unit}" for value in values]


def test_the_march_2026_report_names_the_holy_week_days_that_it_skips():
    explanation = robcp.plazo_informe_mensual.explain(2026, 3)
    assert explanation.result.vence == date(2026, 4, 23)
    assert "No cuenta el jueves 2026-04-02: Jueves Santo." in explanation.notes
    assert "No cuenta el viernes 2026-04-03: Viernes Santo." in explanation.notes
    assert "martes 2026-03-31" in explanation.result.motivo


@given(st.integers(1, 11), st.sets(st.dates(date(2026, 2, 1), date(2026, 11, 30)), max_size=20))
def test_a_monthly_report_is_due_on_the_fifteenth_open_day(month, days_off):
    following = (date(2026, month + 1, 1) + timedelta(days) for days in range(90))
    closed = CLOSED_IN_2026 | days_off
    open_days = [day for day in following if day.weekday() < 5 and day not in closed]
    deadline = robcp.plazo_informe_mensual(2026, month, Calendar("SV", days_off=days_off))
    assert deadline.vence == open_days[14]


def test_a_year_that_the_calendar_does_not_cover_is_refused():
    with pytest.raises(DomainError, match=r"3\.5\.3.*holiday calendar"):
        robcp.plazo_informe_anual(26)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 4)), min_size=1, max_size=5), AMOUNTS)
def test_the_marginal_unit_owns_the_next_mwh_of_the_supply_curve(plants, demand):
    demand //= 10
    named = {f"U{number}": plant for number, plant in enumerate(plants)}
    curve = sorted((cost, name) for name, (cost, size) in named.items() for _ in range(size))
    marginal = robcp.unidad_marginal(
        f"{demand} MWh",
        {n: robcp.Central("térmica", f"{cost} USD/MWh") for n, (cost, _) in named.items()},
        {n: f"{size} MWh" for n, (_, size) in named.items()},
    )
    assert marginal.unidad == (curve[demand][1] if demand < len(curve) else "URF")


def test_a_tie_in_the_merit_order_is_explained():
    plants = {name: robcp.Central("térmica", "95 USD/MWh") for name in ("Sur", "Norte")}
    notes = robcp.orden_economico_despacho.explain(plants).notes
    assert notes[-1].endswith("en el orden en que se dieron: Sur, Norte.")


@given(st.lists(AMOUNTS, min_size=5, max_size=5), st.permutations(MEASURES))
def test_a_shortfall_is_covered_exactly_and_firm_contracts_go_last(amounts, order):
    shortfall, *room = amounts
    cover = robcp.cobertura_del_faltante(*each(amounts, "MW"), order)
    parts = cover.inyecciones_no_firmes, cover.reserva, cover.retiros_regionales
    used = [part.magnitude for part in (*parts, cover.inyecciones_firmes)]
    assert sum(used) + cover.urf.magnitude == shortfall
    assert all(0 <= taken <= most for taken, most in zip(used, room, strict=True))
    assert used[3] == 0 or used[:3] == room[:3]
    assert cover.urf.magnitude == 0 or used == room


def test_a_shortfall_is_explained_in_the_order_chosen():
    amounts = each([80, 40, 30, 50, 20], "MW")
    notes = robcp.cobertura_del_faltante.explain(*amounts, MEASURES[::-1]).notes
    assert notes[0] == "Hacer Retiros Regionales: se usan 50 MW de 50 MW; quedan 30 MW por cubrir."


@given(st.lists(st.sampled_from([0, 69, 70, 71]), min_size=1, max_size=8))
def test_a_unit_triggers_redispatch_when_three_intervals_in_a_row_reach_the_margin(lost):
    verdict = robcp.redespacho_por_generador(True, each(lost, "MW"), ["1 GW"] * len(lost), "7 %")
    assert verdict.cumple == ("xxx" in "".join("x" if power >= 70 else "." for power in lost))
    assert verdict.citation == "sv/robcp/13.10.1/a"


def test_a_unit_outage_is_explained_interval_by_interval():
    lost, demand = each([80, 60], "MW"), each([1000, 1100], "MW")
    explanation = robcp.redespacho_por_generador.explain(True, lost, demand, "7 %")
    assert explanation.notes == (
        "Intervalo 1: se pierden 80 MW asignados y el margen de reserva rodante es de 70 MW; "
        "cuenta.",
        "Intervalo 2: se pierden 60 MW asignados y el margen de reserva rodante es de 77 MW; "
        "no cuenta.",
    )
    assert "durante un solo intervalo, y se exigen al menos 3" in explanation.result.motivo


@given(AMOUNTS, AMOUNTS, AMOUNTS)
def test_a_contract_moves_energy_between_two_balances_and_leaves_their_sum(made, used, contract):
    seller = robcp.saldo_mrs(*each([made, contract, 0, 0], "MWh"))
    buyer = robcp.saldo_mrs(*each([0, 0, used, contract], "MWh"))
    assert (seller + buyer).magnitude == made - used


@pytest.mark.parametrize(
    ("check", "provision"),
    [
        (robcp.informe_mensual_completo, "sv/robcp/3.5.2"),
        (robcp.informe_trimestral_o_anual_completo, "sv/robcp/3.5.3"),
        (robcp.resultados_completos, "sv/robcp/13.9.2"),
    ],
)
def test_a_check_of_contents_asks_for_the_literals_that_its_entry_lists(
    check, provision, specification
):
    lines = specification.entries[provision].versions[-1].restatement.splitlines()
    assert list(check([]).faltan) == [line[2] for line in lines if line.startswith("- ")]
