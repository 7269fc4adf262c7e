"""Prepare an earlier wording for comparison with one that divides a paragraph in two."""

import re
from itertools import islice, pairwise

from reglamento.law.alignment import align, likeness
from reglamento.law.redline import Redline, redline
from reglamento.law.redline.compare import LEAST_LIKENESS

MOST_SENTENCES = 30

_BETWEEN_SENTENCES = re.compile(r"(?<=\w\w\.) (?=[A-ZÁÉÍÓÚÑ])")


def divided_like(before: str, after: str) -> str:
    """Without this, one half of the paragraph would be shown as struck out and written again."""
    old, new = before.split("\n"), after.split("\n")
    for (i, j), (k, m) in pairwise(align(old, new, LEAST_LIKENESS)):
        whole = k if i is None else i if k is None else None
        if whole is not None and j is not None and m is not None and "\t" not in old[whole]:
            old[whole] = _divided(old[whole], new[j], new[m])
    return "\n".join(old)


def _divided(paragraph: str, first: str, second: str) -> str:
    """At the full stop that leaves least to mark, of those that leave each half a counterpart."""
    choices = [paragraph]
    for stop in islice(_BETWEEN_SENTENCES.finditer(paragraph), MOST_SENTENCES):
        head, tail = paragraph[: stop.start()], paragraph[stop.end() :]
        if min(likeness(head, first), likeness(tail, second)) >= LEAST_LIKENESS:
            choices.append(f"{head}\n{tail}")
    return min(choices, key=lambda text: _marked(redline(text, f"{first}\n{second}")))


def _marked(compared: Redline) -> int:
    segments = (segment for block in compared.blocks for cell in block.cells for segment in cell)
    return sum(len(segment.text.split()) for segment in segments if segment.mark != "kept")
