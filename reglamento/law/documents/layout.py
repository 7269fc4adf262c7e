"""Turn the text of a document into blocks."""

import re

from reglamento.law.documents import limits
from reglamento.law.documents.blocks import Block
from reglamento.law.documents.contents import has_leader, mark_contents
from reglamento.law.documents.furniture import mark_furniture
from reglamento.law.documents.lines import Line, read_lines
from reglamento.law.documents.markup import plain
from reglamento.law.documents.notes import mark_notes
from reglamento.law.documents.wrapping import Wrapping

_STRUCK = re.compile(r"~~.*?(?:~~|$)")
_FORMULA_LINES = 40


def read_blocks(text: str) -> list[Block]:
    """The blocks of a text, in order. Every line that is not blank is in one.

    Hard-wrapped lines and paragraphs that a page break cuts are joined again. What is not the
    document's own wording is kept, with a kind for which `is_content` is false.
    """
    limits.check_length(len(text), text.count("\n"), "the document")
    lines = read_lines(text)
    _mark_formulas(lines)
    mark_furniture(lines)
    wrapping = Wrapping(lines)
    blocks = [_block(paragraph, wrapping) for paragraph in _paragraphs(lines, wrapping)]
    return mark_contents(mark_notes(blocks))


def _mark_formulas(lines: list[Line]) -> None:
    """Mark the lines of each displayed formula, and close the gaps inside it."""
    for start, line in enumerate(lines):
        if line.kind != "text" or not line.source.startswith("$$"):
            continue
        marks = 0
        for end, last in enumerate(lines[start : start + _FORMULA_LINES], start):
            marks += last.source.count("$$")
            if marks % 2 == 0:
                if last.source.rstrip(" .,;").endswith("$$"):
                    for inside in lines[start : end + 1]:
                        inside.kind, inside.gap = "formula", int(inside is line)
                break


def _paragraphs(lines: list[Line], wrapping: Wrapping) -> list[list[Line]]:
    paragraphs: list[list[Line]] = []
    current: list[Line] = []
    interrupted = False
    for line in lines:
        if line.kind in ("furniture", "front-matter", "picture"):
            paragraphs.append([line])
            interrupted = interrupted or bool(line.text)
            continue
        if current and _continues(current[-1], line, wrapping, interrupted):
            current.append(line)
        else:
            paragraphs.append(current := [line])
        interrupted = False
    return paragraphs


def _continues(above: Line, line: Line, wrapping: Wrapping, interrupted: bool) -> bool:
    if line.kind == "formula":
        return not line.gap
    return not has_leader(above.text) and wrapping.continues(above, line, interrupted=interrupted)


def _block(lines: list[Line], wrapping: Wrapping) -> Block:
    first = lines[0]
    numbers = tuple(line.number for line in lines)
    if first.kind == "formula":
        # Inside a formula, a line that begins with `-` or `*` has no bullet.
        sources = [first.source, *(line.raw for line in lines[1:])]
        return Block("formula", _tidy(" ".join(sources)), numbers)
    if len(lines) == 1 and first.text and not re.search("~~|<(?:s|del|strike)>", first.source):
        return Block(first.kind, first.text, numbers)
    text = plain(wrapping.joined(lines))
    unstruck = _tidy(_STRUCK.sub("", text)) if "~~" in text else None
    return Block(first.kind, _tidy(text.replace("~~", "")), numbers, unstruck)


def _tidy(text: str) -> str:
    return re.sub(" {2,}", " ", text).strip(" ")
