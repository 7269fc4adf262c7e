"""Decide which lines continue the paragraph before them."""

import re
from itertools import pairwise

from reglamento.law.documents.labels import Label, read_definition, read_label
from reglamento.law.documents.lines import Line

_CONNECTIVE = re.compile(
    r"(?:^| )(?:del?|el|l[ao]s?|al?|en|por|para|con|que|una?|sus?|entre|sobre|seg[uú]n|N[º°o]\.?"
    r"|(?i:(?:numeral|literal)(?:es)?|(?:art[ií]culo|inciso|apartado|punto|paso|anexo)s?|arts?\.))$"
)
_LIST_GOES_ON = re.compile(r"(?:[\d)]|\b[A-Z])(?:,|,? [yeo])$")
_STANDS_ALONE = re.compile(
    r"\(\*\)|CONCORDANCIA|FE DE ERRATAS|(?:Por|Donde|D(?:ice|ICE)) ?:|\$\$"
    r"|[IVX]{1,5}(?:\.\d+)?\.? [A-Z]\w+(?:se|ar|ir) "
)
_WORD = re.compile(r"[^\W\d_]+")
_PROSE_WIDTH = 40
_WIDEST_WRAP = 200
_RARE_HYPHENS = 50
# In a proportional font, a full line may have this share of the characters of the longest.
_FULL = 0.75


class Wrapping:
    """How one document breaks its lines."""

    def __init__(self, lines: list[Line]) -> None:
        prose = [line for line in lines if line.kind == "text"]
        self._spacing, self._width = _wrap(prose, 0) or _wrap(prose, 1) or (0, 0)
        hyphens = sum(line.text.endswith("-") and line.text[-2:-1].islower() for line in prose)
        self._hyphenates = hyphens * _RARE_HYPHENS > len(prose)
        everything = " ".join(line.text for line in prose).lower() if hyphens else ""
        self._words = set(_WORD.findall(everything))
        self._following = {line.number: below.text for line, below in pairwise(prose)}

    def continues(self, above: Line, line: Line, *, interrupted: bool) -> bool:
        """Whether `line` goes on from `above`, with page furniture between if `interrupted`."""
        if line.kind != "text" or line.bullet or above.kind not in ("text", "heading"):
            return False
        if _STANDS_ALONE.match(line.text) or above.text.endswith("$$"):
            return False
        new_page = interrupted or line.page != above.page
        adjacent = line.gap <= self._spacing and not new_page
        label = read_label(line.text)
        if above.kind == "heading":
            return adjacent and not (above.ends_sentence or label) and self._is_full(above, line)
        if not adjacent and len(above.text) < _PROSE_WIDTH:
            return False
        tail = above.text[-20:]
        if adjacent and tail.endswith("-") and tail[-2:-1].isalnum():
            return True
        if label:
            return (adjacent or new_page) and _is_cited(label, tail, above.ends_sentence)
        if _CONNECTIVE.search(tail):
            return True
        if above.ends_sentence:
            return adjacent and self._is_full(above, line, 0.95) and not self._opens(line)
        if line.text[0].islower():
            return True
        return (adjacent or new_page) and self._is_full(above, line)

    def joined(self, lines: list[Line]) -> str:
        """The source of a paragraph, with words that were broken at a hyphen made whole."""
        parts = [lines[0].source]
        for above, line in pairwise(lines):
            if not (above.source.endswith("-") and above.source[-2:-1].isalnum()):
                parts.append(" ")
            elif self._is_one_word(above.source[-40:-1], line.source):
                parts[-1] = parts[-1][:-1]
            parts.append(line.source)
        return "".join(parts)

    def _is_full(self, above: Line, line: Line, share: float = _FULL) -> bool:
        """Whether the first word of `line` would not have fitted on the line above."""
        if not self._width:
            return False
        share = _FULL if above.page or line.page else share
        return above.width + 1 + len(line.source.partition(" ")[0]) > self._width * share

    def _opens(self, line: Line) -> bool:
        """Whether a line after a full stop shows by itself that it opens a paragraph."""
        text = f"{line.text} {self._following.get(line.number, '')}"
        if text.startswith(("“", '"', "«")):
            return read_label(text[1:].lstrip()) is not None
        term = text.partition(":")[0].split()
        capitals = sum(word[0].isupper() for word in term)
        return bool(read_definition(text)) and (len(term) <= 3 or capitals * 2 >= len(term))

    def _is_one_word(self, head: str, tail: str) -> bool:
        if not (head[-1].isalpha() and tail[:1].islower()):
            return False
        whole = "".join(_WORD.findall(head)[-1:] + _WORD.findall(tail[:40])[:1])
        return self._hyphenates or whole.lower() in self._words


def _is_cited(label: Label, tail: str, after_sentence: bool) -> bool:
    """Whether what looks like a label is a reference that the wrap left first on its line."""
    if _CONNECTIVE.search(tail):
        return True
    if after_sentence:
        return False
    if label.kind == "literal":
        return bool(_LIST_GOES_ON.search(tail)) and not label.rest[:1].isupper()
    if label.kind == "ordinal":
        return tail.islower() and not label.rest
    return bool(_LIST_GOES_ON.search(tail)) or label.rest[:1].islower()


def _wrap(prose: list[Line], spacing: int) -> tuple[int, int] | None:
    """The spacing and column of a document hard-wrapped with `spacing` blanks after each line."""
    # Where blank lines part the paragraphs, any long line that runs into the next is wrapped.
    parted = not spacing and any(line.gap for line in prose[1:])
    broken = sorted(
        above.width
        for above, line in pairwise(prose)
        if line.number == above.number + 1 + spacing
        and (line.text[0].islower() or (parted and above.width >= _PROSE_WIDTH))
        and not (line.bullet or above.ends_sentence or read_label(line.text))
    )
    if len(broken) <= spacing * len(prose) // 10:
        return None
    width = broken[len(broken) * 9 // 10]
    in_longer_lines = sum(line.width for line in prose if line.width > width * 1.4)
    unwrapped = in_longer_lines * 4 > sum(line.width for line in prose)
    return None if unwrapped or width > _WIDEST_WRAP else (spacing, width)
