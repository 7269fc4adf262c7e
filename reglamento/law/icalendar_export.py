"""The events that the rules set over a range of days, as an iCalendar file."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta
from uuid import NAMESPACE_URL, uuid5

import icalendar

from reglamento.core.agenda import Agenda, Event
from reglamento.core.calendars import Calendar
from reglamento.core.errors import DefinitionError, InputError
from reglamento.core.registry import AnyRule, Registry

MAX_DAYS = 1096

_NOTICE = "Calendario no oficial, calculado a partir de una lectura del reglamento."


@dataclass(frozen=True)
class Series:
    """An event, and on how many days in a row it takes place."""

    first: Event
    version: str
    days: int = 1

    @property
    def uid(self) -> str:
        """A deadline keeps it when its date moves. Daily runs that start apart each have one."""
        start = str(_day_of(self.first)) if self.first.diario else ""
        name = f"reglamento:{self.first.provision}:{self.first.clave}:{start}"
        return str(uuid5(NAMESPACE_URL, name))

    def continues_with(self, event: Event) -> bool:
        following = replace(self.first, cuando=self.first.cuando + timedelta(days=self.days))
        return event.diario and event == following


def agenda_rules(registry: Registry) -> list[AnyRule]:
    """The rules whose adopted wording returns an `Agenda`."""
    adopted = ((rule, rule.versions.get(rule.default_label or "")) for rule in registry)
    results = ((rule, version.returns) for rule, version in adopted if version)
    return [rule for rule, kind in results if isinstance(kind, type) and issubclass(kind, Agenda)]


def schedule(
    rules: Iterable[AnyRule],
    first: date,
    last: date,
    days_off: Collection[date] = (),
    working_days: Collection[date] = (),
) -> list[Series]:
    """What the rules set from the first day to the last, both included, in order."""
    length = (last - first).days + 1
    if length < 1:
        raise InputError(f"the range ends on {last}, before it starts on {first}")
    if length > MAX_DAYS:
        raise InputError(f"the range has {length} days; the limit is {MAX_DAYS}")
    if first.year == date.min.year or last.year == date.max.year:
        raise InputError(f"the years {date.min.year} and {date.max.year} are out of range")
    days = [first + timedelta(days=n) for n in range(length)]
    found: dict[str, Series] = {}
    for rule in rules:
        calendars = _calendars(rule, days_off, working_days)
        for series in _runs(rule(day, **calendars) for day in days):
            if found.setdefault(series.uid, series) is not series:
                raise DefinitionError(f"{rule.name} repeats the event {series.first.clave}")
    return sorted(found.values(), key=lambda series: _instant(series.first))


def to_icalendar(series: Sequence[Series]) -> bytes:
    """The same events always give the same bytes."""
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//reglamento//calendar//ES")
    calendar.add("version", "2.0")
    for zone in _zones(series):
        calendar.add_component(zone)
    for one in series:
        calendar.add_component(_component(one))
    return bytes(calendar.to_ical())


def _calendars(
    rule: AnyRule, days_off: Collection[date], working_days: Collection[date]
) -> dict[str, Calendar]:
    """The rule's own calendar, if it has one, with the user's days taking precedence."""
    return {
        name: Calendar(
            own.country,
            own.days_off.difference(working_days).union(days_off),
            own.working_days.difference(days_off).union(working_days),
        )
        for name, parameter in rule.version().parameters.items()
        if isinstance(own := parameter.default, Calendar)
    }


def _runs(agendas: Iterable[Agenda]) -> Iterator[Series]:
    running: dict[tuple[str, str], Series] = {}
    for agenda in agendas:
        for event in agenda.eventos:
            key = event.provision, event.clave
            series = running.get(key)
            if series and series.continues_with(event):
                running[key] = replace(series, days=series.days + 1)
                continue
            if series:
                yield series
            running[key] = Series(event, agenda.version)
    yield from running.values()


def _component(series: Series) -> icalendar.Event:
    event, component = series.first, icalendar.Event()
    component.add("uid", series.uid)
    # The format requires a stamp, and the clock's would make every export differ.
    component.add("dtstamp", datetime(1970, 1, 1, tzinfo=UTC))
    component.add("dtstart", event.cuando)
    if series.days > 1:
        component.add("rrule", {"freq": "daily", "count": series.days})
    component.add("summary", f"{', '.join(event.actores)}: {event.titulo}")
    component.add("description", f"Según {event.provision}, versión {series.version}. {_NOTICE}")
    component.add("categories", list(event.actores))
    component.add("transp", "TRANSPARENT")
    return component


def _zones(series: Sequence[Series]) -> Iterator[icalendar.Timezone]:
    timed = [one for one in series if isinstance(one.first.cuando, datetime)]
    for zone in dict.fromkeys(_instant(one.first).tzinfo or UTC for one in timed):
        first = min(_day_of(one.first) for one in timed) - timedelta(days=1)
        last = max(_day_of(one.first) + timedelta(days=one.days) for one in timed)
        yield icalendar.Timezone.from_tzinfo(zone, first_date=first, last_date=last)


def _day_of(event: Event) -> date:
    return _instant(event).date()


def _instant(event: Event) -> datetime:
    if not isinstance(event.cuando, datetime):
        return datetime.combine(event.cuando, time.min, UTC)
    if event.cuando.tzinfo is None:
        raise DefinitionError(f"the event {event.clave} has a time but no time zone")
    return event.cuando
