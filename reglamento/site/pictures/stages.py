"""The stages of a procedure with a square for each day allowed, for each version side by side."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from markupsafe import Markup

from reglamento.core.errors import InputError, shown
from reglamento.law.pictures import Stages
from reglamento.site.markup import Content, tag
from reglamento.site.names import capitalised
from reglamento.site.pictures.parts import (
    Subject,
    change_marks,
    field_of,
    items_of,
    text_of,
)

MAX_DAYS = 366


class _Stage(NamedTuple):
    actor: str
    period: str
    days: int | None


def draw_stages(subject: Subject, given: Mapping[str, Any], stages: Stages) -> Content:
    versions = [_stages(subject.rule.version(label)(**given), stages) for label in subject.labels]
    panels = []
    for at, (label, own) in enumerate(zip(subject.labels, versions, strict=True)):
        marks = change_marks(versions, at)
        items = (_item(text, stage, marks.get(text)) for text, stage in own.items())
        panels.append(tag("div", subject.version_heading(label), tag("div", items, role="list")))
    return tag("div", panels, class_="picture-versions")


def _stages(result: object, stages: Stages) -> dict[str, _Stage]:
    found = {}
    for item in items_of(result, stages.items):
        text, days = text_of(item, stages.text), field_of(item, stages.days)
        if not (days is None or (isinstance(days, int) and 0 <= days <= MAX_DAYS)):
            raise InputError(f"days: got {shown(days)}, expected a count of at most {MAX_DAYS}")
        if text in found:
            raise InputError(f"text: two stages read {shown(text)}")
        found[text] = _Stage(text_of(item, stages.actor), text_of(item, stages.period), days)
    return found


def _item(text: str, stage: _Stage, mark: Markup | None) -> Markup:
    bar = tag(
        "span",
        (tag("i") for _ in range(stage.days or 0)),
        class_="picture-open" if stage.days is None else "picture-days",
        aria_hidden="true",
    )
    return tag(
        "div",
        tag("p", tag("strong", stage.actor), " · ", capitalised(text), " ", mark),
        tag("p", bar, tag("span", stage.period or "sin plazo"), class_="picture-period"),
        class_="picture-stage",
        role="listitem",
    )
