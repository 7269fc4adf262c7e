import re
from datetime import date, datetime, time, timedelta, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formulas import Q
from formulas.sv import robcp

DAY = date(2026, 3, 16)
SECOND = timedelta(seconds=1)
MOMENTS = st.datetimes(datetime(2026, 3, 15), datetime(2026, 3, 18))
ZONES = st.integers(-12, 14).map(lambda hours: timezone(timedelta(hours=hours)))
LOCAL = timezone(timedelta(hours=-6))
REPORTED = st.dictionaries(st.integers(0, 5).map(time), st.integers(0, 2), min_size=1)
TIMETABLE = robcp.horario_del_predespacho(DAY).eventos


def test_the_timetable_has_the_hours_and_wordings_of_the_official_one(sources_dir):
    entry = re.compile(r"^- (Hasta|Antes de|A partir) las [^(]*\((\d\d:\d\d)\)", re.MULTILINE)
    texts = (path.read_text("utf-8", "ignore") for path in sources_dir.glob("*.txt"))
    printed = [(how.lower()[:5], hour) for text in texts for how, hour in entry.findall(text)]
    ours = [event for event in TIMETABLE if event.provision == "sv/robcp/anexo-06/4.2"]
    assert len(printed) == 21
    assert [(event.limite.value[:5], f"{event.cuando:%H:%M}") for event in ours] == printed


@pytest.mark.parametrize("event", TIMETABLE, ids=lambda event: event.clave)
def test_each_entry_at_its_boundary(event):
    expected = {
        "antes de": [True, False, False],
        "hasta": [True, True, False],
        "a partir de": [False, True, True],
    }
    moments = event.cuando - SECOND, event.cuando, event.cuando + SECOND
    verdicts = [robcp.hito_a_tiempo(event.clave, DAY, moment) for moment in moments]
    assert [verdict.cumple for verdict in verdicts] == expected[event.limite.value]
    assert all(("dentro" in verdict.motivo) == verdict.cumple for verdict in verdicts)


@given(MOMENTS, ZONES, st.sampled_from([None, "PM", "UT", "EOR"]))
def test_what_is_next_is_within_a_day_and_the_same_in_any_zone(moment, zone, actor):
    aware = moment.replace(tzinfo=LOCAL)
    following = robcp.proximos_hitos(moment, actor)
    assert following == robcp.proximos_hitos(aware.astimezone(zone), actor)
    assert timedelta(0) <= following.cuando - aware < timedelta(days=1)


@pytest.mark.parametrize(
    ("entry", "hour", "warned"),
    [
        ("informacion_nacional", "08:30", True),
        ("informacion_hidrologica", "08:00", True),
        ("informacion_nacional", "08:29", False),
        ("compromisos_regionales", "09:30", False),
    ],
)
def test_the_exact_hour_warns_of_a_stricter_annex(entry, hour, warned):
    verdict = robcp.hito_a_tiempo(entry, DAY, f"{DAY} {hour}")
    assert verdict.cumple
    assert ("ya llega tarde" in verdict.motivo) == warned


@given(REPORTED, REPORTED)
def test_each_hour_is_accepted_or_rejected_on_its_own(seller, buyer):
    reports = ({hour: f"{n} MWh" for hour, n in party.items()} for party in (seller, buyer))
    result = robcp.rechazo_por_discrepancias(DAY, *reports)
    agreed = dict(seller.items() & buyer.items())
    assert result.aceptadas == {hour: Q(n, "MWh") for hour, n in agreed.items()}
    assert set(result.rechazadas) == {*seller, *buyer} - agreed.keys()
    assert ("coinciden" in result.motivo) == (not result.rechazadas)


def test_a_rejection_explains_the_late_correction_and_both_figures():
    late = {"parte": "comprador", "hora": "07:00", "energia": "9 MWh", "recibida": f"{DAY} 14:31"}
    explanation = robcp.rechazo_por_discrepancias.explain(DAY, {"07:00": "9 MWh"}, {}, [late])
    assert explanation.notes == (
        "La corrección del comprador para las 07:00 llegó después del cierre de las 14:30 "
        "y no cuenta.",
        "Se rechaza la hora de las 07:00: vendedor, 9 MWh; comprador, sin dato.",
    )


@given(st.integers(-3000, 3000), st.integers(0, 3000))
def test_a_regional_node_keeps_to_both_bands(deviation, band):
    verdict = robcp.dentro_de_banda(f"{50_000 + deviation} kW", "50 MW", True, f"{band} kW")
    assert verdict.cumple == (abs(deviation) <= 2000 and abs(deviation) <= band)
    assert ("dentro" in verdict.motivo) == verdict.cumple
    stricter = robcp.criterio_mas_exigente("2 MW", f"{band} kW", "máximo")
    assert stricter.valor == verdict.banda


def test_equal_bands_are_explained_by_the_national_one():
    assert "Rige la banda nacional" in str(robcp.banda_en_nodo_regional.explain("2000 kW"))


@pytest.mark.parametrize(
    ("entry", "moment", "warned"),
    [
        ("ofertas_al_mer", "2026-03-15 13:00", True),
        ("incorporacion_regional", "2026-03-17 09:00", True),
        ("ofertas_al_mer", "2026-03-17 09:00", False),
        ("incorporacion_regional", "2026-03-17T02:00Z", False),
    ],
)
def test_being_in_time_on_another_day_asks_whether_the_day_is_right(entry, moment, warned):
    assert ("otro día" in robcp.hito_a_tiempo(entry, DAY, moment).motivo) == warned


@pytest.mark.parametrize(
    "category", ["distribuidor", "usuario final", "autoproductor", "cogenerador", "generador"]
)
def test_each_named_category_owes_a_forecast_without_a_firm_contract(category):
    assert robcp.debe_informar_pronostico_de_demanda(category, True, False)
