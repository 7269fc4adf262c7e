"""Match flags and labels however they were typed and saved."""

import re
from functools import cache

from reglamento.core.text import fold

# An accent may be absent, present, or garbled by a code page that the file does not declare.
_GARBLED = r"[^\x00-\x7f]{1,2}|\?"
_LETTERS = {vowel: f"(?:{vowel}|{_GARBLED})" for vowel in "aeiou"} | {"ñ": f"(?:ni?|{_GARBLED})"}
_BETWEEN_WORDS = r"[\s/_–—-]*"


@cache
def spelled(label: str) -> re.Pattern[str]:
    """Matches a label in any case, with or without its accents and its punctuation."""
    words = (
        "".join(_LETTERS.get(letter) or _LETTERS.get(fold(letter), letter) for letter in word)
        for word in re.findall(r"[^\W_]+", label.lower())
    )
    return re.compile(_BETWEEN_WORDS.join(words), re.IGNORECASE)


def is_spelling(text: str | None, label: str | None) -> bool:
    return bool(text and label and spelled(label).fullmatch(text))


def in_ascii(label: str) -> str:
    """The label without accents, in its own case."""
    return "".join(fold(letter).upper() if letter.isupper() else fold(letter) for letter in label)
