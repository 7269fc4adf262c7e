"""Export the day-ahead timetable and the report deadlines as an iCalendar (.ics) file."""

from argparse import ArgumentParser, Namespace
from collections.abc import Collection
from datetime import date
from pathlib import Path
from typing import Any

from reglamento.cli import options
from reglamento.core.errors import DomainError, InputError, shown
from reglamento.core.files import write_whole
from reglamento.core.registry import discover
from reglamento.core.results import as_json
from reglamento.core.scalars import read_choice
from reglamento.core.text import printable
from reglamento.law.icalendar_export import Series, agenda_rules, schedule, to_icalendar


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, metavar="FILE", required=True, help="the file to write")
    parser.add_argument("--year", type=int, help="a whole year, in place of --from and --to")
    a_date: dict[str, Any] = {"type": options.day, "metavar": "DATE"}
    parser.add_argument("--from", dest="first", help="the first day", **a_date)
    parser.add_argument("--to", dest="last", help="the last day, included", **a_date)
    for flag, takes, meaning in (
        ("--day-off", a_date, "a day that is not a business day"),
        ("--working-day", a_date, "a holiday or weekend day that is one"),
        ("--actor", {"metavar": "NAME"}, "only the duties of this actor"),
        ("--function", {"metavar": "NAME"}, "only the events of this function"),
    ):
        help_ = f"{meaning}; may be repeated"
        parser.add_argument(flag, action="append", default=[], help=help_, **takes)
    options.add_formulas(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    first, last = _range(arguments)
    days_off, working_days = set(arguments.day_off), set(arguments.working_day)
    rules = agenda_rules(discover(arguments.formulas))
    if not rules:
        raise InputError("no function returns an Agenda, so there is nothing to export")
    names = _chosen("--function", arguments.function, [rule.name for rule in rules])
    series = schedule((r for r in rules if r.name in names), first, last, days_off, working_days)
    if not series:
        raise InputError(f"nothing falls due from {first} to {last}; no file was written")
    actors = _chosen("--actor", arguments.actor, {a for s in series for a in s.first.actores})
    series = [one for one in series if actors.intersection(one.first.actores)]
    write_whole(arguments.out, to_icalendar(series))
    if arguments.json:
        report = {"out": str(arguments.out), "from": str(first), "to": str(last)}
        options.print_json({**report, "events": [_as_json(one) for one in series]})
    else:
        events = "1 event" if len(series) == 1 else f"{len(series)} events"
        print(printable(f"Wrote {arguments.out}: {events} from {first} to {last}"))
    return 0


def _range(arguments: Namespace) -> tuple[date, date]:
    year, first, last = arguments.year, arguments.first, arguments.last
    if year is None and first and last:
        return first, last
    if year is None or first or last:
        raise InputError("give either --year, or both --from and --to")
    if not date.min.year <= year <= date.max.year:
        raise InputError(f"--year: got {shown(year)}, expected a year such as 2026")
    return date(year, 1, 1), date(year, 12, 31)


def _chosen(flag: str, wanted: list[str], known: Collection[str]) -> set[str]:
    """The names asked for, or all of them if none was."""
    choices = {name: name for name in sorted(known)}
    try:
        return {read_choice(name, choices) for name in wanted} or set(known)
    except DomainError as error:
        raise InputError(f"{flag}: {error}") from error


def _as_json(series: Series) -> dict[str, object]:
    event = series.first
    return {
        "uid": series.uid,
        "start": as_json(event.cuando),
        "days": series.days,
        "actors": list(event.actores),
        "title": event.titulo,
        "provision": event.provision,
        "version": series.version,
    }
