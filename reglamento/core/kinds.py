"""The annotations that tell a rule what each argument and result is."""

import operator
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Annotated, Any, Literal, TypeAlias, TypeVar, get_args, get_origin

from reglamento.core.quantities import Each, Quantity, format_amount
from reglamento.core.units import CURRENCIES, Unit, parse_unit

Relation: TypeAlias = Literal["<", "<=", ">", ">="]
RELATIONS: dict[Relation, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_IN_WORDS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least"}


@dataclass(frozen=True)
class Bound:
    """A limit of an argument's domain, in base units."""

    relation: Relation
    limit: Fraction

    def admits(self, value: Fraction) -> bool:
        return bool(RELATIONS[self.relation](value, self.limit))

    def in_words(self, unit: Unit) -> str:
        return f"{_IN_WORDS[self.relation]} {format_amount(self.limit, unit)}"


@dataclass(frozen=True)
class Kind:
    """What a quantity measures. Its results come in the first of `units`."""

    name: str
    units: tuple[str, ...]
    """The usual unit, then others that a form may offer."""
    bounds: tuple[Bound, ...] = ()
    each: bool = False
    any_currency: bool = False
    """Takes any one currency, provided that the whole call keeps to it."""

    def __repr__(self) -> str:
        return f"<{self.name} in {self.units[0]}>"

    @property
    def unit(self) -> Unit:
        return parse_unit(self.units[0])

    def in_currency(self, currency: str | None) -> "Kind":
        if not (self.any_currency and currency):
            return self
        units = tuple(unit.replace(CURRENCIES[0], currency) for unit in self.units)
        return replace(self, units=units, any_currency=False)


def currency_of(unit: Unit) -> str | None:
    return next((currency for currency in CURRENCIES if f"[{currency}]" in unit.dimension), None)


_AT_LEAST_ZERO = Bound(">=", Fraction(0))
_PRICE = Kind("an energy price", ("USD/MWh", "USD/kWh"))
_MONEY = Kind("money", ("USD",))

Energy: TypeAlias = Annotated[Quantity, Kind("energy", ("MWh", "kWh", "GWh"))]
Power: TypeAlias = Annotated[Quantity, Kind("power", ("MW", "kW", "GW"))]
Hours: TypeAlias = Annotated[Quantity, Kind("a duration", ("h", "min"))]
Price: TypeAlias = Annotated[Quantity, _PRICE]
Money: TypeAlias = Annotated[Quantity, _MONEY]
AnyPrice: TypeAlias = Annotated[Quantity, replace(_PRICE, any_currency=True)]
AnyMoney: TypeAlias = Annotated[Quantity, replace(_MONEY, any_currency=True)]
Percentage: TypeAlias = Annotated[Quantity, Kind("a percentage", ("%",))]
Share: TypeAlias = Annotated[Percentage, _AT_LEAST_ZERO, Bound("<=", Fraction(1))]

_T = TypeVar("_T")
NonNegative: TypeAlias = Annotated[_T, _AT_LEAST_ZERO]
Positive: TypeAlias = Annotated[_T, Bound(">", Fraction(0))]


def kind_of(annotation: object) -> Kind | None:
    """The kind that an annotation such as `Each[NonNegative[Energy]]` declares, if any."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Each:
        kind = kind_of(arguments[0])
        return kind and replace(kind, each=True)
    if origin is Annotated:
        kinds = [mark for mark in arguments if isinstance(mark, Kind)]
        kind = kinds[-1] if kinds else kind_of(arguments[0])
        bounds = tuple(mark for mark in arguments if isinstance(mark, Bound))
        return kind and replace(kind, bounds=kind.bounds + bounds)
    return None
