import pickle
import pydoc
from decimal import Decimal
from fractions import Fraction

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from formulas import Q
from formulas.sv.robcp import (
    cargo_por_congestion,
    cayd_ajustado,
    perdidas_de_linea,
    perdidas_reales_linea,
    porcentaje_racionamiento,
    potencia_a_racionar,
    potencia_maxima_racionamiento,
)
from reglamento import DomainError, MissingInputError, UnitError, ZeroDenominatorError

LINES = ["1.2 MWh", "0.8 MWh", "2 MWh"]
amounts = st.decimals(min_value="0.001", max_value="100000", places=3)


def test_results_are_exact_decimal_quantities_that_name_their_version():
    result = perdidas_reales_linea(perdidas_linea=LINES, perdidas_totales="4200 kWh")
    assert repr(result) == "[1.26 MWh, 0.84 MWh, 2.1 MWh]"
    assert [line.magnitude for line in result] == [Decimal("1.26"), Decimal("0.84"), Decimal("2.1")]
    assert isinstance(result[0], pint.Quantity)
    assert result[0].to("kWh").magnitude == 1260
    assert (result.provision, result.version) == ("sv/robcp/14.4.1", "sv-anexo-i")


def test_a_result_that_does_not_end_has_28_digits():
    third = perdidas_reales_linea(["1 MWh"] * 3, "1 MWh")[0]
    assert str(third.magnitude) == "0." + "3" * 28


def test_one_result_feeds_the_next():
    share = porcentaje_racionamiento("1000 MW", "950 MW", "4 %")
    assert potencia_maxima_racionamiento("1000 MW", share) == Q("912 MW")


def test_quantities_from_the_callers_own_registry():
    theirs = pint.UnitRegistry().Quantity
    result = potencia_a_racionar(theirs(1.0, "GW"), theirs(950_000, "kW"), theirs(4, "percent"))
    assert result == Q(88, "MW")
    assert perdidas_reales_linea(theirs([1, 3], "MWh"), theirs(0.1, "MW*h"))[0] == Q("25 kWh")


def test_results_and_rules_survive_pickling():
    rule = pickle.loads(pickle.dumps(potencia_maxima_racionamiento))
    result = pickle.loads(pickle.dumps(rule("950 MW", "4 %")))
    assert (result, result.version) == (Q("912 MW"), "sv-anexo-i")


@pytest.mark.parametrize(
    ("lines", "total", "error", "argument", "words"),
    [
        (LINES, "4.2 MW", UnitError, "perdidas_totales", "got '4.2 MW', expected energy in MWh"),
        (LINES, 4.2, UnitError, "perdidas_totales", "with its unit"),
        (LINES, "4.2", UnitError, "perdidas_totales", "with its unit"),
        (LINES, Q(4), UnitError, "perdidas_totales", "with its unit"),
        (LINES, "nan MWh", UnitError, "perdidas_totales", "finite"),
        (LINES, pint.Quantity(float("nan"), "MWh"), DomainError, "perdidas_totales", "finite"),
        (LINES, "1,250 MWh", DomainError, "perdidas_totales", "ambiguous"),
        (LINES, None, MissingInputError, "perdidas_totales", "no value"),
        (["1 MWh", "2 MW"], "4 MWh", UnitError, "perdidas_linea[1]", "got '2 MW'"),
        ("1 MWh", "4 MWh", DomainError, "perdidas_linea", "expected a list"),
        ([], "4 MWh", DomainError, "perdidas_linea", "empty"),
        (["0 MWh"], "4 MWh", ZeroDenominatorError, "perdidas_linea", "denominator"),
    ],
)
def test_refusals_name_numeral_and_argument(lines, total, error, argument, words):
    with pytest.raises(error) as refusal:
        perdidas_reales_linea(lines, total)
    assert str(refusal.value).startswith(f"sv/robcp/14.4.1 (perdidas_reales_linea): {argument}: ")
    assert words in str(refusal.value)


