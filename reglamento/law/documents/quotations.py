"""Quotation marks that enclose whole paragraphs."""

import re

_MARK = re.compile('[“”"«»]')
_CLOSE = re.compile(r"[”\"»] ?[.;,]?$")


def quotation_edges(text: str) -> tuple[bool, bool]:
    """Whether a paragraph opens a quotation, and whether it closes one.

    Marks around a few of its words do neither.
    """
    marks = [found.start() for found in _MARK.finditer(text)]
    opens = text.startswith(("“", '"', "«"))
    closes = bool(_CLOSE.search(text[-3:])) and len(text) > 1
    if len(marks) % 2:
        return opens, closes and not opens
    if opens and closes and len(marks) > 2:
        inner = marks[1]
        opens = text[inner] in "“«" or (text[inner] == '"' and text[inner - 1] in " (")
    return opens and closes, opens and closes


def unquoted(text: str) -> str:
    """The paragraph without the marks that open or close a quotation."""
    opens, closes = quotation_edges(text)
    if closes:
        mark = max(text.rfind(closing) for closing in '”"»')
        inside = text[:mark].rstrip()
        stop = text.endswith(".") and (inside[-1:].isalnum() or inside[-1:] in "”%")
        text = f"{inside}." if stop else inside
    return text[1:].lstrip() if opens else text
