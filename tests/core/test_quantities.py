from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formulas import Q
from reglamento import DomainError, RuleError, UnitError
from reglamento.core.numbers import format_number, parse_number, to_decimal
from reglamento.core.quantities import Each, parse_quantity
from reglamento.core.units import parse_unit


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("12,5", "12.5"),
        ("1.250", "1.25"),
        ("0,125", "0.125"),
        ("1234,567", "1234.567"),
        ("1,250.5", "1250.5"),
        ("1.250,5", "1250.5"),
        ("1,250,000", "1250000"),
        ("1 250,75", "1250.75"),
        ("−3", "-3"),
        (".5", "0.5"),
        ("1.5e-3", "0.0015"),
    ],
)
def test_numbers_as_people_write_them(text, value):
    assert parse_number(text) == Fraction(value)


@pytest.mark.parametrize(
    "text",
    ["1,250", "-12,500", "1,25,0", "1 2", "1.2.3", "1,250,5", "", "inf", "1e999", "٣", "9" * 999],
)
def test_numbers_that_are_refused(text):
    with pytest.raises(DomainError):
        parse_number(text)


@pytest.mark.parametrize(
    ("text", "factor"),
    [
        ("kWh", "1/1000"),
        ("MWH", "1"),
        ("GW*h", "1000"),
        ("US$/kWh", "1000"),
        ("min", "1/60"),
        ("%", "1/100"),
    ],
)
def test_factors_are_exact(text, factor):
    assert parse_unit(text).factor == Fraction(factor)


@pytest.mark.parametrize(
    "text",
    [
        "1 mWh",
        "2 MWh*3",
        "1 MWh + 1 kWh",
        "9**9**9 MWh",
        "1 MWh**99",
        "1 USD/MW*h",
        "1 open('x')",
        "1 /h",
    ],
)
def test_unit_text_is_never_evaluated_or_guessed(text):
    with pytest.raises(UnitError):
        parse_quantity(text)


def test_q_reads_as_the_rules_do():
    assert Q("12,5 MWh").magnitude == Decimal("12.5")
    assert Q(0.1, "MWh").magnitude == Decimal("0.1")
    assert str(Q("$900")) == "900 USD"
    assert str(Q("B/. 80/MWh")) == "80 PAB/MWh"
    assert str(Q("2 MW") * Q("3 MW")) == "6 MW²"
    assert f"{Q('1.256 MWh'):.2f~}" == "1.26 MWh"


def test_each_works_item_by_item():
    assert Q("2 h") * Each([Q("1 MW"), Q("2 MW")]) == [Q("2 MWh"), Q("4 MWh")]


def test_a_long_decimal_that_ends_is_not_rounded():
    assert Fraction(to_decimal(Fraction(1, 2**70))) == Fraction(1, 2**70)
    assert format_number(Fraction(2, 3), 4) == "0.6666…"
    assert format_number(Fraction(1, 10**9), 4) == "0.000000001"


@given(st.text("0123456789.,eE+- MWhkUSD$/%*^²()_\t", max_size=14) | st.text(max_size=14))
def test_any_text_is_read_or_refused_with_our_error(text):
    try:
        number, _ = parse_quantity(text)
    except RuleError:
        return
    assert isinstance(number, Fraction)
