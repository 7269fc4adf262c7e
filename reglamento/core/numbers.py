"""Numbers as people write them, read as exact rationals and given back as decimals."""

import re
from decimal import Context, Decimal
from fractions import Fraction
from numbers import Integral, Real
from typing import TypeGuard

from reglamento.core.errors import DomainError, shown

SIGNIFICANT_DIGITS = 28
MAX_DIGITS = 200

_ROUNDED = Context(prec=SIGNIFICANT_DIGITS)
_NUMBER = re.compile(r"([+\-−]?)([0-9.,\s]*[0-9][.,]?)(?:[eE]([+-]?[0-9]{1,2}))?")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_PLAIN = re.compile(r"([0-9]*)(?:[.,]([0-9]*))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,\s])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


def parse_number(text: str) -> Fraction:
    """Read `12.5`, `12,5`, `1,250.5` or `1.250,5`. A lone point is always the decimal mark."""
    number = _NUMBER.fullmatch(text.strip()) if len(text) <= MAX_DIGITS else None
    if not number:
        raise DomainError(f"got {shown(text)}, expected a finite number of ordinary size")
    sign, digits, exponent = number.groups()
    if _AMBIGUOUS.fullmatch(digits):
        thousands, decimals = digits.replace(",", ""), digits.replace(",", ".")
        raise DomainError(f"{shown(text.strip())} is ambiguous: write {thousands} or {decimals}")
    if plain := _PLAIN.fullmatch(digits):
        whole, decimals = plain[1], plain[2] or ""
    elif grouped := _GROUPED.fullmatch(digits):
        whole, decimals = grouped[1].replace(grouped[2], ""), grouped[3] or ""
    else:
        raise DomainError(f"got {shown(text)}, expected a number with regular separators")
    numerator = int(whole + decimals) * (1 if sign in ("", "+") else -1)
    shift = int(exponent or 0) - len(decimals)
    return Fraction(numerator * 10**shift) if shift >= 0 else Fraction(numerator, 10**-shift)


def exact(number: object) -> Fraction:
    """The rational that a Python number stands for; a float counts as the digits it prints."""
    if isinstance(number, Fraction):
        return number
    if isinstance(number, bool) or not isinstance(number, Real | Decimal):
        raise DomainError(f"got {shown(number)}, expected a number")
    decimal = Decimal(int(number) if isinstance(number, Integral) else str(number))
    if not decimal.is_finite() or abs(decimal.adjusted()) > MAX_DIGITS:
        raise DomainError(
            f"got {shown(number)}, expected a finite number of at most {MAX_DIGITS} digits"
        )
    return Fraction(decimal)


def is_finite_decimal(number: object) -> TypeGuard[Decimal]:
    return isinstance(number, Decimal) and number.is_finite()


def to_decimal(value: Fraction) -> Decimal:
    """Exact where the decimals end; otherwise rounded to 28 significant digits."""
    numerator, denominator = value.numerator, value.denominator
    # A denominator of twos and fives divides a power of ten no higher than its bit length.
    places = denominator.bit_length()
    if pow(10, places, denominator):
        return _ROUNDED.divide(numerator, denominator)
    return Context(prec=numerator.bit_length() + places).divide(numerator, denominator)


def format_number(value: Fraction | Decimal, places: int | None = None) -> str:
    """Plain digits. With `places`, longer decimals are cut and marked with an ellipsis."""
    whole, _, decimals = f"{to_decimal(Fraction(value)):f}".partition(".")
    decimals = decimals.rstrip("0")
    if places is not None:
        leading_zeros = len(decimals) - len(decimals.lstrip("0")) if int(whole) == 0 else 0
        if len(decimals) > places + leading_zeros:
            decimals = f"{decimals[: places + leading_zeros]}…"
    return f"{whole}.{decimals}" if decimals else whole
