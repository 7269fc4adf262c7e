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
from pint.util import UnitsContainer

from reglamento.core.errors import UnitError, shown

Dimension: TypeAlias = UnitsContainer
CURRENCIES = ("USD", "PAB")

_DEFINITIONS = """
kilo- = 1000 = k-
mega- = 1000000 = M-
giga- = 1000000000 = G-
tera- = 1000000000000 = T-
watt = [power] = W
second = [time] = s
volt = [voltage] = V
volt_ampere_reactive = [reactive_power] = var = VAr = Var
USD = [USD]
PAB = [PAB]
minute = 60 * second = min
hour = 3600 * second = h
day = 86400 * second = d
hertz = 1 / second = Hz
joule = watt * second = J
watt_hour = watt * hour = Wh = watthour
percent = 0.01 = %
"""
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

registry: pint.UnitRegistry[Decimal] = pint.UnitRegistry(None, non_int_type=Decimal)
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
    return Fraction(str(registry.get_root_units(registry.UnitsContainer({name: 1}))[0]))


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
