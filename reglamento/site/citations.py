"""Find the numerals and annexes that a passage cites."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reglamento.law import ids
from reglamento.site.corpus import Corpus

_NUMBER = r"[0-9]{1,3}(?:\.[0-9]{1,3})*"
_NUMERAL = re.compile(rf"(?<![\w.,/:$-]){_NUMBER}(?![\w:/-]|[.,][0-9])")
_ANNEX = re.compile(r"\b[Aa]nexo (?:No\. ?)?([0-9]{1,3})\b(?!\.[0-9])")
_ANNOUNCED = re.compile(
    rf"\b(numeral|apartado|punto(?= [0-9]+\.)|art[ií]culo|cap[ií]tulo|secci[oó]n)(?:e?s)? "
    rf"(?:{_NUMBER}(?:, | y | o | al? ))*$",
    re.IGNORECASE,
)
_ANNEX_BEFORE = re.compile(rf"{_ANNEX.pattern},? (?:numeral(?:es)? )?$")
_REST_OF_LIST = rf"(?:(?:, | y | o | al? ){_NUMBER})*(?: [a-z]\))?\.?"
_ANNEX_AFTER = re.compile(rf"{_REST_OF_LIST} del {_ANNEX.pattern}")
_BODY_AFTER = re.compile(rf"{_REST_OF_LIST} (?:del presente|de este|del) [Rr]eglamento(?! de)")
_OTHER_TEXT_AFTER = re.compile(rf"{_REST_OF_LIST} (?:del|de las?|de los) ([A-ZÁÉÍÓÚ]\w+)")
_UNIT_AFTER = re.compile(r"\s?(?:%|[kMG]W|USD|PAB|h\b|[×=+−/])")
_LOOK_BACK = 120


class Citation(NamedTuple):
    start: int
    end: int
    provision: str | None
    """None for a numeral of some other text."""


class Citations:
    """Body and annexes reuse numbers, so the entries that a passage is `about` settle which."""

    def __init__(self, corpus: Corpus, about: Sequence[str]) -> None:
        self._corpus = corpus
        self._regulation = ids.regulation_of(about[0])
        entries = filter(None, map(corpus.specification.entry_covering, about))
        self._known = [*(cited for entry in entries for cited in entry.cites), *about]
        self._annex = ids.section_of(about[0])

    def within(self, text: str) -> Iterator[Citation]:
        annexes = {match.start(1): match for match in _ANNEX.finditer(text)}
        for match in _NUMERAL.finditer(text):
            start, end = match.span()
            if annex := annexes.get(start):
                yield Citation(annex.start(), end, self._annex_numbered(annex[1]))
                continue
            before, after = text[max(0, start - _LOOK_BACK) : start], text[end : end + _LOOK_BACK]
            announced = _ANNOUNCED.search(before)
            if announced or self._stands_alone(match[0], before, after):
                word = announced[1].lower() if announced else ""
                number = f"articulo-{match[0]}" if word.startswith("art") else match[0]
                yield Citation(start, end, self._meant(number, before, after))

    def _stands_alone(self, number: str, before: str, after: str) -> bool:
        """Whether a number that no word announces is a numeral: 14.5.3 is, 1.26 need not be."""
        if _UNIT_AFTER.match(after) or "." not in number:
            return False
        if number.count(".") > 1:
            return not re.search(r"\.[0-9]{3}", number)
        by_annex = _ANNEX_BEFORE.search(before) or _ANNEX_AFTER.match(after)
        return bool(by_annex or self._known_as(number))

    def _meant(self, number: str, before: str, after: str) -> str | None:
        if annex := _ANNEX_AFTER.match(after) or _ANNEX_BEFORE.search(before):
            return f"{self._annex_numbered(annex[1])}/{number}"
        in_body = f"{self._regulation}/{number}"
        known = self._known_as(number)
        if _BODY_AFTER.match(after) and (in_body in known or not known):
            return in_body
        if known:
            return known[0]
        if other := _OTHER_TEXT_AFTER.match(after):
            regulations = self._corpus.regulations
            named = (r.id for r in regulations if r.short_title.partition(" ")[0] == other[1])
            return next((f"{regulation}/{number}" for regulation in named), None)
        in_annex = f"{self._regulation}/{self._annex}/{number}"
        if self._annex[0].isdecimal():
            return in_body
        return in_annex if self._corpus.address_of(in_annex) else self._only(number)

    def _known_as(self, number: str) -> list[str]:
        heads = (known.partition(f"/{number}/") for known in (f"{k}/" for k in self._known))
        return [f"{head}/{number}" for head, found, _ in heads if found]

    def _only(self, number: str) -> str | None:
        """The numeral of the body, where it is too long to be mistaken for an annex's."""
        return f"{self._regulation}/{number}" if number.count(".") > 1 else None

    def _annex_numbered(self, digits: str) -> str:
        sections = [*self._corpus.sections.get(self._regulation, ())]
        sections += map(ids.section_of, self._known)
        fitting = (s for s in sections if re.fullmatch(f"anexo-0*{int(digits)}", s))
        return f"{self._regulation}/{next(fitting, f'anexo-{int(digits):02}')}"
