from dataclasses import fields, is_dataclass

import pytest

from formulas.pa import reglas_comerciales as pa
from formulas.sv import robcp
from reglamento.core.agenda import Event
from reglamento.core.results import Decision

RECORDS = [
    value for package in (pa, robcp) for value in vars(package).values() if is_dataclass(value)
]


@pytest.mark.parametrize("record", RECORDS)
def test_records_are_frozen_and_results_are_built_by_keyword(record):
    assert record.__dataclass_params__.frozen
    assert {field.kw_only for field in fields(record)} == {issubclass(record, Decision | Event)}
