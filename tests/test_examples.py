"""Every worked example under rules/."""

import pytest

from reglamento.core.registry import discover
from reglamento.law.examples import run_example
from reglamento.law.specification import load_specification

REGISTRY = discover()
EXAMPLES = [
    pytest.param(entry, example, id=f"{entry.id}:{example.function}:{number}")
    for entry in load_specification().entries.values()
    for number, example in enumerate(entry.examples, 1)
]


@pytest.mark.parametrize(("entry", "example"), EXAMPLES)
def test_example(entry, example):
    outcomes = list(run_example(entry, example, REGISTRY))
    assert outcomes
    assert [str(outcome) for outcome in outcomes if not outcome.passed] == []
