"""Quantities, and lists that hold one for each line, fuel or interval."""

import operator
import re
from collections.abc import Callable
from copy import deepcopy
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Self, TypeAlias, TypeGuard, TypeVar, cast

import pint
from pint.compat import upcast_type_map
from pint.util import UnitsContainer

from reglamento.core.errors import UnitError, shown
from reglamento.core.numbers import (
    MAX_DIGITS,
    exact,
    format_number,
    is_finite_decimal,
    parse_number,
    to_decimal,
)
from reglamento.core.units import Unit, base_unit, parse_unit, registry, unit_of, usual_unit

SHOWN_PLACES = 6
_WITHIN_ONE_UNIT = ("__add__", "__sub__", "__lt__", "__le__", "__gt__", "__ge__", "__eq__")

Operand: TypeAlias = "Quantity | Fraction | Decimal | float"

_WRITTEN = re.compile(
    r"(US\$|\$|B/\.|USD|PAB)?\s*([+\-−]?[0-9.,][0-9.,\s]*(?:[eE][+-]?[0-9]+)?)(.*)", re.DOTALL
)

if TYPE_CHECKING:
    _PintQuantity: TypeAlias = pint.Quantity[Any]
else:
    _PintQuantity = registry.Quantity


def _is_foreign(value: object) -> TypeGuard["pint.Quantity[Any]"]:
    return isinstance(value, pint.Quantity) and not isinstance(value, registry.Quantity)


def _are_working_alike(one: "Quantity", other: "Quantity") -> bool:
    return one._units is other._units and type(one._magnitude) is type(other._magnitude) is Fraction


def trusted_quantity(magnitude: Fraction | Decimal, powers: UnitsContainer) -> "Quantity":
    """Built without pint's checks, which take most of the time that a small rule does."""
    quantity = object.__new__(Quantity)
    quantity._magnitude, quantity._units = magnitude, powers
    return quantity


def _mixing(name: str) -> Callable[[Any, Any], Any]:
    """One of pint's operators, which also takes any number, or another registry's quantity."""
    operate = getattr(_PintQuantity, name)
    directly = getattr(operator, name) if name in _WITHIN_ONE_UNIT else None

    def method(self: "Quantity", other: Any) -> Any:
        if directly and type(other) is Quantity and _are_working_alike(self, other):
            outcome = directly(self._magnitude, other._magnitude)
            return outcome if isinstance(outcome, bool) else trusted_quantity(outcome, self._units)
        if isinstance(other, float | Fraction) and isinstance(self.magnitude, Decimal):
            other = Decimal(str(other)) if isinstance(other, float) else to_decimal(other)
        elif isinstance(other, float | Decimal) and isinstance(self.magnitude, Fraction):
            other = exact(other)
        elif _is_foreign(other):
            other = Quantity(other)
        return operate(self, other)

    return method


class Quantity(_PintQuantity):
    """A pint quantity with a `Decimal` magnitude: `Q("12,5 MWh")` or `Q(12.5, "MWh")`.

    A rule's result also tells the `provision` and `version` that gave it. Inside a rule,
    magnitudes are `Fraction`s in base units, so that nothing is rounded on the way.
    """

    provision: str | None = None
    version: str | None = None

    def __new__(cls, value: object, units: object = None) -> Self:
        if _is_foreign(value):
            value = published_quantity(*in_base_units(value))
        elif isinstance(value, str) and units is None:
            number, unit = parse_quantity(value)
            value, units = to_decimal(number), unit.powers
        elif isinstance(units, str):
            units = parse_unit(units).powers
            if isinstance(value, str | int | float):
                value = to_decimal(parse_number(value) if isinstance(value, str) else exact(value))
        return cast(Self, super().__new__(cls, value, units))  # type: ignore[call-overload]

    def __str__(self) -> str:
        if isinstance(self.magnitude, Fraction):
            value, unit = in_base_units(self)
            return format_amount(value, usual_unit(unit.dimension))
        number = self.magnitude
        digits = format_number(number) if is_finite_decimal(number) else number
        return f"{digits} {units_of(self).text}".rstrip()

    __repr__ = __str__

    def __format__(self, spec: str) -> str:
        if set(spec) & set("~#CDHLP"):  # pint's own flags
            return super().__format__(spec)
        if not spec:
            return str(self)
        number = self.magnitude
        number = to_decimal(number) if isinstance(number, Fraction) else number
        return f"{number:{spec}} {units_of(self).text}".rstrip()

    def __reduce__(self) -> tuple[Any, ...]:
        origin = {"provision": self.provision, "version": self.version}
        return Quantity, (self.magnitude, units_of(self).text), origin

    def __deepcopy__(self, memo: dict[int, Any]) -> "Quantity":
        twin = Quantity(deepcopy(self.magnitude, memo), self.units)
        twin.provision, twin.version = self.provision, self.version
        return twin

    if TYPE_CHECKING:
        # pint leaves these loosely typed, which would turn every formula's body into `Any`.
        def __add__(self, other: Operand) -> "Quantity": ...
        def __sub__(self, other: Operand) -> "Quantity": ...
        def __mul__(self, other: Operand) -> "Quantity": ...
        def __truediv__(self, other: Operand) -> "Quantity": ...
        def __radd__(self, other: Operand) -> "Quantity": ...
        def __rsub__(self, other: Operand) -> "Quantity": ...
        def __rmul__(self, other: Operand) -> "Quantity": ...
        def __rtruediv__(self, other: Operand) -> "Quantity": ...
        def __neg__(self) -> "Quantity": ...
        def __round__(self, ndigits: int | None = None) -> "Quantity": ...
        def __lt__(self, other: Operand) -> bool: ...
        def __le__(self, other: Operand) -> bool: ...
        def __gt__(self, other: Operand) -> bool: ...
        def __ge__(self, other: Operand) -> bool: ...
    else:
        __add__, __radd__ = _mixing("__add__"), _mixing("__radd__")
        __sub__, __rsub__ = _mixing("__sub__"), _mixing("__rsub__")
        __mul__, __rmul__ = _mixing("__mul__"), _mixing("__rmul__")
        __truediv__, __rtruediv__ = _mixing("__truediv__"), _mixing("__rtruediv__")
        __iadd__, __isub__, __imul__, __itruediv__ = __add__, __sub__, __mul__, __truediv__
        __lt__, __le__ = _mixing("__lt__"), _mixing("__le__")
        __gt__, __ge__ = _mixing("__gt__"), _mixing("__ge__")
        __eq__, __hash__ = _mixing("__eq__"), _PintQuantity.__hash__


