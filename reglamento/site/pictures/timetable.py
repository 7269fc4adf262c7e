"""A day's events by actor: to scale at a glance, then hour by hour."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from itertools import groupby
from typing import Any

from markupsafe import Markup

from reglamento.core.agenda import Agenda, Event
from reglamento.core.errors import InputError
from reglamento.law import ids
from reglamento.law.pictures import Timetable
from reglamento.site.markup import Content, joined, tag
from reglamento.site.names import capitalised
from reglamento.site.pictures.parts import Subject, note, text_of

_MOST_HOUR_LABELS = 6


def draw_timetable(subject: Subject, given: Mapping[str, Any], timetable: Timetable) -> Content:
    agenda = subject.rule.version(subject.current_label)(**given)
    if not (isinstance(agenda, Agenda) and agenda.eventos):
        raise InputError(f"{subject.rule.name} gives no Agenda with events")
    events = sorted(agenda.eventos, key=_minutes)
    actors = list(dict.fromkeys(actor for event in events for actor in event.actores))
    hours = []
    for minutes, group in groupby(events, key=_minutes):
        due = list(group)
        lanes = (
            tag(
                "div",
                (_card(subject, e, timetable) for e in due if e.actor == actor),
                class_="picture-lane",
            )
            for actor in actors
        )
        hours.append(tag("div", tag("time", _clock(minutes)), lanes, role="listitem"))
    head = tag("div", tag("span"), (tag("b", actor) for actor in actors), aria_hidden="true")
    return [
        subject.version_heading(subject.current_label),
        _overview(events, actors),
        tag(
            "div", head, hours, class_="picture-hours", role="list", style=f"--lanes:{len(actors)}"
        ),
    ]


def _minutes(event: Event) -> int:
    if not isinstance(event.cuando, datetime):
        raise InputError(f"the event {event.clave} has no hour")
    return event.cuando.hour * 60 + event.cuando.minute


def _clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def _overview(events: Sequence[Event], actors: Sequence[str]) -> Markup:
    """Says nothing that the list under it does not, so screen readers skip it."""
    first, last = _minutes(events[0]) // 60, _minutes(events[-1]) // 60
    last = max(last + bool(_minutes(events[-1]) % 60), first + 1)

    def at(minutes: int) -> str:
        return f"left:{100 * (minutes / 60 - first) / (last - first):.2f}%"

    def track(actor: str) -> Markup:
        own = dict.fromkeys(_minutes(event) for event in events if actor in event.actores)
        dots = (tag("i", style=at(minutes), title=_clock(minutes)) for minutes in own)
        return tag("div", dots, class_="picture-track")

    every = (last - first) // _MOST_HOUR_LABELS + 1
    labels = (tag("span", _clock(h * 60), style=at(h * 60)) for h in range(first, last + 1, every))
    return tag(
        "div",
        ((tag("b", actor), track(actor)) for actor in actors),
        tag("div", labels, class_="picture-scale"),
        class_="picture-overview",
        aria_hidden="true",
    )


def _card(subject: Subject, event: Event, timetable: Timetable) -> Markup:
    details: list[Content] = []
    if timetable.qualifier:
        qualifier = capitalised(text_of(event, timetable.qualifier))
        details.append(f"{qualifier} las {_clock(_minutes(event))}")
    if event.otros_actores:
        details.append(f"con {' y '.join(event.otros_actores)}")
    if not ids.contains(subject.entry.id, event.provision):
        details.append(subject.citation(event.provision))
    return tag(
        "p",
        tag("b", event.actor, ": "),
        text_of(event, timetable.text),
        " ",
        note(joined(details, " · ")),
    )
