"""Text folded for comparison, made safe to print, or put in the plural."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f]")
_UNPRINTABLE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def fold(text: str) -> str:
    """Lower case without accents: `Pérdidas` becomes `perdidas`."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()


def slug(text: str) -> str:
    """The form that ids use: `Monto Remanente` becomes `monto-remanente`."""
    return "-".join(re.findall(r"[a-z0-9]+", fold(text)))


def printable(text: str) -> str:
    """Users' text made safe to echo: no terminal escapes, nothing that reorders a line."""
    return _UNPRINTABLE.sub("\ufffd", text)


def counted(number: int, singular: str, plural: str | None = None) -> str:
    return f"{number} {singular if number == 1 else plural or f'{singular}s'}"
