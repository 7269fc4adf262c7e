from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formulas import Q
from formulas.pa import reglas_comerciales as pa
from reglamento import RuleError
from reglamento.core.registry import discover

BEFORE, PROPOSAL = "before:pa-11450-2017", "pa-11450-2017"
DAYS = st.dates(date(2024, 1, 1), date(2027, 12, 31))

METERED = [("b", "medicion_cnd"), ("c", "scada"), ("d", "lectura_local")]
ENDINGS = {
    (BEFORE, "productor"): [("e", "programado")],
    (BEFORE, "consumidor"): [("e", "programado")],
    (PROPOSAL, "productor"): [("e", "medidor_alterno"), ("f", "programado")],
    (PROPOSAL, "consumidor"): [("e", "medidor_alterno"), ("f", "dias_similares")],
}
FACTS = {
    BEFORE: {"racionamiento_o_emergencia": False},
    PROPOSAL: {"alterno_solicitado": True, "alterno_validado": True, "dia": "2026-03-23"},
}


def test_the_proposal_is_never_a_default():
    rules = [rule for rule in discover() if rule.provision.startswith("pa/")]
    assert {rule.default_label for rule in rules} == {BEFORE, None}
    assert all(rule.proposals == {PROPOSAL} for rule in rules)


@given(st.lists(st.integers(0, 500), min_size=5, max_size=5))
def test_the_proposal_takes_away_exactly_the_long_term_purchase(megawatts):
    powers = [f"{number} MW" for number in megawatts]
    rule = pa.potencia_puesta_a_disposicion
    assert rule(*powers) - rule.version(PROPOSAL)(*powers[:4]) == Q(powers[4])


def test_both_versions_of_the_available_power_are_formulas():
    before, proposed = (
        pa.potencia_puesta_a_disposicion.version(label).expression for label in (BEFORE, PROPOSAL)
    )
    assert str((before - proposed).simplify()) == "compra_largo_plazo"


@given(DAYS, st.integers(1, 90))
def test_the_proposal_only_eases_the_notice_of_short_contracts(start, length):
    end = start + timedelta(days=length - 1)
    before = pa.plazo_presentacion_contrato(start, end)
    proposed = pa.plazo_presentacion_contrato.version(PROPOSAL)(start, end)
    assert before.literal == proposed.literal
    assert before.vence <= proposed.vence < start
    assert length < 15 or before.vence == proposed.vence


def test_a_notice_explains_its_band_and_the_days_skipped():
    assert pa.plazo_presentacion_contrato.explain("2026-04-06", "2026-04-15").notes == (
        "El contrato dura 10 días calendario: le toca el literal c (más de un día y menos de 15).",
        "No cuenta el domingo 2026-04-05: fin de semana.",
        "No cuenta el sábado 2026-04-04: fin de semana.",
        "No cuenta el viernes 2026-04-03: Viernes Santo.",
    )


@pytest.mark.parametrize(
    ("version", "end", "words"),
    [
        (BEFORE, "2026-03-16", "el mismo día"),
        (BEFORE, "2026-03-17", "en 1 día hábil"),
        (PROPOSAL, "2026-03-17", "en 1 día calendario"),
        (BEFORE, "2026-03-30", "en 3 días hábiles"),
    ],
)
def test_a_reply_states_its_period(version, end, words):
    reply = pa.plazo_respuesta_contrato.version(version)("2026-03-02", "2026-03-16", end)
    assert words in reply.motivo


def test_a_filing_names_each_fault():
    def reason(filed, registered):
        term = "2026-03-16", "2026-03-25"
        return pa.contrato_bien_presentado("suministro", filed, *term, registered).motivo

    assert reason("2026-03-12", True) == "Se presentó el jueves 2026-03-12, a tiempo."
    assert "tarde. Por ser de suministro, le falta el registro" in reason("2026-03-13", False)


@given(st.lists(st.tuples(st.integers(1, 900), st.integers(0, 300)), min_size=1, max_size=5))
def test_an_importers_price_lies_between_those_of_its_contracts(contracts):
    records = [{"energia": f"{e} MWh", "precio": f"{p} PAB/MWh"} for e, p in contracts]
    price = pa.costo_perdidas_importacion.version(PROPOSAL)("1 MWh", records).precio
    assert min(p for _, p in contracts) <= price.m_as("PAB/MWh") <= max(p for _, p in contracts)


