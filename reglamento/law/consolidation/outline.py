"""Tell which lines begin a provision, among all those that begin with a number."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reglamento.core.text import fold
from reglamento.law import ids
from reglamento.law.consolidation.lines import is_elision, label_of
from reglamento.law.documents import Label, disposition_name

_DISPOSITIONS = re.compile(
    r"disposici(?:on|ones)(?: (?:complementari|transitori|final|derog|modif)\w*)+"
)
_LOOK_AHEAD = 100


class Start(NamedTuple):
    at: int
    path: str
    """Empty for a heading that belongs to no provision, such as `TÍTULO II`."""


class Outline(NamedTuple):
    starts: list[Start]
    strays: list[Start]
    """Lines that read as provisions but repeat a number or break the order."""


def outline(texts: Sequence[str], path: str = "") -> Outline:
    """Numbers rise through a regulation, so the longest rising sequence of them is its outline.

    The texts begin in the book and annex of `path`.
    """
    sequences: dict[tuple[str, str], list[Start]] = defaultdict(list)
    starts: list[Start] = []
    strays: list[Start] = []
    for start in _Scanner(texts, path).candidates():
        holder, _, name = start.path.rpartition("/")
        if not name or name.startswith(("libro-", "anexo-")):
            starts.append(start)
        else:
            sequences[holder, re.split(r"\d", name)[0]].append(start)
    for sequence in sequences.values():
        rising = _longest_rising(sequence)
        starts += rising
        strays += [start for start in sequence if start not in rising]
    return Outline(sorted(starts), sorted(strays))


class _Scanner:
    """Walks the lines, knowing the book, annex, provision and numbered list that it is in."""

    def __init__(self, texts: Sequence[str], path: str) -> None:
        self._texts = texts
        self._labels = [label_of(text) for text in texts]
        steps = {step.partition("-")[0]: step for step in path.split("/")}
        self._book, self._annex = steps.get("libro", ""), steps.get("anexo", "")
        self._sections = {(self._book, ""), (self._book, self._annex)}
        self._dispositions = ""
        self._provision = ""
        self._next_item = 0

    def candidates(self) -> Iterator[Start]:
        for at, (text, label) in enumerate(zip(self._texts, self._labels, strict=True)):
            if label is None:
                if len(text) < 80 and _DISPOSITIONS.fullmatch(fold(text).strip(" .:")):
                    self._dispositions = text
                    yield Start(at, "")
            elif label.kind == "division":
                yield Start(at, "")
            elif label.kind in ("book", "annex"):
                section = (label.name, "") if label.kind == "book" else (self._book, label.name)
                if section not in self._sections:
                    self._sections.add(section)
                    self._book, self._annex = section
                    self._dispositions, self._provision, self._next_item = "", "", 0
                    yield Start(at, self._path(""))
            elif name := self._name(label, at):
                self._provision, self._next_item = name, 0
                yield Start(at, self._path(name))

    def _path(self, name: str) -> str:
        runs_on = not self._annex and name.startswith(("articulo-", "disposicion-"))
        return "/".join(filter(None, ["" if runs_on else self._book, self._annex, name]))

    def _name(self, label: Label, at: int) -> str | None:
        if label.kind in ("article", "disposition"):
            return label.name
        if label.kind == "ordinal" and self._dispositions:
            return disposition_name(self._dispositions, label.name)
        if label.kind != "numeral" or not _could_be_provision(label):
            return None
        number, dot, _ = label.name.partition(".")
        if dot:
            return None if self._provision == f"articulo-{number}" else label.name
        if _heads_numerals(label, self._labels[at + 1 : at + _LOOK_AHEAD]):
            return number
        begins_list = number == "1" and self._provision
        if (begins_list or number == str(self._next_item)) and not label.rest.isupper():
            self._next_item = int(number) + 1
            return None
        return None if self._provision[:1].isalpha() and not label.rest.isupper() else number


def _could_be_provision(label: Label) -> bool:
    """A figure in a table, such as `7.5 < x`, is followed by no word."""
    first = label.rest.lstrip('“"«¿([')[:1]
    return (
        first.isalpha() or is_elision(label.rest) or (not first and not label.name.endswith(".0"))
    )


def _heads_numerals(label: Label, following: list[Label | None]) -> bool:
    """Whether the next number is under this one, as 2.1 is under 2."""
    numbers = (other.name for other in following if other and other.kind in ("numeral", "article"))
    return next(numbers, "").startswith(f"{label.name}.")


def _longest_rising(sequence: list[Start]) -> set[Start]:
    """Where a number repeats, the later one wins, as a heading does over its index entry."""
    ends: list[tuple[tuple[int, int, str], ...]] = []
    last_of_length: list[Start] = []
    before: dict[Start, Start | None] = {}
    for start in sequence:
        key = ids.sort_key(start.path)
        length = bisect_left(ends, key)
        before[start] = last_of_length[length - 1] if length else None
        ends[length : length + 1], last_of_length[length : length + 1] = [key], [start]
    rising = set()
    link: Start | None = last_of_length[-1]
    while link is not None:
        rising.add(link)
        link = before[link]
    return rising
