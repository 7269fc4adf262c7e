"""Pair the paragraphs, rows or columns of one wording with those of another, keeping order."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import TypeAlias

from reglamento.core.text import fold

# Past this many comparisons, what lies between identical items is paired by position.
MAX_COMPARISONS = 20_000
# Past this many items on both sides, so is everything.
MAX_ITEMS = 3_000

Pair: TypeAlias = tuple[int | None, int | None]


def _words(text: str) -> Counter[str]:
    return Counter(re.findall(r"\w+", fold(text)) or [text.strip()])


def _shared(one: Counter[str], other: Counter[str]) -> float:
    """From 0 to 1. Words weigh by length, so that articles alone do not make a likeness."""
    common = sum(len(word) * count for word, count in (one & other).items())
    total = sum(len(word) * count for word, count in (one + other).items())
    return 2 * common / total if total else 1.0


def likeness(one: str, other: str) -> float:
    return _shared(_words(one), _words(other))


def align(old: Sequence[str], new: Sequence[str], least: float) -> list[Pair]:
    """Every index of both sides in order, paired where the likeness reaches `least`."""
    if len(old) * len(new) <= MAX_COMPARISONS:
        return _most_alike(old, new, least)
    if min(len(old), len(new)) > MAX_ITEMS:
        return list(zip_longest(range(len(old)), range(len(new))))
    pairs: list[Pair] = []
    for tag, i, i_end, j, j_end in SequenceMatcher(None, old, new).get_opcodes():
        if tag == "equal" or (i_end - i) * (j_end - j) > MAX_COMPARISONS:
            pairs += zip_longest(range(i, i_end), range(j, j_end))
        else:
            pairs += _shifted(_most_alike(old[i:i_end], new[j:j_end], least), i, j)
    return pairs


def _shifted(pairs: list[Pair], old_start: int, new_start: int) -> Iterator[Pair]:
    for i, j in pairs:
        yield None if i is None else i + old_start, None if j is None else j + new_start


def _most_alike(old: Sequence[str], new: Sequence[str], least: float) -> list[Pair]:
    """The pairing with the greatest total of squares, so one close pair beats two loose ones."""
    new_words = [_words(text) for text in new]
    best = [[0.0] * (len(new) + 1) for _ in range(len(old) + 1)]
    paired = set()
    for i in reversed(range(len(old))):
        old_words = _words(old[i])
        for j in reversed(range(len(new))):
            alike = _shared(old_words, new_words[j])
            best[i][j] = max(best[i + 1][j], best[i][j + 1])
            if alike >= least and alike**2 + best[i + 1][j + 1] >= best[i][j]:
                best[i][j] = alike**2 + best[i + 1][j + 1]
                paired.add((i, j))
    pairs: list[Pair] = []
    i = j = 0
    while i < len(old) or j < len(new):
        if (i, j) in paired:
            pairs.append((i, j))
            i, j = i + 1, j + 1
        elif j == len(new) or (i < len(old) and best[i + 1][j] >= best[i][j + 1]):
            pairs.append((i, None))
            i += 1
        else:
            pairs.append((None, j))
            j += 1
    return pairs
