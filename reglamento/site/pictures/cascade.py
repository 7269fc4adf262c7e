"""Steps tried in order, like the stops of a few bus lines, for each version side by side."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from reglamento.core.errors import InputError
from reglamento.law.pictures import Cascade
from reglamento.site.markup import Content, tag
from reglamento.site.pictures.parts import Subject, change_marks, items_of, text_of, unseen


class _Stop(NamedTuple):
    literal: str
    routes: tuple[bool, ...]
    """Whether each route goes through it."""


def draw_cascade(subject: Subject, given: Mapping[str, Any], cascade: Cascade) -> Content:
    versions = [_stops(subject, label, given, cascade) for label in subject.labels]
    panels = (
        tag(
            "div",
            subject.version_heading(label),
            _table(cascade, stops, change_marks(versions, at)),
        )
        for at, (label, stops) in enumerate(zip(subject.labels, versions, strict=True))
    )
    return tag("div", panels, class_="picture-versions")


def _stops(
    subject: Subject, label: str, given: Mapping[str, Any], cascade: Cascade
) -> dict[str, _Stop]:
    literals: dict[str, str] = {}
    routes = []
    for route in cascade.routes:
        steps = items_of(subject.rule.version(label)(**{**given, **route.given}), cascade.items)
        routes.append([text_of(step, cascade.text) for step in steps])
        literals |= {text_of(step, cascade.text): text_of(step, cascade.literal) for step in steps}
    return {
        text: _Stop(literals[text], tuple(text in route for route in routes))
        for text in _merged(routes)
    }


def _merged(routes: Sequence[list[str]]) -> list[str]:
    """One order that every route keeps to; a route's own steps go as late as they can."""
    merged: list[str] = []
    for route in routes:
        position = len(merged)
        for text in reversed(route):
            if text in merged:
                position = merged.index(text)
            else:
                merged.insert(position, text)
    if any(route != [text for text in merged if text in route] for route in routes):
        raise InputError("the routes repeat a step or differ in order; draw them apart")
    return merged


def _table(cascade: Cascade, stops: Mapping[str, _Stop], marks: Mapping[str, Markup]) -> Markup:
    names = (tag("th", route.name, scope="col") for route in cascade.routes)
    rows = (
        tag(
            "tr",
            tag(
                "th",
                tag("b", stop.literal),
                " ",
                tag("span", text, " ", marks.get(text)),
                scope="row",
            ),
            map(_cell, stop.routes),
        )
        for text, stop in stops.items()
    )
    head = tag("thead", tag("tr", tag("th", "Paso", scope="col"), names))
    return tag("table", head, tag("tbody", rows), class_="picture-routes")


def _cell(stops_here: bool) -> Markup:
    return tag(
        "td", unseen("sí" if stops_here else "no"), class_="picture-stop" * stops_here or None
    )
