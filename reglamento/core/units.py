"""The unit registry, and unit text read as exact factors.

Arithmetic happens in one coherent set of base units: MW, h, MWh, USD, PAB and plain ratios.
"""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import pint
from pint.util import UnitsContainer, to_units_container

from reglamento.core.errors import UnitError, shown
from reglamento.core.numbers import is_finite_decimal, to_decimal

Dimension: TypeAlias = UnitsContainer
CURRENCIES = ("USD", "PAB")

# Kept apart from pint, whose factors are rounded by whatever decimal context the caller has set.
_SIZES: dict[str, int | Decimal] = {
    **{"kilo": 10**3, "mega": 10**6, "giga": 10**9, "tera": 10**12},
    **{"minute": 60, "hour": 3600, "day": 86400, "watt_hour": 3600, "percent": Decimal("0.01")},
}
_DEFINITIONS = """
kilo- = {kilo} = k-
mega- = {mega} = M-
giga- = {giga} = G-
tera- = {tera} = T-
watt = [power] = W
second = [time] = s
volt = [voltage] = V
volt_ampere_reactive = [reactive_power] = var = VAr = Var
USD = [USD]
PAB = [PAB]
minute = {minute} * second = min
hour = {hour} * second = h
day = {day} * second = d
hertz = 1 / second = Hz
joule = watt * second = J
watt_hour = watt * hour = Wh = watthour
percent = {percent} = %
""".format_map(_SIZES)
_BASE_UNITS = {
    "[power]": "megawatt",
    "[time]": "hour",
    "[voltage]": "kilovolt",
    "[reactive_power]": "megavolt_ampere_reactive",
    "[USD]": "USD",
    "[PAB]": "PAB",
}
_PREFIXED = ("W", "Wh", "J", "V", "var")
_SYMBOLS = [prefix + symbol for symbol in _PREFIXED for prefix in ("", "k", "M", "G", "T")]
_SPELLINGS = {
    **{symbol.lower(): symbol for symbol in (*_SYMBOLS, *CURRENCIES, "h", "s", "min", "Hz")},
    **{"%": "percent", "$": "USD", "us$": "USD", "hora": "h", "horas": "h", "minutos": "min"},
}
_FACTOR = re.compile(r"\s*([*·/]?)\s*([A-Za-z_$]+|%)(?:\s*(?:\^|\*\*)\s*(-?[1-9])|([²³]))?\s*")
_MAX_LENGTH = 60


class _ExactRegistry(pint.UnitRegistry[Decimal]):
    """pint rounds each factor, which makes an hour a shade more than 60 minutes."""

    def convert(self, value: Any, src: Any, dst: Any, inplace: bool = False, **more: Any) -> Any:
        converted = super().convert(value, src, dst, inplace, **more)
        if src == dst or not (isinstance(value, Fraction) or is_finite_decimal(value)):
            return converted
        source, target = (unit_of(tuple(to_units_container(u, self).items())) for u in (src, dst))
        exact = Fraction(value) * source.factor / target.factor
        return to_decimal(exact) if isinstance(value, Decimal) else exact


registry = _ExactRegistry(None, non_int_type=Decimal)
registry.load_definitions(_DEFINITIONS.splitlines())

DIMENSIONLESS = registry.UnitsContainer()


class Unit(NamedTuple):
    text: str
    powers: UnitsContainer
    dimension: Dimension
    factor: Fraction
    """A magnitude in this unit, times the factor, is the magnitude in base units."""


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """Read names joined by `/`, `*` or `·`. The text is matched, never evaluated."""
    rest = text.strip().replace("B/.", "PAB")
    powers: list[tuple[str, int]] = []
    divided = False
    while rest:
        factor = _FACTOR.match(rest) if len(text) <= _MAX_LENGTH else None
        if not factor or (factor[1] and not powers):
            raise UnitError(f"{shown(text)} is not a unit; write it like MWh, USD/MWh or %")
        operator, name, power, superscript = factor.groups()
        if divided and operator != "/":
            raise UnitError(f"{shown(text)} is ambiguous: put a / before each divisor")
        divided = operator == "/"
        exponent = int(power or {"²": 2, "³": 3, None: 1}[superscript])
        powers.append((name, -exponent if divided else exponent))
        rest = rest[factor.end() :]
    return unit_of(tuple(powers))


@lru_cache(maxsize=512)
def unit_of(powers: tuple[tuple[str, int], ...]) -> Unit:
    """The unit made of these names, each raised to its power."""
    container, factor = DIMENSIONLESS, Fraction(1)
    for spelling, power in powers:
        if power != int(power):
            raise UnitError(f"{shown(spelling)} is raised to the fractional power {power}")
        name = _registered_name(spelling)
        container *= registry.UnitsContainer({name: int(power)})
        factor *= _size(name) ** int(power)
    dimension = registry.get_dimensionality(container)
    for base, power in _base_powers(dimension):
        factor /= _size(base) ** power
    return Unit(_spelled(container), container, dimension, factor)


@lru_cache(maxsize=512)
def base_unit(dimension: Dimension) -> Unit:
    return unit_of(_base_powers(dimension))


def usual_unit(dimension: Dimension) -> Unit:
    """How a market writes this dimension: MWh rather than MW·h, and % for a ratio."""
    prices = (f"{currency}/MWh" for currency in CURRENCIES)
    usual = (parse_unit(text) for text in ("%", "MWh", "Hz", *prices))
    return next((unit for unit in usual if unit.dimension == dimension), base_unit(dimension))


def _registered_name(spelling: str) -> str:
    # Any case will do, except that `mW` is a milliwatt to whoever writes units with care.
    symbol = spelling if spelling[:2] in ("mW", "mV") else _SPELLINGS.get(spelling.lower())
    try:
        name = registry.get_name(symbol or spelling)
    except pint.PintError:
        name = ""
    if not name:
        raise UnitError(f"unknown unit {shown(spelling)}; write it like MWh, USD/MWh or %")
    return name


def _size(name: str) -> Fraction:
    prefix, unit, _ = registry.parse_unit_name(name)[0]
    return Fraction(_SIZES.get(prefix, 1)) * Fraction(_SIZES.get(unit, 1))


def _base_powers(dimension: Dimension) -> tuple[tuple[str, int], ...]:
    powers = _whole(dimension)
    return tuple((unit, powers[name]) for name, unit in _BASE_UNITS.items() if name in powers)


def _whole(powers: Mapping[str, Any]) -> dict[str, int]:
    return {name: int(power) for name, power in powers.items()}


def _spelled(powers: UnitsContainer) -> str:
    def symbols(sign: int) -> Iterable[str]:
        for name, signed in _whole(powers).items():
            if (power := signed * sign) > 0:
                yield registry.get_symbol(name) + {1: "", 2: "²"}.get(power, f"^{power}")

    if above := "·".join(symbols(1)):
        return "/".join((above, *symbols(-1)))
    return "·".join(f"{registry.get_symbol(name)}^{powers[name]}" for name in powers)
