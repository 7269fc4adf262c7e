"""The fields that a rule's versions share, and the worked examples as values for them."""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from reglamento.core.errors import RuleError
from reglamento.core.kinds import Kind, currency_of
from reglamento.core.numbers import format_number
from reglamento.core.quantities import parse_quantity
from reglamento.core.terms import Variable
from reglamento.core.units import CURRENCIES, Unit, parse_unit
from reglamento.law.schema import Example


@dataclass
class Field:
    name: str
    kind: Kind
    versions: list[str] = field(default_factory=list)
    """The labels of those that take it."""
    extra_units: list[str] = field(default_factory=list)
    """Those that an example uses and the kind does not offer."""

    def stands_for(self, variable: Variable) -> bool:
        def shape(kind: Kind) -> object:
            return kind.unit.dimension, kind.each, kind.any_currency

        return self.name == variable.name and shape(self.kind) == shape(variable.kind)

    def units(self, currency: str | None) -> list[Unit]:
        texts = (*self.kind.units, *self.extra_units)
        if self.kind.any_currency and currency:
            texts = tuple(text.replace(CURRENCIES[0], currency) for text in texts)
        return list(map(parse_unit, texts))

    def choice_of(self, unit: Unit, currency: str | None) -> int | None:
        """The position of a unit among those offered, which grow to hold it if it fits."""
        offered = self.units(currency)
        if unit.dimension != offered[0].dimension or not unit.text:
            return None
        factors = [known.factor for known in offered]
        if unit.factor in factors:
            return factors.index(unit.factor)
        own = currency if self.kind.any_currency and currency else CURRENCIES[0]
        self.extra_units.append(unit.text.replace(own, CURRENCIES[0]))
        return len(offered)


def fields_for(variables: dict[str, tuple[Variable, ...]]) -> list[Field]:
    """One field for each argument, from the variables of each version."""
    fields: list[Field] = []
    for label, own in variables.items():
        for variable in own:
            if not any(known.stands_for(variable) for known in fields):
                fields.append(Field(variable.name, variable.kind))
            fields[position_of(variable, fields)].versions.append(label)
    return fields


def position_of(variable: Variable, fields: list[Field]) -> int:
    return next(at for at, known in enumerate(fields) if known.stands_for(variable))


def preset(example: Example, fields: list[Field]) -> dict[str, Any] | None:
    """An example as the form holds it; None if it shows a mistake that the form cannot make."""
    try:
        given = {name: _amounts(value) for name, value in example.given.items()}
    except RuleError:
        return None
    priced = (unit for f in fields if f.kind.any_currency for _, unit in given.get(f.name, ()))
    currency = next(filter(None, map(currency_of, priced)), CURRENCIES[0])
    cells = [_cells(field, example, given.get(field.name, []), currency) for field in fields]
    held = {field.name for field, own in zip(fields, cells, strict=True) if own}
    if held != given.keys() or example.refuses not in (None, *(field.name for field in fields)):
        return None
    length = max([1, *map(len, cells)])
    return {"currency": CURRENCIES.index(currency), "length": length, "cells": cells}


def _amounts(value: object) -> list[tuple[Fraction, Unit]]:
    return [parse_quantity(str(item)) for item in (value if isinstance(value, list) else [value])]


def _cells(
    field: Field, example: Example, amounts: list[tuple[Fraction, Unit]], currency: str
) -> list[tuple[str, int | None]]:
    if isinstance(example.given.get(field.name), list) != field.kind.each:
        return []
    cells = [(format_number(number), field.choice_of(unit, currency)) for number, unit in amounts]
    return [] if any(choice is None for _, choice in cells) else cells
