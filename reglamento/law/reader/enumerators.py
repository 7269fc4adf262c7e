"""The numbering of the instrument's own items: `Artículo 3.-`, `SEGUNDO:`, `iv.`, `I.2.`."""

import re
from typing import NamedTuple

from reglamento.law.documents import Label
from reglamento.law.documents.numbers import ROMAN_VALUES

_ENUMERATOR = re.compile(
    r"\(?(?P<head>[IVXL][IVXLl]{0,6}|[ivxl]{1,7}|\d{1,3}[º°]?|[A-Za-z])(?P<tail>(?:\.\d{1,3}){0,9})"
    r"(?P<mark>\.?\)|\.?[-–]|\.|)\*?(?:\s+|(?<=[.)-])(?=[A-Z][a-zñá-ú]{3}))"
)


class Count(NamedTuple):
    series: str
    """The way of numbering, such as `roman .`."""
    prefix: str
    """For `1.4`, `1`."""
    value: int

    @property
    def key(self) -> tuple[str, str]:
        return self.series, self.prefix


def read_enumerator(text: str, label: Label | None) -> tuple[tuple[Count, ...], str]:
    """Each way to read the number that `text` begins with (`i.` has two), and the rest."""
    if label and label.kind in ("article", "ordinal", "disposition"):
        digits = re.search(r"\d+", label.name)
        return (Count(label.kind, "", int(digits[0]) if digits else 0),), label.rest
    found = _ENUMERATOR.match(text)
    if not found:
        return (), text
    head, tail, mark = found["head"].rstrip("º°"), found["tail"], found["mark"][-1:]
    rest = text[found.end() :]
    if len(head) > 1 and head[0].isupper():
        head = head.replace("l", "I")
    roman = ROMAN_VALUES.get(head.lower())
    if tail:
        # A scan confuses `I.5.` with `1.5.`.
        *middle, last = tail.split(".")
        return (
            Count(f"dotted {len(middle)}", ".".join([str(roman or head), *middle]), int(last)),
        ), rest
    if not mark and not (roman and head.isupper() and rest[:1].isupper()):
        return (), text
    case = "upper" if head.isupper() else "lower"
    counts = [Count(f"arabic {mark}", "", int(head))] if head.isdecimal() else []
    if roman and head.lower() != "l":
        counts.append(Count(f"{case} roman {mark}", "", roman))
    if len(head) == 1 and head.isalpha():
        counts.append(Count(f"{case} letter {mark}", "", ord(head.lower()) - ord("a") + 1))
    return tuple(counts), rest


class Outline:
    """The series that are open, from the outermost in, with the last number of each."""

    def __init__(self) -> None:
        self._open: dict[tuple[str, str], int] = {}

    def next_in(self, counts: tuple[Count, ...]) -> Count | None:
        """The reading, if any, that continues an open series."""
        return next((c for c in counts if self._open.get(c.key) == c.value - 1), None)

    def is_later(self, counts: tuple[Count, ...]) -> bool:
        """Whether it could continue an open series, if numbers were skipped."""
        return any(self._open.get(count.key, count.value) < count.value for count in counts)

    def reading(self, counts: tuple[Count, ...]) -> Count | None:
        return self.next_in(counts) or next(iter(counts), None)

    def enter(self, counts: tuple[Count, ...]) -> None:
        """Note an item, which closes the series inside its own."""
        if count := self.reading(counts):
            while count.key in self._open:
                self._open.popitem()
            self._open[count.key] = count.value

    @property
    def innermost(self) -> str | None:
        """The series of the last item noted."""
        return next(reversed(self._open))[0] if self._open else None

    def has(self, series: str) -> bool:
        return (series, "") in self._open
