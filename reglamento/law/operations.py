"""What an amending instrument says, as typed operations."""

import re
from dataclasses import dataclass
from typing import Literal

Action = Literal["modify", "add", "delete", "renumber"]
Role = Literal["operation", "heading", "recital", "furniture", "note", "other", "unread", "blank"]
ELISION = "(...)"


@dataclass(frozen=True)
class Operation:
    """One change to one numeral, literal or definition.

    `text` and `previous` hold one paragraph, list item, table row or formula per line, begin with
    the provision's own label where the instrument prints it, and keep elisions as a line of
    `(...)`.
    """

    action: Action
    target: str
    """An id without country and regulation: `14.4.1`, `anexo-07/2.1/d`, `articulo-22/a`."""
    line: int
    text: str | None = None
    previous: str | None = None
    """The earlier wording, where the instrument quotes it."""
    paragraph: int | None = None
    """Set when only one paragraph of the target changes: 1 is the first, -1 the last.

    `text` is then that paragraph alone. With `add`, it is the place that the new paragraph takes.
    """
    new_target: str | None = None
    """The number that a renumbering gives, where the instrument states it."""
    through: str | None = None
    """The last target of a range that is renumbered without new numbers being stated."""
    phrase: bool = False
    """Only some words change: `previous` holds them, and `text` replaces them or is empty."""
    instrument: str | None = None
    """The amended document, where the instruction cites it by number."""


@dataclass(frozen=True)
class Repeal:
    """The repeal of a whole document, which no target can name."""

    line: int
    instrument: str


@dataclass(frozen=True)
class Remark:
    """Something on a line that a person should look at."""

    line: int
    text: str
    reason: str


@dataclass(frozen=True)
class Amendment:
    """An instrument as read."""

    operations: tuple[Operation, ...]
    """The enacting part, or all of a document that only proposes."""
    recited: tuple[Operation, ...] = ()
    """Changes that the recitals quote and do not enact, with the earlier wording they give."""
    unread: tuple[Remark, ...] = ()
    warnings: tuple[Remark, ...] = ()
    repeals: tuple[Repeal, ...] = ()
    roles: tuple[Role, ...] = ()
    """What each line of the source is: `roles[0]` is line 1."""
    proposes: bool = False
    """Its own words put the operations forward as a proposal."""


def is_same_instrument(one: str, other: str) -> bool:
    """Whether two citations have the same numbers, though one may leave out the year."""
    numbers = (re.findall("[1-9][0-9]*", citation) for citation in (one, other))
    return all(a == b for a, b in zip(*numbers, strict=False))
