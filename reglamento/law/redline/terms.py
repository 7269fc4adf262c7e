"""Compare two runs of text piece by piece: the words of a paragraph, the terms of a formula."""

import re
from collections import Counter
from difflib import SequenceMatcher
from itertools import groupby

from reglamento.law.redline.model import Cell, Mark, Segment

# The comparison costs the square of these, so a longer changed stretch is replaced whole, and a
# piece that repeats more is not used to anchor it.
MAX_PIECES = 4_000
MAX_PAIRINGS = 2_500
SHORT_WORD = 3

_WORD = re.compile(r"\s*(?:\w+(?:(?<=\d)[.,:]\d+)*|\S)")
_TERM = re.compile(r"\s*(?:\w+(?:(?:(?<=\d)[.,]| (?=\w))\w+)*(?:\{[^{}]*\})?|\S)")


def compare_words(before: str, after: str) -> Cell:
    return _compare(_WORD.findall(before.strip()), _WORD.findall(after.strip()))


def compare_terms(before: str, after: str) -> Cell:
    """A name of several words, or one with its subscript, is one term."""
    return _compare(_TERM.findall(before.strip()), _TERM.findall(after.strip()))


def _compare(old: list[str], new: list[str]) -> Cell:
    """Each piece carries the space before it, which is not compared."""
    segments: list[tuple[Mark, str]] = []
    old_end = new_end = 0
    for i, j, size in _kept_runs([p.lstrip() for p in old], [p.lstrip() for p in new]):
        deleted, inserted = "".join(old[old_end:i]), "".join(new[new_end:j])
        kept = "".join(new[j : j + size])
        if size and (deleted or inserted) and old[i] != new[j]:
            deleted, inserted = deleted + _space(old[i]), inserted + _space(new[j])
            kept = kept.lstrip()
        shared = _space(inserted) if _space(inserted) == _space(deleted) else ""
        segments += [
            ("kept", shared),
            ("deleted", deleted.removeprefix(shared)),
            ("inserted", inserted.removeprefix(shared)),
            ("kept", kept),
        ]
        old_end, new_end = i + size, j + size
    runs = groupby((segment for segment in segments if segment[1]), lambda segment: segment[0])
    return tuple(Segment(mark, "".join(text for _, text in run)) for mark, run in runs)


def _space(text: str) -> str:
    return text[: len(text) - len(text.lstrip())]


def _kept_runs(old: list[str], new: list[str]) -> list[tuple[int, int, int]]:
    """Where each unchanged run starts on both sides, and its size. The last may be empty."""
    head = _common_start(old, new)
    tail = _common_start(old[head:][::-1], new[head:][::-1])
    old_middle, new_middle = old[head : len(old) - tail], new[head : len(new) - tail]
    runs = [(0, 0, head)]
    if max(len(old_middle), len(new_middle)) <= MAX_PIECES:
        in_old, in_new = Counter(old_middle), Counter(new_middle)
        matcher = SequenceMatcher(
            lambda piece: in_old[piece] * in_new[piece] > MAX_PAIRINGS,
            old_middle,
            new_middle,
            autojunk=False,
        )
        runs += [
            (head + i, head + j, size)
            for i, j, size in matcher.get_matching_blocks()
            if size and not (size == 1 and _is_filler(old_middle[i]))
        ]
    return [*runs, (len(old) - tail, len(new) - tail, tail)]


def _common_start(old: list[str], new: list[str]) -> int:
    differing = (n for n, (one, other) in enumerate(zip(old, new, strict=False)) if one != other)
    return next(differing, min(len(old), len(new)))


def _is_filler(piece: str) -> bool:
    """A lone `de` or `la` kept between two changes would only chop them up."""
    return piece.isalpha() and piece.islower() and 1 < len(piece) <= SHORT_WORD
