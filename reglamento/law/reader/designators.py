"""Lists and ranges of numbers and letters: `3.1, 3.2 y 3.4`, `del 5 al 8`, `f) e i)`."""

import re
from typing import NamedTuple

from reglamento.law.documents.labels import ANNEX, ARTICLE, DIVISION, NUMBER_SIGN, NUMERAL, PROVISO
from reglamento.law.documents.numbers import ORDINAL, ROMAN, ROMAN_VALUES, roman
from reglamento.law.reader.limits import LONGEST_RANGE

_LETTER = rf"(?:[a-zñ](?:\.\d{{1,2}})?|ll|{ROMAN})"
_WHOLE = r"(?!\.?\w|,\d+(?!\.?\d))"
PATTERNS = {
    "numeral": rf"\(?(?P<name>{NUMERAL}){_WHOLE}[)º°]?(?:\.(?=,| y | al? ))?",
    "marked": rf"[(“\"]?(?P<name>{_LETTER})(?:\)|[”\"]|\.(?=,| y | del ))",
    "bare": rf"(?![you] |a (?:continuacion|l[ao]s?)\b|e (?:in|se ))(?P<name>{_LETTER}){_WHOLE}",
    "article": rf"(?:\((?=[a-z]{{3}}\.))?(?P<name>{ARTICLE}){_WHOLE}(?:(?<=\d)\))?",
    "annex": rf"[“\"]?(?![yo] |a (?:l[ao]s?|est[ea])\b)(?P<name>{ANNEX}){_WHOLE}[”\"]?",
    "division": rf"(?P<name>{DIVISION})",
    "proviso": rf"(?P<name>{PROVISO})",
    "code": r"\(?(?P<name>(?:[a-z]+-?)?\d[\w-]*(?:\.\d+)*)\)?",
}
_FIRST = {
    style: re.compile(rf":? ?(?:del |desde el )?{NUMBER_SIGN}{pattern}")
    for style, pattern in PATTERNS.items()
}
_NEXT = {
    style: re.compile(
        r"(?: “·+”| \([^()]{4,80}\))?"
        r"(?:(?P<range> (?:al?|hasta(?: el)?) | ?[-–] ?)|(?:[,;]? [ye] |[,;] ?)(?:el |del )?)"
        rf"(?!{ORDINAL}(?: y {ORDINAL})? (?:parrafo|inciso|disposicion)){NUMBER_SIGN}{pattern}"
    )
    for style, pattern in PATTERNS.items()
}


class Designators(NamedTuple):
    names: list[str]
    """With ranges spelled out. One that cannot be is left as its two ends."""
    end: int
    ranged: bool = False
    exact: bool = True
    """False if a range could not be spelled out."""


def read_designators(
    text: str, at: int, style: str, *, plural: bool = True, resumed: bool = False
) -> Designators | None:
    """The list at `at`, or with `resumed`, the rest of one that something cut short."""
    found = (_NEXT if resumed else _FIRST)[style].match(text, at)
    if not found or (resumed and found["range"]):
        return None
    names, end, ranged, exact = [found["name"]], found.end(), False, True
    while (found := _NEXT[style].match(text, end)) and len(names) <= LONGEST_RANGE:
        if (
            style == "article"
            and found["range"] == "-"
            and _is_suffix(names[-1], found["name"], plural)
        ):
            names[-1], end = f"{names[-1]}-{found['name']}", found.end()
            continue
        if found["range"] and not plural and style != "numeral":
            break
        spelled = _between(names[-1], found["name"]) if found["range"] else []
        ranged |= bool(found["range"])
        exact &= spelled is not None
        names += [*(spelled or []), found["name"]]
        end = found.end()
    return Designators(names, end, ranged, exact and len(names) <= LONGEST_RANGE)


def _is_suffix(number: str, after: str, plural: bool) -> bool:
    """`el artículo 72-1` is one article, and `los artículos 5-8` are four."""
    return (number + after).isdecimal() and (not plural or int(after) <= int(number))


def _between(first: str, last: str) -> list[str] | None:
    stem, _, low = first.rpartition(".")
    other, _, high = last.rpartition(".")
    if stem != other:
        return None
    prefix = f"{stem}." if stem else ""
    if low.isdecimal() and high.isdecimal() and 0 < int(high) - int(low) <= LONGEST_RANGE:
        return [f"{prefix}{number}" for number in range(int(low) + 1, int(high))]
    if ROMAN_VALUES.get(high, 0) > ROMAN_VALUES.get(low, 99) and high != "l":
        return [prefix + roman(n) for n in range(ROMAN_VALUES[low] + 1, ROMAN_VALUES[high])]
    if len(low) == len(high) == 1 and "a" <= low < high <= "z":
        return [prefix + chr(code) for code in range(ord(low) + 1, ord(high))]
    return None
