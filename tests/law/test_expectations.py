"""An example must be able to fail."""

from datetime import date

import pytest

from formulas import Q
from reglamento import DomainError
from reglamento.core.results import Deadline, Verdict
from reglamento.law.examples import matches

DUE = Deadline(vence=date(2026, 4, 23), motivo="", literal="a")
REFUSAL = DomainError("no", argument="zonas[norte].r12")


@pytest.mark.parametrize(
    ("actual", "right", "wrong"),
    [
        (
            Q("1.26 MWh"),
            ["1260 kWh", "≈ 1.3 MWh"],
            ["1.26", "1.26 MW", "1.3 MWh", "~1.2 MWh", None],
        ),
        ([Q("1 MW")], [["1 MW"]], [[], ["1 MW", "1 MW"], "1 MW"]),
        (DUE, ["2026-04-23", {"literal": "a"}], ["2026-04-22", {}, {"vense": "2026-04-23"}]),
        (Verdict(cumple=False, motivo=""), ["no", {"literal": None}], ["sí", "quizá"]),
        (frozenset("ab"), [["b", "a"]], [["a", "a"], ["a"]]),
        ({"a": 1}, [{"a": "1"}], [{}, {"a": "2"}]),
        (REFUSAL, [{"refuses": "r12"}], [{"refuses": "r1"}, "0 MW", {}]),
        (Q("0 MW"), ["0 kW"], [{"refuses": "r12"}]),
    ],
)
def test_matching(actual, right, wrong):
    assert all(matches(expected, actual) for expected in right)
    assert not any(matches(expected, actual) for expected in wrong)
