"""Business days: Monday to Friday, less national holidays, as the user adjusts them."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cache

from reglamento.core.errors import DomainError, shown
from reglamento.core.frames import note
from reglamento.core.scalars import read_date

WEEKDAYS = ("lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo")
_SATURDAY = WEEKDAYS.index("sábado")


@dataclass(frozen=True, init=False)
class Calendar:
    """`Calendar("SV", days_off=["2026-04-01"], working_days=["2026-04-02"])`."""

    country: str
    days_off: frozenset[date]
    working_days: frozenset[date]

    def __init__(
        self,
        country: str,
        days_off: Iterable[date | str] = (),
        working_days: Iterable[date | str] = (),
    ) -> None:
        off, working = _dates(days_off), _dates(working_days)
        if both := off & working:
            raise DomainError(f"{min(both)} is given both as a day off and as a working day")
        vars(self).update(country=str(country).upper(), days_off=off, working_days=working)

    def __str__(self) -> str:
        changes = (("días inhábiles añadidos", self.days_off), ("habilitados", self.working_days))
        listed = (f"{name}: {', '.join(map(str, sorted(days)))}" for name, days in changes if days)
        return "; ".join((f"calendario nacional de {self.country}", *listed))

    def why_closed(self, day: date) -> str | None:
        """Why a day is not a business day, in Spanish; None if it is one."""
        if day in self.working_days:
            return None
        if day in self.days_off:
            return "día inhábil añadido al calendario"
        weekend = "fin de semana" if day.weekday() >= _SATURDAY else None
        return _holidays(self.country, day.year).get(day, weekend)

    def after(self, start: date, business_days: int) -> date:
        """The nth business day after `start`, which itself never counts."""
        return self._count(start, business_days, timedelta(days=1))

    def before(self, start: date, business_days: int) -> date:
        return self._count(start, business_days, timedelta(days=-1))

    def _count(self, day: date, remaining: int, step: timedelta) -> date:
        _holidays(self.country, day.year)  # Refuses a year out of range before it can overflow.
        while remaining > 0:
            day += step
            if reason := self.why_closed(day):
                note(f"No cuenta el {with_weekday(day)}: {reason}.")
            else:
                remaining -= 1
        return day


def with_weekday(day: date) -> str:
    return f"{WEEKDAYS[day.weekday()]} {day.isoformat()}"


def _dates(days: Iterable[date | str]) -> frozenset[date]:
    listed = days if isinstance(days, Iterable) and not isinstance(days, str) else [days]
    return frozenset(map(read_date, listed))


@cache
def _holidays(country: str, year: int) -> dict[date, str]:
    import holidays  # Slow to import, and arithmetic never needs it.

    try:
        days = holidays.country_holidays(country, years=year, language="es")
    except NotImplementedError as error:
        raise DomainError(f"no holiday calendar is known for {shown(country)}") from error
    if not days.start_year <= year <= days.end_year:
        raise DomainError(
            f"got a date in {year}, expected one from {days.start_year} to {days.end_year}, "
            f"the years that the holiday calendar of {country} covers"
        )
    return dict(days)
