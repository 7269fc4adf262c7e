"""Decide which lines continue the paragraph before them."""

import re
from itertools import pairwise

from reglamento.law.documents.labels import Label, lowered, read_label
from reglamento.law.documents.lines import Line

_CONNECTIVE = re.compile(
    r"(?:^| )(?:del?|el|l[ao]s?|al?|en|por|para|con|que|una?|sus?|entre|sobre|seg[uú]n|N[º°o]\.?"
    r"|(?i:(?:numeral|literal)(?:es)?|(?:art[ií]culo|inciso|apartado|punto|paso|anexo)s?|arts?\.))$"
)
_LIST_GOES_ON = re.compile(r"(?:[\d)]|\b[A-Z])(?:,|,? [yeo])$")
_CUE = re.compile(r"[A-Z]\w*(?: \w+){0,2} ?:")
_NOTE = re.compile(r"\(\*\)|CONCORDANCIA")
_WORD = re.compile(r"[^\W\d_]+")
_PROSE_WIDTH = 40
_WIDEST_WRAP = 200
_FULL = 0.8
_RARE_HYPHENS = 50


class Wrapping:
    """How one document breaks its lines."""

    def __init__(self, lines: list[Line]) -> None:
        prose = [line for line in lines if line.kind == "text"]
        self._width = _wrap_width(prose)
        hyphens = sum(line.text.endswith("-") and line.text[-2:-1].islower() for line in prose)
        self._hyphenates = hyphens * _RARE_HYPHENS > len(prose)
        everything = " ".join(line.text for line in prose).lower() if hyphens else ""
        self._words = set(_WORD.findall(everything))

    def continues(self, above: Line, line: Line, *, interrupted: bool) -> bool:
        """Whether `line` goes on from `above`, with page furniture between if `interrupted`."""
        if line.kind != "text" or above.kind not in ("text", "heading") or _NOTE.match(line.text):
            return False
        if line.text.startswith("$$") or above.text.endswith("$$"):
            return False
        new_page = interrupted or line.page != above.page
        adjacent = not line.gap and not new_page
        full = self._is_full(above, line)
        if line.bullet:
            return False
        if above.kind == "heading":
            return adjacent and full and not above.ends_sentence and not read_label(line.text)
        tail = above.text[-20:]
        if not adjacent and len(above.text) < _PROSE_WIDTH:
            return False
        if label := read_label(line.text):
            return (adjacent or new_page) and _is_cited(label, tail, above.ends_sentence)
        if _CONNECTIVE.search(tail):
            return True
        if above.ends_sentence:
            return adjacent and full and not _CUE.fullmatch(line.text)
        if line.text[0].islower():
            return True
        return full and (adjacent or new_page) and not _CUE.fullmatch(line.text)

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

    def _is_full(self, above: Line, line: Line) -> bool:
        if self._width is None:
            return False
        return above.width + 1 + len(line.source.partition(" ")[0]) > self._width * _FULL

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
        return lowered(tail) == tail and not label.rest
    return bool(_LIST_GOES_ON.search(tail)) or label.rest[:1].islower()


def _wrap_width(prose: list[Line]) -> int | None:
    """The column at which the document is hard-wrapped, if it is."""
    broken = sorted(
        above.width
        for above, line in pairwise(prose)
        if line.number == above.number + 1
        and line.text[0].islower()
        and not (line.bullet or above.ends_sentence or read_label(line.text))
    )
    if not broken:
        return None
    width = broken[len(broken) * 3 // 4]
    longer = sum(line.width > width * 1.4 for line in prose)
    return width if width <= _WIDEST_WRAP and longer * 20 <= len(prose) else None
