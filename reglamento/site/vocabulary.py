"""A regulation's defined terms and abbreviations, and where a passage uses them."""

import re
from collections.abc import Iterator
from textwrap import shorten
from typing import NamedTuple

from reglamento.law.schema import Entry, Regulation, Wording

LONGEST_HINT = 320


class Term(NamedTuple):
    name: str
    meaning: str
    provision: str | None = None
    """The definition; an abbreviation has none."""


class Vocabulary:
    def __init__(self, regulation: Regulation, defined: list[tuple[Entry, Wording]]) -> None:
        spellings = {
            spelling: Term(
                entry.title, shorten(wording.restatement, LONGEST_HINT, placeholder="…"), entry.id
            )
            for entry, wording in defined
            for spelling in entry.terms
        }
        spellings |= {short: Term(short, full) for short, full in regulation.abbreviations.items()}
        self.terms = list(dict.fromkeys(spellings.values()))
        self._by_spelling = {_key(spelling): term for spelling, term in spellings.items()}
        # One word is a term only as it is capitalised: an «Enlace» is not any «enlace».
        patterns = (
            f"(?i:{re.escape(spelling)})" if " " in spelling else re.escape(spelling)
            for spelling in sorted(spellings, key=len, reverse=True)
        )
        self._pattern = re.compile(rf"(?<![\w-])({'|'.join(patterns) or '(?!)'})s?(?![\w-])")

    def within(self, text: str) -> Iterator[tuple[int, int, Term]]:
        for match in self._pattern.finditer(text):
            if term := self._by_spelling.get(_key(match[1])):
                yield match.start(), match.end(), term


def _key(spelling: str) -> str:
    return spelling.lower() if " " in spelling else spelling
