"""Fill in the elisions of a new wording from the old one."""

import re
from collections import Counter
from itertools import groupby, pairwise

from reglamento.core.errors import shown
from reglamento.law.alignment import align, likeness
from reglamento.law.consolidation import parts
from reglamento.law.consolidation.conflicts import MisfitError
from reglamento.law.consolidation.lines import (
    Line,
    Lines,
    extent,
    is_elision,
    is_prose,
    is_title,
    unlabelled,
)

# The share of words from which a new paragraph is taken to be the new wording of an old one.
SAME_PARAGRAPH = 0.5

_INLINE = re.compile(r"\s*[(\[](?:\.{3,}|…)[)\]]\s*")
_ANY_DOTS = re.compile(r"\. ?\.|…")
_ANCHOR_WORDS = 3
_UNPLACED = "the text is elided, and nothing shows which part of it the new wording replaces"


def has_elisions(lines: Lines) -> bool:
    dotted = (line.text for line in lines if _ANY_DOTS.search(line.text))
    return any(is_elision(text) or _elides_inline(text) for text in dotted)


def _elides_inline(text: str) -> bool:
    return is_prose(text) and bool(_INLINE.search(text))


def filled(old: Lines, new: Lines, notes: list[str]) -> Lines:
    """`new` with what it leaves out. Each excerpt replaces the old lines that it resembles."""
    new = _with_bare_elisions(new)
    anchors = _anchors(old, new)
    runs = groupby(range(len(new)), lambda at: is_elision(new[at].text))
    excerpts = [list(run) for elided, run in runs if not elided]
    merged: list[Line] = []
    done = 0
    for excerpt in excerpts:
        closes = excerpt[-1] == len(new) - 1
        span = _replaced(old, new, excerpt, anchors, done)
        if any(not new[at].part and at not in anchors for at in (excerpt[0], excerpt[-1])):
            notes.append("a new paragraph beside an elision resembles no old one, so is inserted")
        merged += old[done : span.start]
        for at in excerpt:
            elided_after = at == excerpt[-1] and not closes
            merged.append(
                _completed(new[at], old[anchors[at]] if at in anchors else None, elided_after)
            )
        done = span.stop
        if closes and done < len(old):
            notes.append(
                f"the text after the excerpt given is kept, from {shown(old[done].text, 40)}"
            )
    return (*merged, *old[done:])


def _with_bare_elisions(lines: Lines) -> Lines:
    """`Artículo 5.- (...)` becomes its label and an elision."""
    if not lines or not is_elision(head := lines[0].text) or unlabelled(head) == head:
        return lines
    return (
        lines[0]._replace(text=head.removesuffix(unlabelled(head)).strip()),
        Line("(...)"),
        *lines[1:],
    )


def _anchors(old: Lines, new: Lines) -> dict[int, int]:
    """From new lines to the old ones that they reword: by label first, then by likeness."""
    openers = {line.part: at for at, line in enumerate(old) if line.opens}
    repeats = Counter(line.part for line in old if line.opens)
    labelled = [(-1, -1)]
    for at, line in enumerate(new):
        fits = line.opens and repeats[line.part] == 1 and not is_elision(line.text)
        if fits and openers[line.part] > labelled[-1][1]:
            labelled.append((at, openers[line.part]))
    anchors = dict(labelled[1:])
    for (new_from, old_from), (new_to, old_to) in pairwise([*labelled, (len(new), len(old))]):
        loose = [
            at
            for at in range(new_from + 1, new_to)
            if not is_elision(new[at].text) and (not new[at].opens or repeats[new[at].part])
        ]
        old_texts = [line.text for line in old[old_from + 1 : old_to]]
        for i, j in align(old_texts, [new[at].text for at in loose], SAME_PARAGRAPH):
            if i is not None and j is not None:
                anchors[loose[j]] = old_from + 1 + i
    return anchors


def _replaced(
    old: Lines, new: Lines, excerpt: list[int], anchors: dict[int, int], done: int
) -> range:
    """The old lines that an excerpt takes the place of."""
    held = [at for at in excerpt if at in anchors]
    if held:
        start, last = anchors[held[0]], anchors[held[-1]]
        # A literal given whole replaces its old sub-items too.
        given_whole = old[last].opens and old[last].part and not _goes_on(new, excerpt[-1])
        span = range(start, extent(old, last).stop if given_whole else last + 1)
    else:
        first = new[excerpt[0]]
        place = parts.place_for(old, first.part) if first.opens and first.part else None
        if place is None and max(done, 1) < len(old):
            raise MisfitError(_UNPLACED)
        span = range(*[len(old) if place is None else place] * 2)
    if span.start < done:
        raise MisfitError(_UNPLACED)
    return span


def _goes_on(new: Lines, at: int) -> bool:
    """Whether the elision after line `at` may stand for the rest of a literal."""
    return at + 1 < len(new) and (new[at].text.endswith(":") or is_title(new[at].text))


def _completed(line: Line, old: Line | None, elided_after: bool) -> Line:
    if _elides_inline(line.text):
        if old is None:
            raise MisfitError(_UNPLACED)
        return line._replace(text=_spliced(old.text, line.text))
    if old is None or not (elided_after and line.opens and is_title(line.text)):
        return line
    # A label or title before an elision is there to say where we are.
    title = re.findall(r"\w+", unlabelled(line.text).casefold())
    if re.findall(r"\w+", unlabelled(old.text).casefold())[: len(title)] == title:
        return old
    if is_title(old.text) or likeness(old.text, line.text) >= SAME_PARAGRAPH:
        return line
    raise MisfitError(_UNPLACED)


def _spliced(old: str, new: str) -> str:
    """A paragraph with `(...)` inside. The words on each side of it must be in the old one."""
    fragments = _INLINE.split(new)
    text, done = fragments[0], 0
    for left, right in pairwise(fragments):
        start = _only_match(left.split()[-_ANCHOR_WORDS:], old, done).end() if left else done
        ending = not right.strip(".;,")
        done = (
            len(old) if ending else _only_match(right.split()[:_ANCHOR_WORDS], old, start).start()
        )
        text += old[start:done] + ("" if ending else right)
    return text


def _only_match(words: list[str], text: str, start: int) -> re.Match[str]:
    found = list(
        re.compile(r"\s+".join(map(re.escape, words)), re.IGNORECASE).finditer(text, start)
    )
    if len(found) != 1:
        raise MisfitError(_UNPLACED)
    return found[0]
