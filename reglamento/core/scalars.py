"""Dates, times, flags, counts and choices, from text or from Python values."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date, datetime, time
from numbers import Integral
from typing import TypeVar

from reglamento.core.errors import DomainError, shown
from reglamento.core.text import slug

_T = TypeVar("_T")

_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}"
_TIME = r"[0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?"
_FLAGS = {"true": True, "si": True, "yes": True, "false": False, "no": False}


def read_date(value: object) -> date:
    if isinstance(value, date) and not isinstance(value, datetime):
        return value
    return _parsed(value, _DATE, date.fromisoformat, "a date such as 2026-03-16")


def read_datetime(value: object) -> datetime:
    # pandas' NaT passes for a datetime, is unequal to itself, and is never early or late.
    if isinstance(value, datetime) and value == value:
        return value
    pattern = rf"{_DATE}[T ]{_TIME}(Z|[+-][0-9]{{2}}:[0-9]{{2}})?"
    expected = "a date and time such as 2026-03-16 08:30"
    return _parsed(value, pattern, datetime.fromisoformat, expected)


def read_time(value: object) -> time:
    if isinstance(value, time) and value.tzinfo is None:
        return value
    return _parsed(value, _TIME, time.fromisoformat, "a local time such as 08:30")


def read_count(value: object) -> int:
    if isinstance(value, Integral) and not isinstance(value, bool):
        return int(value)
    return _parsed(value, r"[+-]?[0-9]{1,18}", int, "a whole number")


def read_flag(value: object) -> bool:
    is_flag = type(value).__name__ in ("bool", "bool_")  # NumPy's is no subclass of Python's.
    return bool(value) if is_flag else read_choice(value, _FLAGS)


def read_words(value: object) -> str:
    if not isinstance(value, str):
        raise DomainError(f"got {shown(value)}, expected text")
    return value


def read_choice(value: object, choices: Mapping[str, _T]) -> _T:
    """One of the named choices, in any case and with or without accents."""
    if isinstance(value, str | int) and not str(value).startswith("-"):
        for name, choice in choices.items():
            if slug(name) == slug(str(value)):
                return choice
    raise DomainError(f"got {shown(value)}, expected one of: {', '.join(choices)}")


def _parsed(value: object, pattern: str, parse: Callable[[str], _T], expected: str) -> _T:
    if isinstance(value, str) and re.fullmatch(pattern, value.strip()):
        with suppress(ValueError):
            return parse(value.strip())
    raise DomainError(f"got {shown(value)}, expected {expected}")
