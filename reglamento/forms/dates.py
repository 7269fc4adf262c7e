"""Dates that are spread over several fields."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any, NamedTuple

from reglamento.forms.findings import Fault, error, warning
from reglamento.law.forms import Item

_CENTURY = 2000


class Impossible(NamedTuple):
    name: str
    fault: Fault


def impossible_date(items: Iterable[Item], values: Mapping[str, Any]) -> Impossible | None:
    """The day or the week that its year does not have, if any."""
    names = {item.type: item.name for item in items if values.get(item.name) is not None}
    if "year" not in names:
        return None
    year = values[names["year"]]
    year += _CENTURY if year < 100 else 0
    if "day" in names and "month" in names:
        day, month = values[names["day"]], values[names["month"]]
        try:
            date(year, month, day)
        except ValueError:
            return Impossible(names["day"], error(f"La fecha {day}/{month}/{year} no existe."))
    if "week" in names:
        week = values[names["week"]]
        try:
            date.fromisocalendar(year, week, 1)
        except ValueError:
            doubt = f"En el calendario ISO, el año {year} no tiene semana {week}."
            return Impossible(names["week"], warning(doubt))
    return None
