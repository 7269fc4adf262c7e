"""Roman numerals and Spanish ordinals."""

import re

from reglamento.core.text import fold

_ROMAN = (
    *((1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l")),
    *((40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i")),
)
_UNITS = ("primer", "segund", "tercer", "cuart", "quint", "sext", "septim", "octav", "noven")
_TENS = ("decim", "vigesim", "trigesim", "cuadragesim", "quincuagesim")
_VALUES = {
    **{stem: number for number, stem in enumerate(_UNITS, 1)},
    **{stem: number * 10 for number, stem in enumerate(_TENS, 1)},
    **{"setim": 7, "undecim": 11, "duodecim": 12, "unic": 1},
}
_STEM = re.compile("|".join(sorted(_VALUES, key=len, reverse=True)))

ORDINAL = (
    rf"(?:(?:{'|'.join(_TENS)})[oa]?[ -]?(?:{'|'.join(_UNITS)}|setim)[oa]?"
    rf"|(?:{_STEM.pattern})[oa]|primer|tercer)\b"
)
"""Matches an ordinal in words, in lower case and without accents."""
ROMAN = r"(?=[ivxl])(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})(?<=[ivxl])\b"


def roman(number: int) -> str:
    letters = ""
    for value, symbol in _ROMAN:
        count, number = divmod(number, value)
        letters += symbol * count
    return letters


ROMAN_VALUES = {roman(number): number for number in range(1, 90)}


def ordinal_value(words: str) -> int:
    """13 for `Décimo Tercera`."""
    return sum(_VALUES[stem] for stem in _STEM.findall(fold(words)))


def ordinal_word(number: int) -> str:
    tens, units = divmod(number, 10)
    if tens > len(_TENS):
        return str(number)
    return " ".join(
        f"{stems[digit - 1]}o" for stems, digit in ((_TENS, tens), (_UNITS, units)) if digit
    )
