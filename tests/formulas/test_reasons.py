"""A result's reason agrees with its verdict and quotes the right figures."""

from datetime import date

import pytest

from formulas.pa import reglas_comerciales as pa
from formulas.sv import robcp
from reglamento import RuleError

PROPOSAL = "pa-11450-2017"
GUARANTEE = pa.garantia_suficiente.version(PROPOSAL)
YEAR = {"seco": ["2 %"] * 12}
RISING = ["90 USD/MWh", "95 USD/MWh"]
OUTAGE = robcp.redespacho_por_transmision

REASONS = [
    (GUARANTEE, ("5 PAB", ["7 PAB"]), "Faltan 2 PAB para cubrir los 7 PAB"),
    (GUARANTEE, ("7 PAB", ["7 PAB"]), "Cubre los 7 PAB"),
    (pa.medicion_admitida, ("medidor_horario", True, "300 kW"), "Con medidor horario puede"),
    (pa.medicion_admitida, ("perfil_tipico", True, "300 kW"), "debe contratar toda su energía"),
    (robcp.perdida_de_carga_admisible, (YEAR, "2 %"), "Ningún mes"),
    (robcp.perdida_de_carga_admisible, (YEAR, "1 %"), "Al menos un mes"),
    (robcp.pronostico_hidrologico_completo, (24, 7, True), "Está todo."),
    (robcp.pronostico_hidrologico_completo, (24, 6, True), "Falta completar: embalses."),
    (OUTAGE, (True, 0, True), "dura 0 intervalos"),
    (OUTAGE, (True, 5, True), "dura 5 intervalos consecutivos"),
    (robcp.enlace_con_precios_crecientes, (RISING,), "Los precios son crecientes."),
    (robcp.enlace_con_precios_decrecientes, (RISING,), "es mayor que el anterior, 90 USD/MWh"),
    (robcp.demanda_dentro_de_lo_casado, (["3 MWh", "4 MWh", "5 MWh"], "6 MWh"), "suman 12 MWh"),
]


@pytest.mark.parametrize(("rule", "arguments", "words"), REASONS, ids=[row[-1] for row in REASONS])
def test_a_reason_says_what_was_decided(rule, arguments, words):
    assert words in rule(*arguments).motivo


def test_a_line_that_loses_energy_shows_its_subtraction_and_no_warning():
    explanation = robcp.perdidas_de_linea.explain(simec={"entrada": "3 MWh", "salida": "2 MWh"})
    assert explanation.notes == ("Entran 3 MWh y salen 2 MWh: se pierden 1 MWh.",)
    assert "revise" not in explanation.result.motivo


def test_measures_that_just_cover_a_shortfall_do_not_call_on_the_urf():
    assert "no actúa la URF" in str(robcp.faltante_para_urf.explain("4 MW", *["1 MW"] * 4))


def test_a_late_entry_is_not_also_warned_of_a_stricter_annex():
    verdict = robcp.hito_a_tiempo("informacion_nacional", "2026-03-16", "2026-03-16 08:31")
    assert verdict.motivo.endswith("fuera del horario.")


@pytest.mark.parametrize(
    ("month", "last_month", "last_quarter"),
    [
        (1, "2026-12", "2026-T4"),
        (3, "2027-02", "2026-T4"),
        (4, "2027-03", "2027-T1"),
        (8, "2027-07", "2027-T2"),
        (12, "2027-11", "2027-T3"),
    ],
)
def test_the_reports_weighed_on_a_day_are_of_periods_that_have_ended(
    month, last_month, last_quarter
):
    notes = robcp.vencimientos_de_informes.explain(date(2027, month, 28)).notes
    weighed = [note.split()[2:5:2] for note in notes if note.startswith("El informe")]
    assert weighed[:3] == [["mensual", last_month], ["trimestral", last_quarter], ["anual", "2026"]]


def test_a_claim_closed_by_consent_says_so_when_it_refuses_a_later_step():
    facts = {"rechazado": "2026-03-09", "conformidad": "2026-03-10", "elevado": "2026-03-11"}
    with pytest.raises(RuleError, match="conformidad closes the claim"):
        pa.estado_del_reclamo("2026-04-01", "2026-03-02", **facts)


def test_only_a_period_of_one_day_is_singular():
    assert [str(pa.Lapso(days)).split()[1] for days in range(3)] == ["días", "día", "días"]
