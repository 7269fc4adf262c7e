"""Text comparisons that ignore case and accents."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f]")


def fold(text: str) -> str:
    """Lower case without accents: `Pérdidas` becomes `perdidas`."""
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()


def slug(text: str) -> str:
    """The form that ids use: `Monto Remanente` becomes `monto-remanente`."""
    return "-".join(re.findall(r"[a-z0-9]+", fold(text)))