@pytest.mark.parametrize("point", ["dos_medidores", "un_medidor", "nodo_rtr"])
@pytest.mark.parametrize(("version", "participant"), ENDINGS)
def test_every_step_of_the_cascade_is_reached_by_a_reading_of_zero(version, participant, point):
    ending = ENDINGS[version, participant]
    after_the_main_meter = {
        "dos_medidores": [("a", "respaldo"), *METERED, *ending],
        "un_medidor": [*METERED, *ending],
        "nodo_rtr": [(None, "rmer"), ending[-1]],
    }
    steps = [(None, "principal"), *after_the_main_meter[point]]
    listed = pa.pasos_de_la_cascada.version(version)(point, participant).pasos
    assert [(step.literal, step.fuente) for step in listed] == steps

    complete = pa.completar_medicion.version(version)
    for reached, step in enumerate(steps):
        readings = {source: f"{n} MWh" for n, (_, source) in enumerate(steps[reached:])}
        if "dias_similares" in readings:
            readings["dias_similares"] = {"2026-03-16": readings["dias_similares"]}
        result = complete(point, participant, **readings, **FACTS[version])
        assert (result.literal, result.fuente, result.energia) == (*step, Q("0 MWh"))
    with pytest.raises(RuleError, match="at least one of: principal"):
        complete(point, participant, **FACTS[version])


def test_the_cascade_explains_each_source_tried():
    explanation = pa.completar_medicion.explain("un_medidor", "consumidor", scada="0 MWh")
    assert explanation.notes == (
        "Medidor principal: sin dato.",
        "Medición propia del CND (paso b): sin dato.",
        "SCADA (paso c): 0 MWh.",
    )
    assert "no se usan" not in explanation.result.motivo


def test_an_rtr_node_says_which_readings_it_left_aside():
    result = pa.completar_medicion("nodo_rtr", "productor", respaldo="5 MWh", rmer="4 MWh")
    assert result.motivo.endswith("no se usan: respaldo.")


@given(DAYS, st.integers(0, 40), st.integers(0, 40))
def test_a_rejection_is_tacitly_accepted_from_the_sixteenth_day(filed, analysis, silence):
    rejected = filed + timedelta(days=analysis)
    asked = rejected + timedelta(days=silence)
    state = pa.estado_del_reclamo.version(PROPOSAL)(asked, filed, rechazado=rejected)
    assert (state.estado is pa.EstadoDeReclamo.RECHAZO_ACEPTADO_TACITAMENTE) == (silence > 15)
    assert ("análisis" in state.fuera_de_plazo) == (analysis > 15)


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ({"dia": "2026-03-17"}, "el plazo vence el martes 2026-03-17"),
        ({"dia": "2026-03-18"}, "el plazo venció el martes 2026-03-17"),
        ({"dia": "2026-03-18", "rechazado": "2026-03-10"}, "no fija plazo"),
    ],
)
def test_a_claim_says_where_its_period_stands(facts, words):
    assert words in pa.estado_del_reclamo(presentado="2026-03-02", **facts).motivo


def test_a_claim_says_what_had_not_yet_happened():
    notes = pa.estado_del_reclamo.explain("2026-03-09", "2026-03-02", aceptado="2026-03-10").notes
    assert "No se toma en cuenta lo posterior al lunes 2026-03-09: aceptado." in notes


def test_the_stages_read_with_their_periods():
    assert [str(stage) for stage in pa.etapas_del_reclamo.version(PROPOSAL)().etapas[2:]] == [
        "CND: elevar el reclamo a la ASEP (5 días hábiles)",
        "ASEP: decidir en última instancia (sin plazo)",
    ]


def test_a_contradiction_names_what_closed_the_claim():
    facts = {"aceptado": "2026-03-09", "elevado": "2026-03-10"}
    with pytest.raises(RuleError, match="aceptado closes the claim"):
        pa.estado_del_reclamo("2026-04-01", "2026-03-02", **facts)


def test_the_proposal_names_etesa_among_those_who_pay():
    assert pa.obligado_al_pago.version(PROPOSAL)("ETESA").motivo.startswith("ETESA también")
