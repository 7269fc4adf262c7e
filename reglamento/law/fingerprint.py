"""A short digest of a wording, which moves when the wording does and not when its layout does.

Rules folders store fingerprints, so every step here is part of a stored format:

1. Characters take their compatibility form in lower case. Dashes become `-`, single quotes and
   primes `'`; double quotes and invisible characters go.
2. Markup goes: HTML tags, table rules and borders, bullets, heading marks, link addresses,
   emphasis and escapes. Between the dollar signs of a formula only spacing goes.
3. What is left is cut into runs of letters, runs of digits and single signs.
4. The digest is the first 16 hex digits of the SHA-256 of those pieces, joined by spaces, in UTF-8.
"""

import hashlib
import html
import re
import unicodedata

_SAME_SIGN = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("‘’′´", "'")
    | dict.fromkeys('"“”„«»', " ")
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u2060\ufeff", "")
    | {"°": "º"}
)
_FORMULA = re.compile(r"\$\$([^$]+)\$\$|(?<![\w\\])\$(?![\s\d/)])([^$]+)(?<![\s\\(])\$(?![\d/])")
_FORMULA_SPACING = re.compile(r"\\q?quad\b|\\[,;:! ]")
_ATTRIBUTES = r"(?:\s+[a-z-]+\s*=[^<>]{0,200})?\s*/?>"
_MARKUP = [
    (re.compile(pattern, re.MULTILINE), replacement)
    for pattern, replacement in (
        (rf"</?(?:a|b|i|u|s|em|strong|sub|sup|span|del|ins){_ATTRIBUTES}", ""),
        (rf"</?(?:br|p|div|li|ol|ul|table|thead|tbody|tr|td|th|h[1-6]){_ATTRIBUTES}", " "),
        (r"^(?=.*?(?:---|===|\*\*\*))[-=*:|+ \t]+$", ""),
        (r"^[ \t]*\|.*\|[ \t]*$", lambda row: re.sub(r"(?<!\\)\|", " ", row[0])),
        (r"^[ \t]*(?:(?:[-*•·▪◦]|#{1,6})[ \t]+)+", ""),
        (r"\[([^][]*)\]\((?:https?:|[/#])[^()\s]*\)", r"\1"),
        (r"\\(?=[^\w\s]|_)|\*\*+|~~|[_`]", ""),
        # An asterisk that hugs a word on one side only is emphasis; any other multiplies.
        (r"(?<![\w)\]%])\*(?=\S)|(?<=\S)\*(?![\w(\[])", ""),
    )
]
_PIECE = re.compile(r"[^\W\d_]+|\d+|\S")
_FORMULA_SLOT = "\0"


def pieces(text: str) -> list[str]:
    """The words, numbers and signs of a wording, without its case, spacing or markup."""
    text = re.sub(r"&#?\w{1,8};", lambda entity: html.unescape(entity[0]), text)
    text = unicodedata.normalize("NFKC", text.translate(_SAME_SIGN)).casefold()
    text = "\n".join(text.replace(_FORMULA_SLOT, "").splitlines())
    formulas = (
        _FORMULA_SPACING.sub(" ", shown or inline) for shown, inline in _FORMULA.findall(text)
    )
    prose = _FORMULA.sub(_FORMULA_SLOT, text)
    for markup, replacement in _MARKUP:
        prose = markup.sub(replacement, prose)
    return _PIECE.findall(re.sub(_FORMULA_SLOT, lambda _: f" {next(formulas)} ", prose))


def fingerprint(text: str) -> str:
    """`sha256:` and 16 hex digits."""
    digest = hashlib.sha256(" ".join(pieces(text)).encode(errors="replace"))
    return f"sha256:{digest.hexdigest()[:16]}"
