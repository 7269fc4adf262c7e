from dataclasses import fields, is_dataclass

import pytest

from formulas.pa import reglas_comerciales as pa
from formulas.sv import robcp
from reglamento.core.agenda import Event
from reglamento.core.registry import discover
from reglamento.core.results import Decision

OFFERED = {name: getattr(package, name) for package in (pa, robcp) for name in package.__all__}
RECORDS = list(filter(is_dataclass, OFFERED.values()))


def test_every_rule_is_offered_by_its_regulations_package():
    assert [rule.name for rule in discover() if OFFERED.get(rule.name) is not rule] == []


@pytest.mark.parametrize("record", RECORDS)
def test_records_are_frozen_and_results_are_built_by_keyword(record):
    assert record.__dataclass_params__.frozen
    assert {field.kw_only for field in fields(record)} == {issubclass(record, Decision | Event)}
