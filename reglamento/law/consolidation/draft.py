"""A text while one instrument is being applied to it."""

import re
from bisect import insort
from dataclasses import replace
from itertools import groupby, pairwise

from reglamento.law import ids
from reglamento.law.consolidation import parts
from reglamento.law.consolidation.conflicts import MisfitError
from reglamento.law.consolidation.edition import Edition, is_partial, locate, subtree
from reglamento.law.consolidation.elisions import has_elisions
from reglamento.law.consolidation.lines import (
    Line,
    Lines,
    is_elision,
    is_prose,
    printed_label,
    split,
    tagged,
)
from reglamento.law.consolidation.outline import Start, outline
from reglamento.law.consolidation.rewording import reworded
from reglamento.law.operations import ELISION, Operation

ABSENT = "is not in the regulation"
PRESENT = "is already in the regulation"

_UNKNOWN: Lines = (Line(ELISION),)


class Draft:
    """Without a base, what no instrument has given is unknown, and is written as an elision."""

    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._provisions = dict(edition.provisions)
        self._paths = list(edition.paths)
        self._recorded: set[str] = set()

    def edition(self) -> Edition:
        """The text so far. It shares the draft's tables, and changes while the draft does."""
        return replace(self._edition, provisions=self._provisions, paths=self._paths)

    def lines(self, target: str) -> Lines | None:
        """The lines of a target: none if it does not exist, None if that is unknown."""
        path, part = locate(target, self._provisions)
        if path in self._edition.doubled:
            raise MisfitError("the base gives this number to two provisions")
        if path not in self._provisions:
            return () if self._edition.base else None
        lines = parts.prepared(self._provisions[path], path, part)
        spans = parts.find(lines, part)
        if len(spans) > 1:
            raise MisfitError(f"{len(spans)} literals or definitions answer to this name")
        if spans:
            return lines[spans[0].start : spans[0].stop]
        return None if self._is_excerpt(lines) else ()

    def knows(self, target: str) -> bool:
        """Whether we have all of a target's wording, or know that it has none."""
        lines = self.lines(target)
        return lines is not None and not self._is_excerpt(lines)

    def standing(self, target: str) -> list[str]:
        """The target and the numerals under it, so far as they are known to exist."""
        path, part = locate(target, self._provisions)
        if part:
            return [target] if self.lines(target) else []
        return [each for each in subtree(self._paths, path) if self._provisions.get(each)]

    def missing_holder(self, target: str) -> str | None:
        """3.2 for 3.2.1, if the base has neither it nor anything under it."""
        path, part = locate(target, self._provisions)
        holder, dot, _ = path.rpartition(".")
        if not dot or part or not self._edition.base or self._provisions.get(holder):
            return None
        return None if self.standing(holder) else holder

    def doubtful_end(self, target: str) -> str | None:
        """The paragraph that closes a provision, if it is taken for its last literal's."""
        path, part = locate(target, self._provisions)
        last = (self.lines(target) or ())[-1:] if part and self._edition.base else ()
        closes = last and last[0].text == self._provisions[path][-1].text
        return last[0].text if closes and not last[0].opens and is_prose(last[0].text) else None

    def revise(self, operation: Operation, notes: list[str]) -> None:
        """Apply an operation to its target's own lines, or record it where those are unknown."""
        old = self.lines(operation.target)
        if old == ():
            raise MisfitError(ABSENT)
        if old is None or self._is_excerpt(old):
            self.record(operation, None if operation.action == "delete" else operation.text)
        else:
            self.put(operation.target, reworded(old, operation, self._path(operation), notes))

    def record(self, operation: Operation, text: str | None) -> None:
        """Take a quotation as all that is known of its target."""
        texts = split(text)
        if is_partial(operation):
            again = self.lines(operation.target) if operation.target in self._recorded else None
            opening = [] if operation.paragraph == 1 and texts else [ELISION]
            texts = [*(line.text for line in again or ()), *opening, *texts, ELISION]
        while self._edition.base and texts[-1:] == [ELISION]:
            texts.pop()
        self._recorded.add(operation.target)
        path, part = locate(operation.target, self._provisions)
        self.put(operation.target, _without_double_elisions(tagged(texts, path, part)))

    def put(self, target: str, new: Lines) -> None:
        path, part = locate(target, self._provisions)
        if part:
            new = self._with_part(path, part, new)
        if path not in self._provisions:
            insort(self._paths, path)
        self._provisions[path] = new

    def take(self, target: str, new_target: str) -> dict[str, Lines]:
        """Remove a target and what is under it, and give them as they will be once renumbered."""
        taken = {}
        for each in self.standing(target):
            moved = new_target + each.removeprefix(target)
            taken[moved] = _renumbered(
                self.lines(each) or (), each, moved, locate(moved, self._provisions)[1]
            )
            self.put(each, ())
        return taken

    def _path(self, operation: Operation) -> str:
        return locate(operation.target, self._provisions)[0]

    def _is_excerpt(self, lines: Lines) -> bool:
        return not self._edition.base and has_elisions(lines)

    def _with_part(self, path: str, part: str, new: Lines) -> Lines:
        unknown = () if self._edition.base else _UNKNOWN
        lines = parts.prepared(self._provisions.get(path, unknown), path, part)
        if spans := parts.find(lines, part):
            return lines[: spans[0].start] + new + lines[spans[0].stop :]
        place = parts.place_for(lines, part) if lines else None
        if self._is_excerpt(lines):
            place = len(lines) if place is None else place
            return _without_double_elisions(
                lines[:place] + _UNKNOWN + new + _UNKNOWN + lines[place:]
            )
        if place is None:
            raise MisfitError(f"what should hold it {ABSENT}")
        return lines[:place] + new + lines[place:]


def by_numeral(target: str, text: str | None) -> dict[str, str]:
    """A wording cut at the numerals under its target. The target's own lines come first."""
    texts = split(text)
    path, part = locate(target, {})
    starts = [] if part or len(texts) < 2 else outline(texts, path).starts
    under = [start for start in starts if start.path != path and ids.contains(path, start.path)]
    return {
        start.path: "\n".join(texts[start.at : end.at])
        for start, end in pairwise([Start(0, target), *under, Start(len(texts), "")])
    }


def _without_double_elisions(lines: Lines) -> Lines:
    runs = groupby(lines, lambda line: is_elision(line.text) and line.text == ELISION)
    return tuple(line for elided, run in runs for line in ([next(run)] if elided else run))


def _renumbered(lines: Lines, target: str, new_target: str, new_part: str) -> Lines:
    old, new = (
        re.sub(r"^(?:articulo|anexo)-", "", t.rpartition("/")[2]) for t in (target, new_target)
    )
    head = lines[0]
    label = printed_label(head.text)
    if label:
        number = re.search(rf"(?<![^\W\d]){re.escape(old)}(?![^\W\dº])", label, re.IGNORECASE)
        if number is None:
            raise MisfitError(f"its label, {label}, cannot be rewritten as {new}")
        written = new.upper() if number[0].isupper() or new[:1].isdigit() else new
        head = head._replace(text=head.text[: number.start()] + written + head.text[number.end() :])
    return tuple(
        line._replace(part=new_part + line.part.removeprefix(lines[0].part)) if new_part else line
        for line in (head, *lines[1:])
    )