Q = Quantity

_T = TypeVar("_T", bound=Quantity)


def _itemwise(
    apply: Callable[[Any, Any], Any],
) -> Callable[["Each[_T]", "Each[_T] | Operand"], "Each[_T]"]:
    def method(self: "Each[_T]", other: "Each[_T] | Operand") -> "Each[_T]":
        if isinstance(other, list) and not isinstance(other, Each):
            raise TypeError("a rule's list computes item by item; to join lists, use [*a, *b]")
        others = other if isinstance(other, Each) else [other] * len(self)
        return Each(apply(mine, theirs) for mine, theirs in zip(self, others, strict=True))

    return method


class Each(list[_T]):
    """One value for each line, fuel or interval. Arithmetic goes item by item."""

    provision: str | None = None
    version: str | None = None

    def __radd__(self, other: Operand) -> "Each[_T]":
        # Python asks here first even for `plain_list += each`, which has to go on joining.
        return NotImplemented if type(cast(object, other)) is list else self + other

    __add__ = __iadd__ = _itemwise(operator.add)  # type: ignore[assignment]
    __mul__ = __rmul__ = __imul__ = _itemwise(operator.mul)  # type: ignore[assignment]
    __sub__ = _itemwise(operator.sub)
    __rsub__ = _itemwise(lambda mine, theirs: theirs - mine)
    __truediv__ = _itemwise(operator.truediv)
    __rtruediv__ = _itemwise(lambda mine, theirs: theirs / mine)


def outrank_quantities(cls: type) -> None:
    """Have pint leave `quantity * instance` to the instance, not take it for a magnitude."""
    upcast_type_map[f"{cls.__module__}.{cls.__qualname__}"] = cls  # type: ignore[index]


outrank_quantities(Each)


def parse_quantity(text: str) -> tuple[Fraction, Unit]:
    """Split `12,5 MWh` or `$900` into an exact number and a unit, which may be empty."""
    written = _WRITTEN.fullmatch(text.strip()) if len(text) <= 2 * MAX_DIGITS else None
    if not written:
        raise UnitError(f"got {shown(text)}, expected a finite number followed by its unit")
    currency, number, unit = written.groups()
    return parse_number(number), parse_unit(f"{currency} {unit}" if currency else unit)


def units_of(quantity: "pint.Quantity[Any]") -> Unit:
    """The unit of a quantity from any registry, by the names that it is made of."""
    return unit_of(tuple(quantity.unit_items()))


def in_base_units(quantity: "pint.Quantity[Any]") -> tuple[Fraction, Unit]:
    """The exact magnitude in base units, and the unit that it came in."""
    unit = units_of(quantity)
    return exact(quantity.magnitude) * unit.factor, unit


def working_quantity(value: Fraction, unit: Unit) -> Quantity:
    """What a rule's body computes with, from a magnitude in base units."""
    return trusted_quantity(value, base_unit(unit.dimension).powers)


def published_quantity(value: Fraction, unit: Unit) -> Quantity:
    """What a caller receives, from a magnitude in base units."""
    return trusted_quantity(to_decimal(value / unit.factor), unit.powers)


def figure(text: str) -> Quantity:
    """A figure that the law sets, such as `figure("2 MW")`, for use in a rule's body."""
    number, unit = parse_quantity(text)
    return working_quantity(number * unit.factor, unit)


def format_amount(value: Fraction, unit: Unit) -> str:
    """A magnitude in base units, written in `unit` for a person to read."""
    return f"{format_number(value / unit.factor, SHOWN_PLACES)} {unit.text}".rstrip()
