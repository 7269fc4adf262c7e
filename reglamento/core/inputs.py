"""Check a call's arguments against their annotations, and turn them into working values."""

from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import MISSING, fields, is_dataclass
from datetime import date, datetime, time
from enum import Enum
from fractions import Fraction
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

import pint

from reglamento.core import scalars
from reglamento.core.calendars import Calendar
from reglamento.core.errors import (
    DefinitionError,
    DomainError,
    MissingInputError,
    RuleError,
    UnitError,
    shown,
)
from reglamento.core.kinds import Bound, Kind, currency_of, kind_of
from reglamento.core.quantities import (
    Each,
    Quantity,
    in_base_units,
    parse_quantity,
    working_quantity,
)
from reglamento.core.results import fields_of
from reglamento.core.units import DIMENSIONLESS, Unit, base_unit

_SCALARS: dict[object, Callable[[object], object]] = {
    date: scalars.read_date,
    datetime: scalars.read_datetime,
    time: scalars.read_time,
    int: scalars.read_count,
    bool: scalars.read_flag,
    str: scalars.read_words,
}


@cache
def hints_of(owner: Any) -> dict[str, Any]:
    return get_type_hints(owner, include_extras=True)


def without_none(annotation: Any) -> Any:
    """`X` from `X | None`; any other annotation as it is."""
    if get_origin(annotation) not in (Union, UnionType):
        return annotation
    inner, *others = (option for option in get_args(annotation) if option is not NoneType)
    if others:
        raise DefinitionError(f"a rule cannot read {annotation}: only X | None is supported")
    return inner


class Reader:
    """Reads the arguments of one call, holding them to one currency and one list length."""

    def __init__(self) -> None:
        self.currency: str | None = None
        self._first_list: tuple[str, int] | None = None

    def magnitudes(self, kind: Kind, value: object, name: str) -> list[Fraction]:
        """A quantity, or each quantity of a list, in base units."""
        if not kind.each:
            return [self._magnitude(kind, value, name)]
        items = _items(value, name, f"a list with {kind.name} for each item")
        if not items:
            raise DomainError("got an empty list, expected at least one item", argument=name)
        first, length = self._first_list = self._first_list or (name, len(items))
        if len(items) != length:
            problem = f"got {len(items)} values, expected {length}, as many as {first} has"
            raise DomainError(problem, argument=name)
        return [self._magnitude(kind, item, f"{name}[{i}]") for i, item in enumerate(items)]

    def read(self, annotation: Any, value: object, name: str) -> Any:
        try:
            return self._read(annotation, value, name)
        except RuleError as error:
            error.argument = error.argument or name
            raise

    def _read(self, annotation: Any, value: Any, name: str) -> Any:
        if (required := without_none(annotation)) is not annotation:
            return None if value is None else self._read(required, value, name)
        if value is None:
            raise MissingInputError("got no value, and the rule needs one")
        if kind := kind_of(annotation):
            magnitudes = self.magnitudes(kind, value, name)
            unit = kind.in_currency(self.currency).unit
            quantities = Each(working_quantity(magnitude, unit) for magnitude in magnitudes)
            return quantities if kind.each else quantities[0]
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin is Annotated:
            return _bounded(self._read(arguments[0], value, name), arguments[1:], value)
        if origin is Literal:
            return scalars.read_choice(value, {str(choice): choice for choice in arguments})
        if origin is not None:
            return self._collection(origin, arguments, value, name)
        if annotation in _SCALARS:
            return _SCALARS[annotation](value)
        if annotation is Quantity:
            return working_quantity(*_measured(value, None))
        if issubclass(annotation, Enum):
            choices = {str(member.value): member for member in annotation}
            return value if isinstance(value, annotation) else scalars.read_choice(value, choices)
        if annotation is Calendar:
            return _calendar(value)
        if is_dataclass(annotation):
            return self._record(annotation, value, name)
        raise DefinitionError(f"a rule cannot read an argument of type {annotation}")

    def _magnitude(self, kind: Kind, value: object, name: str) -> Fraction:
        try:
            magnitude, unit = _measured(value, kind)
            if kind.any_currency:
                self.currency = self.currency or currency_of(unit)
                kind = kind.in_currency(self.currency)
            if unit.dimension != kind.unit.dimension:
                raise UnitError(f"got {shown(value)}, expected {_wanted(kind)}")
            for bound in kind.bounds:
                if not bound.admits(magnitude):
                    raise DomainError(f"got {shown(value)}, expected {bound.in_words(kind.unit)}")
        except RuleError as error:
            error.argument = name
            raise
        return magnitude

    def _collection(self, origin: type, arguments: tuple[Any, ...], value: Any, name: str) -> Any:
        if issubclass(origin, Mapping):
            if not isinstance(value, Mapping):
                raise DomainError(f"got {shown(value)}, expected keys with their values")
            pairs = {
                self.read(arguments[0], key, name): self.read(arguments[1], item, f"{name}[{key}]")
                for key, item in value.items()
            }
            if len(pairs) < len(value):
                raise DomainError(f"got {shown(list(value))}, expected each key once")
            return pairs
        unordered = issubclass(origin, Set)
        items = _items(list(value) if unordered and isinstance(value, Set) else value, name)
        read = (self.read(arguments[0], item, f"{name}[{i}]") for i, item in enumerate(items))
        return frozenset(read) if unordered else tuple(read)

    def _record(self, record: Any, value: object, name: str) -> Any:
        given = fields_of(value) if isinstance(value, record) else value
        hints = hints_of(record)
        if not isinstance(given, Mapping) or not given.keys() <= hints.keys():
            extra = [key for key in given if key not in hints] if isinstance(given, Mapping) else []
            got = f"the unknown field {shown(extra[0])}" if extra else shown(value)
            raise DomainError(f"got {got}, expected a record with: {', '.join(hints)}")
        for field in fields(record):
            if field.name not in given and field.default is field.default_factory is MISSING:
                raise MissingInputError("is missing", argument=f"{name}.{field.name}")
        return record(**{k: self.read(hints[k], item, f"{name}.{k}") for k, item in given.items()})


