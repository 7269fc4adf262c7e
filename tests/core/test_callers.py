"""What callers do with rules and their results, beyond calling them."""

import copy
import inspect
import pickle
import subprocess
import sys
from datetime import date, datetime
from decimal import Decimal

import numpy as np
import pandas as pd
import pint
import pytest

from formulas import Q
from formulas.pa.reglas_comerciales import potencia_puesta_a_disposicion
from formulas.sv import robcp
from reglamento import DefinitionError, DomainError
from reglamento.core.authoring import Power, rule

THEIRS = pint.UnitRegistry()


@pytest.fixture
def power():
    return robcp.potencia_maxima_racionamiento("950 MW", "4 %")


def test_a_format_keeps_the_units_symbol(power):
    assert f"{power:.2f}|{power:>5}|{power * 10:,.0f}" == "912.00 MW|  912 MW|9,120 MW"


def test_conversions_are_exact():
    assert Q("1 h").to("min").magnitude == 60
    assert Q("1 h") == Q("60 min")
    assert Q("1 h") + Q("30 min") == Q("90 min")


def test_the_callers_decimal_context_changes_no_result():
    script = """
import decimal
decimal.getcontext().prec = 2
from formulas.sv.robcp import cayd_ajustado
print(cayd_ajustado(["1.125 USD/MWh"], ["100 %"], "3600 MJ", "1 MWh", "60 min", "1 d"))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "27 USD/MWh\n"


def test_results_mix_with_floats_and_the_callers_quantities(power):
    assert (power * 0.1).magnitude == (0.1 * power).magnitude == Decimal("91.2")
    assert str(power * float("nan")) == "NaN MW"
    assert power == 0.912 * THEIRS.GW
    assert power > 900 * THEIRS.MW
    assert str(power - 0.5 * THEIRS.kW) == "911.9995 MW"
    assert str(Q(1.5 * THEIRS.kW)) == "1.5 kW"
    assert len({power, Q("912000 kW")}) == 1
    power /= 2.5
    assert power == Q("364.8 MW")


def test_lists_of_results_are_never_summed_when_they_are_joined():
    losses = robcp.perdidas_reales_linea(["1 MWh", "2 MWh"], "3 MWh")
    month = []
    month += losses
    month += losses
    assert str(month) == "[1 MWh, 2 MWh, 1 MWh, 2 MWh]"
    with pytest.raises(TypeError, match="to join lists"):
        losses + list(losses)
    assert str(sum([losses, losses])) == "[2 MWh, 4 MWh]"


def test_copies_keep_their_origin(power):
    for twin in (copy.deepcopy(power), pickle.loads(pickle.dumps(power))):
        assert (twin, twin.provision, twin.version) == (power, power.provision, "sv-anexo-i")


def test_a_version_can_be_sent_to_another_process():
    proposed = potencia_puesta_a_disposicion.version("pa-11450-2017")
    assert pickle.loads(pickle.dumps(proposed)) is proposed


def test_values_out_of_a_data_frame():
    assert robcp.plazo_informe_mensual(np.int64(2026), np.int8(3)).vence == date(2026, 4, 23)
    assert robcp.redespacho_por_transmision(np.True_, 5, afecta_operacion_normal=np.True_)
    assert not robcp.redespacho_por_transmision(np.False_, 5, afecta_operacion_normal=True)
    lines = pd.Series(["1 MWh", "2 MWh"], index=[7, 3])
    assert str(robcp.perdidas_reales_linea(lines, "6 MWh")) == "[2 MWh, 4 MWh]"
    with pytest.raises(DomainError, match="expected a list"):
        robcp.perdidas_reales_linea(THEIRS.Quantity(np.array(1.0), "MWh"), "1 MWh")


def test_a_missing_time_is_neither_early_nor_late():
    moment = pd.Timestamp(datetime(2026, 3, 16, 12))
    assert robcp.hito_a_tiempo("ofertas_al_mer", "2026-03-16", moment)
    with pytest.raises(DomainError, match="momento: got NaT"):
        robcp.hito_a_tiempo("ofertas_al_mer", "2026-03-16", pd.NaT)


@pytest.fixture
def doble():
    @rule("xx/ejemplo/1")
    def doble(a: Power) -> Power:
        return 2 * a

    @doble.amended("reforma")
    def _reforma(a: Power, b: Power = "0 MW") -> Power:
        return 3 * a + b

    return doble


def test_the_signature_is_the_default_versions(doble):
    assert list(inspect.signature(doble).parameters) == ["a", "b"]
    assert list(inspect.signature(doble.version("base")).parameters) == ["a"]


def test_another_regulations_rule_answers_with_its_default(doble):
    @rule("xx/otro/1")
    def ajena(a: Power) -> Power:
        return doble(a, a)

    assert ajena("1 MW") == Q("4 MW")


def test_an_amended_body_cannot_take_the_rules_name(doble):
    with pytest.raises(DefinitionError, match="another name"):

        @doble.amended("idea", proposal=True)
        def doble(a: Power) -> Power:
            return a


def test_an_adopted_version_stands_in_the_rules_own_module():
    with pytest.raises(DefinitionError, match="in the module that defines the rule"):
        robcp.cayd_ajustado.deleted_by("reforma")
