"""Where a change falls: a path of steps, from the annex or article inwards."""

from dataclasses import dataclass
from typing import NamedTuple

from reglamento.law.documents import Label
from reglamento.law.ids import contains
from reglamento.law.operations import Action

# What can hold what. An `exhibit` is a form, table or figure; an `item` is a bullet or footnote.
RANK = {
    "book": 9,
    "annex": 8,
    "division": 7,
    "article": 6,
    "disposition": 6,
    "numeral": 5,
    "proviso": 4,
    "exhibit": 4,
    "literal": 3,
    "definition": 2,
    "item": 1,
    "paragraph": 1,
    "phrase": 0,
}


class Step(NamedTuple):
    kind: str
    name: str


Path = tuple[Step, ...]
ANY = Step("", "")


@dataclass(frozen=True)
class Change:
    """What an instruction does to one provision, before its wording is known."""

    action: Action
    path: Path
    listed: Step | None = None
    """Set when the wording that follows names the targets, and `path` only holds them.

    It has their kind, or none if any will do, and for dispositions the heading's words.
    """
    paragraph: int | None = None
    words: str | None = None
    """The phrase that changes, when the rest stays."""
    new_words: str | None = None
    new_name: str | None = None
    through: str | None = None
    instrument: str | None = None


def target_of(path: Path) -> str:
    """Numerals start again in each book, but articles run on, so they need none."""
    runs_on = path[1:] and path[0].kind == "book" and path[1].kind in ("article", "disposition")
    return "/".join(step.name for step in (path[1:] if runs_on else path))


def is_under(step: Step, outer: Step) -> bool:
    """Whether `step` is a numeral whose number extends that of `outer`, as 7.1 does 7."""
    return step.kind == outer.kind == "numeral" and contains(outer.name, step.name)


def outer_numerals(step: Step) -> list[Step]:
    """7 and 7.1, for 7.1.2."""
    parts = step.name.split(".") if step.kind == "numeral" else []
    return [Step("numeral", ".".join(parts[:depth])) for depth in range(1, len(parts))]


def placed(path: Path, scope: Path) -> Path:
    """`path` inside as much of `scope` as it leaves unsaid."""
    if not path:
        return scope
    return tuple(step for step in scope if RANK[step.kind] > RANK[path[0].kind]) + path


def names(label: Label | Step, step: Step) -> bool:
    """Whether `label` is how the provision at `step` begins."""
    if label.kind == "ordinal":
        return step.kind == "disposition" and step.name.endswith(f"-{label.name}")
    return (label.kind, label.name) == step