def _measured(value: object, kind: Kind | None) -> tuple[Fraction, Unit]:
    if isinstance(value, str):
        number, unit = parse_quantity(value)
        magnitude = number * unit.factor
    elif isinstance(value, pint.Quantity):
        magnitude, unit = in_base_units(value)
        if isinstance(value, Quantity) and isinstance(value.magnitude, Fraction):
            return magnitude, unit  # A working value, in which a share is a plain ratio.
    elif value is None:
        raise MissingInputError(f"got no value, expected {_wanted(kind)}")
    else:
        unit = None
    if unit is None or not unit.text:
        raise UnitError(f"got {shown(value)}, expected {_wanted(kind)}, written with its unit")
    return magnitude, unit


def _wanted(kind: Kind | None) -> str:
    return f"{kind.name} in {' or '.join(kind.units)}" if kind else "a quantity"


def _items(value: object, name: str, expected: str = "a list") -> list[object]:
    inner = value.magnitude if isinstance(value, pint.Quantity) else value
    is_flat = isinstance(inner, Iterable) and getattr(inner, "ndim", 1) == 1
    if isinstance(inner, str | bytes | Mapping | Set) or not is_flat:
        raise DomainError(f"got {shown(value)}, expected {expected}", argument=name)
    assert isinstance(value, Iterable)
    return list(value)


def _bounded(number: Any, marks: tuple[object, ...], given: object) -> Any:
    """Bounds on a count, or on a quantity of any kind."""
    for bound in (mark for mark in marks if isinstance(mark, Bound)):
        if not bound.admits(getattr(number, "magnitude", number)):
            unit = base_unit(getattr(number, "dimensionality", DIMENSIONLESS))
            raise DomainError(f"got {shown(given)}, expected {bound.in_words(unit)}")
    return number


def _calendar(value: object) -> Calendar:
    if isinstance(value, Calendar):
        return value
    names = hints_of(Calendar).keys()
    if not isinstance(value, Mapping) or "country" not in value or not value.keys() <= names:
        raise DomainError(f"got {shown(value)}, expected a Calendar or: {', '.join(names)}")
    return Calendar(**value)
