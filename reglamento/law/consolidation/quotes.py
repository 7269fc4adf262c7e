"""Find the earlier wording that an instrument quotes, in the text that it amends."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from reglamento.law.consolidation.conflicts import MisfitError
from reglamento.law.consolidation.lines import Lines, is_elision
from reglamento.law.fingerprint import pieces

MISQUOTED = "the wording that the instrument quotes is not the regulation's"

_FULL_STOP = re.compile(r" \.(?: -)?(?! \d)|(?<=^ [a-zñ]) \)")


def comparable(texts: Iterable[str]) -> str:
    """As a fingerprint sees it, and without full stops, which copies differ in after labels."""
    return "".join(_FULL_STOP.sub("", "".join(f" {piece}" for piece in pieces(t))) for t in texts)


def excerpts(lines: Lines) -> list[Lines]:
    """The stretches of text between elisions."""
    runs = groupby(lines, lambda line: is_elision(line.text))
    return [tuple(run) for elided, run in runs if not elided]


def find_quoted(current: Lines, quoted: Sequence[Lines]) -> list[range]:
    """The whole lines that each excerpt repeats, in order."""
    texts = [comparable([line.text]) for line in current]
    spans: list[range] = []
    for excerpt in quoted:
        wanted = comparable(line.text for line in excerpt)
        starts = range(spans[-1].stop if spans else 0, len(texts))
        found = [span for start in starts if (span := _spelling(texts, start, wanted))]
        if len(found) != 1:
            raise MisfitError("the wording quoted is there more than once" if found else MISQUOTED)
        spans += found
    return spans


def _spelling(texts: list[str], start: int, wanted: str) -> range | None:
    offset = 0
    for at in range(start, len(texts)):
        if not wanted.startswith(texts[at], offset):
            return None
        offset += len(texts[at])
        if offset == len(wanted):
            return range(start, at + 1)
    return None
