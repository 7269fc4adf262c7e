"""Check a decision's result against its annotations, and give its quantities as decimals."""

from collections.abc import Mapping
from dataclasses import is_dataclass, replace
from typing import Any, get_args

from reglamento.core.calendars import Calendar
from reglamento.core.errors import DefinitionError
from reglamento.core.inputs import hints_of, without_none
from reglamento.core.kinds import kind_of
from reglamento.core.quantities import Each, Quantity, in_base_units, published_quantity
from reglamento.core.results import fields_of
from reglamento.core.units import usual_unit


def published(annotation: Any, value: Any, currency: str | None) -> Any:
    annotation = without_none(annotation)
    kind, inner = kind_of(annotation), get_args(annotation) or (Any,)
    if isinstance(value, Quantity):
        magnitude, unit = in_base_units(value)
        declared = kind.in_currency(currency).unit if kind else usual_unit(unit.dimension)
        if declared.dimension != unit.dimension:
            raise DefinitionError(f"the result holds {value} where it declares {declared.text}")
        return published_quantity(magnitude, declared)
    if isinstance(value, list | tuple):
        items = (published(annotation if kind else inner[0], item, currency) for item in value)
        return Each(items) if kind else tuple(items)
    if kind and value is not None:
        raise DefinitionError(f"the result holds {value!r} where it declares {kind.unit.text}")
    if isinstance(value, Mapping):
        return {key: published(inner[-1], item, currency) for key, item in value.items()}
    if is_dataclass(value) and not isinstance(value, type | Calendar):
        hints = hints_of(type(value))
        parts = {k: published(hints[k], item, currency) for k, item in fields_of(value).items()}
        return replace(value, **parts)
    return value