def test_lists_of_unequal_length():
    with pytest.raises(DomainError, match=r"15\.6\.1.*flujo: got 1 values, expected 2"):
        cargo_por_congestion(["12 USD/MWh", "5 USD/MWh"], ["50 MWh"], "900 USD")


def test_balboas_are_not_dollars():
    with pytest.raises(UnitError, match="monto_remanente_congestion"):
        cargo_por_congestion(["12 USD/MWh"], ["50 MWh"], "900 PAB")


def test_shares_written_as_fractions_are_far_from_100():
    with pytest.raises(DomainError, match=r"9\.3\.5.*r12: got \[0.75 %, 0.25 %\].*total 100 %"):
        cayd_ajustado(["1 USD/MWh"] * 2, ["0.75 %", "0.25 %"], "1 GWh", "1 GWh", "1 h", "1 h")


def test_a_missing_or_misspelt_argument():
    with pytest.raises(MissingInputError, match="perdidas_totales: is missing"):
        perdidas_reales_linea(LINES)
    with pytest.raises(MissingInputError, match="total: is not an argument"):
        perdidas_reales_linea(LINES, total="1 MWh")


def test_the_explanation_gives_formula_numbers_and_branch():
    short = str(porcentaje_racionamiento.explain("1000 MW", "950 MW", "4 %"))
    assert "sv/robcp/anexo-08/3.1.1 (versión sv-anexo-i)" in short
    assert "= 950 MW × (1 − 4 %) = 912 MW" in short
    assert "Hay racionamiento" in short
    assert "= 88 MW / 1000 MW = 8.8 %" in short
    exactly_enough = str(porcentaje_racionamiento.explain("912 MW", "950 MW", "4 %"))
    assert "No hay racionamiento" in exactly_enough
    assert "(912 MW ≤ 912 MW)" in exactly_enough


def test_a_long_sum_is_shown_by_its_value():
    explanation = perdidas_reales_linea.explain(["1 MWh"] * 20, "40 MWh")
    assert "[20] = 1 MWh × 40 MWh / 20 MWh = 2 MWh" in str(explanation)


def test_the_reason_says_which_metering_was_used():
    ends = {"entrada": "3 MWh", "salida": "2 MWh"}
    assert perdidas_de_linea(simec=ends).motivo.startswith("Prevalece")
    assert perdidas_de_linea(balance=ends).motivo.startswith("Sin medición")


def test_help_links_back_to_the_numeral():
    assert "sv/robcp/15.6.1.html" in pydoc.render_doc(cargo_por_congestion)


@given(st.lists(st.tuples(amounts, amounts), min_size=1, max_size=12), amounts)
def test_allocations_sum_to_their_total(lines, total):
    energies = [f"{energy} MWh" for energy, _ in lines]
    prices = [f"{price} USD/MWh" for _, price in lines]
    for parts in (
        perdidas_reales_linea(energies, f"{total} MWh"),
        cargo_por_congestion(prices, energies, f"{total} USD"),
    ):
        summed = sum(Fraction(part.magnitude) for part in parts)
        assert abs(summed / Fraction(total) - 1) < Fraction(1, 10**26)


@given(amounts, amounts, amounts)
def test_input_units_never_change_a_result(a, b, c):
    assert perdidas_reales_linea([f"{a} MWh", f"{b} MWh"], f"{c} MWh") == perdidas_reales_linea(
        [f"{a * 1000} kWh", f"{b / 1000} GWh"], f"{c * 3600} MJ"
    )
    assert porcentaje_racionamiento(f"{a} MW", f"{b} MW", "4 %") == porcentaje_racionamiento(
        f"{a * 1000} kW", f"{b / 1000} GW", "4 percent"
    )
    usual = cayd_ajustado([f"{a} USD/MWh"], ["100 %"], f"{b} MWh", "1 MWh", f"{c} h", "1 h")
    other = [f"{a / 1000} $/kWh"], ["100 %"], f"{b} MWh", "1000 kWh", f"{c * 60} min", "3600 s"
    assert cayd_ajustado(*other) == usual
