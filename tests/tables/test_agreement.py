"""Floats agree with plain exact calls, and refuse the same groups."""

from fractions import Fraction

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formulas.sv import robcp
from reglamento import RuleError, tables
from reglamento.core.registry import discover
from reglamento.tables.arithmetic import Arithmetic

FORMULAS = [
    (rule, label)
    for rule in discover()
    for label, version in rule.versions.items()
    if version and version.formula
]
AWKWARD = ["0", "0.1", "0.2", "0.3", "-0.3", "1", "4", "49.9", "50", "50.1", "96", "100", "1e-30"]
NUMBERS = st.sampled_from([*AWKWARD, "96.00000001", "1e12"]) | st.integers(0, 10**7).map(
    lambda n: f"{n}e-5"
)


@pytest.mark.parametrize(("rule", "label"), FORMULAS, ids=lambda x: getattr(x, "name", x))
@settings(max_examples=4)
@given(random=st.randoms(use_true_random=True), pool=st.lists(NUMBERS, min_size=4, max_size=6))
def test_every_formula_agrees_with_its_exact_call(rule, label, random, pool):
    version = rule.version(label)
    variables, rows, expected = version.formula.variables, [], []
    for group in range(12):
        size = random.randint(1, 3) if any(v.kind.each for v in variables) else 1
        cells = {
            v: random.choices(pool, k=size) if v.kind.each else [random.choice(pool)] * size
            for v in variables
        }
        for shares in (v for v in variables if v.kind.each and v.kind.units == ("%",)):
            cells[shares] = [["100"], ["49.9", "50"], ["33.3", "33.3", "33.5"]][size - 1]
        written = {v: [f"{cell} {v.kind.unit.text}" for cell in cells[v]] for v in variables}
        try:
            result = version(**{v.name: q if v.kind.each else q[0] for v, q in written.items()})
            results = result if isinstance(result, list) else [result] * size
            expected += [pytest.approx(float(r.magnitude), rel=1e-12, abs=0) for r in results]
        except RuleError:
            expected += [None] * size
        rows += [
            {"g": group, **{f"{v.name} [{v.kind.unit.text}]": float(cells[v][i]) for v in cells}}
            for i in range(size)
        ]
    order = random.sample(range(len(rows)), len(rows))
    frame = pl.DataFrame([rows[i] for i in order])
    found = tables.calculate(rule, frame, version=label, by="g", keep_going=True)
    assert found.result().to_list() == [expected[i] for i in order]


@pytest.mark.parametrize(("rule", "label"), FORMULAS, ids=lambda x: getattr(x, "name", x))
def test_any_argument_may_be_a_constant(rule, label):
    variables = rule.version(label).formula.variables
    frame = pl.DataFrame({f"{v.name} [{v.kind.unit.text}]": [50, 50] for v in variables})
    expected = tables.calculate(rule, frame, version=label).result().to_list()
    for chosen in (variables[:1], variables[1:], variables):
        constants = {v.name: f"50 {v.kind.unit.text}" for v in chosen}
        found = tables.calculate(rule, frame, version=label, constants=constants)
        assert found.result().to_list() == pytest.approx(expected)


def rationing(demand, supply, reserve, **options):
    frame = pl.DataFrame(
        {
            "potencia_inflexible [MW]": [demand],
            "potencia_maxima [MW]": [supply],
            "reserva_emergencia [%]": [reserve],
        }
    )
    return tables.calculate(robcp.potencia_a_racionar, frame, **options).result()[0]


def shares(metered, total=1.0, **options):
    frame = pl.DataFrame({"perdidas_linea [MWh]": metered})
    constants = {"perdidas_totales": f"{total} MWh"}
    return tables.calculate(robcp.perdidas_reales_linea, frame, constants=constants, **options)


def test_demand_barely_above_supply():
    assert rationing(912.0000001, 950.0, 4.0) == 1e-7


def test_demand_exactly_at_supply():
    assert 950 * (1 - 0.07) < 883.5
    assert rationing(883.5, 950.0, 7.0) == 0


def test_digits_beyond_a_float_count():
    assert rationing("912.000000000000000001", "950", "4") == 1e-18


def test_a_denominator_that_is_zero_only_exactly():
    with pytest.raises(tables.TableError, match="zero"):
        shares([0.1, 0.2, -0.3])


def test_a_denominator_that_is_zero_only_in_floats():
    assert shares([1e17, 1.0, -1e17]).result().to_list() == [1e17, 1, -1e17]


def test_a_long_sum_does_not_drift():
    assert shares([0.1] * 200_000, 200_000).result()[0] == pytest.approx(1, rel=1e-14, abs=0)


def test_ordinary_mixed_signs_need_no_exact_path(monkeypatch):
    monkeypatch.delattr(Arithmetic, "_worked")
    assert shares([3.0, -1.0] * 400, 800).result()[:2].to_list() == pytest.approx([3, -1])


@pytest.mark.parametrize(("second", "accepted"), [(50.1, True), (49.9, True), (50.100001, False)])
def test_shares_at_the_tolerance(second, accepted):
    frame = pl.DataFrame({"cayd [USD/MWh]": [2.0, 2.0], "r12 [%]": [50.0, second]})
    constants = {"e_a": "1 MWh", "e_12": "1 MWh", "ho_a": "1 h", "ho_12": "60 min"}
    found = tables.calculate(robcp.cayd_ajustado, frame, constants=constants, keep_going=True)
    assert found.result()[0] == (pytest.approx((50 + second) / 50) if accepted else None)


def test_exact_results_keep_their_digits():
    assert shares([1, 2], exact=True).result().to_list() == ["0." + "3" * 28, "0." + "6" * 27 + "7"]


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("metered", "total", "expected"),
    [
        ([1, 1, 1], 100, [33.34, 33.33, 33.33]),
        ([1, 1, 1], -100, [-33.34, -33.33, -33.33]),
        ([1, 2, 4], 1, [0.14, 0.29, 0.57]),
        ([35, 65], 1, [0.35, 0.65]),
        ([1, 3], 0.005, [0, 0.01]),
        ([4, -1], 1, [1.33, -0.33]),
    ],
)
def test_largest_remainder(metered, total, expected, exact):
    rounded = shares(metered, total, round_cents=True, exact=exact).result()
    assert rounded.cast(pl.Float64).to_list() == expected


@settings(max_examples=40)
@given(st.lists(st.integers(-3, 12), min_size=1, max_size=9).filter(sum), st.integers(-9999, 9999))
def test_cents_keep_the_total_on_both_paths(metered, cents):
    exact = shares(metered, cents / 100, round_cents=True, exact=True).result()
    assert sum(map(Fraction, exact)) == Fraction(cents, 100)
    floats = shares(metered, cents / 100, round_cents=True).result()
    assert floats.to_list() == list(map(float, exact))
