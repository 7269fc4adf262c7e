"""The text layer of a PDF, with a blank line wherever the page shows that a paragraph ends."""

import re
from contextlib import closing
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2 as pdfium

from reglamento.core.errors import InputError
from reglamento.law.documents import limits
from reglamento.law.documents.markup import PICTURE

# PDFium puts this in place of a hyphen that ends a line, and of the line end after it.
_HYPHEN = "\ufffe"
_LINE = re.compile(rf"[^\s{_HYPHEN}](?:[^\r\n{_HYPHEN}]*[^\s{_HYPHEN}])?{_HYPHEN}?")
_PARAGRAPH_GAP = 1.3
_STAMP_CHARACTERS = 40


class _Line(NamedTuple):
    text: str
    left: float
    right: float
    bottom: float


def pdf_text(data: bytes, name: str) -> str:
    try:
        with closing(pdfium.PdfDocument(data)) as document:
            pages = _pages(document, name)
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower():
            raise InputError(f"{name}: is encrypted; save a copy without the password") from error
        raise InputError(f"{name}: is a damaged PDF file") from error
    if not any(pages):
        raise InputError(f"{name}: is a scan without a text layer; run OCR on it first")
    lines = [line for page in pages if page for line in page]
    steps = sorted(a.bottom - b.bottom for a, b in pairwise(lines) if a.bottom - b.bottom > 5)
    pitch = steps[len(steps) // 4] if steps else 0.0
    margin = sorted(line.right for line in lines)[len(lines) * 19 // 20]
    return "\n\f".join(
        PICTURE if page is None else _page_text(page, pitch, margin) for page in pages
    )


def _pages(document: Any, name: str) -> list[list[_Line] | None]:
    """The lines of each page, or None for a page that is only a picture."""
    if len(document) > limits.PAGES:
        raise InputError(f"{name}: has more than the limit of {limits.PAGES:,} pages")
    pages: list[list[_Line] | None] = []
    characters = 0
    for index in range(len(document)):
        with closing(document[index]) as page, closing(page.get_textpage()) as layer:
            characters += layer.count_chars()
            limits.check_length(characters, 0, name)
            scanned = layer.count_chars() < _STAMP_CHARACTERS and any(
                page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE])
            )
            pages.append(None if scanned else _lines(layer))
    return pages


def _lines(layer: Any) -> list[_Line]:
    last = layer.count_chars() - 1
    lines = []
    for found in _LINE.finditer(layer.get_text_range()):
        left, bottom, _, _ = layer.get_charbox(min(found.start(), last), loose=True)
        right = layer.get_charbox(min(found.end() - 1, last), loose=True)[2]
        lines.append(_Line(found[0].replace(_HYPHEN, "-"), left, right, bottom))
    return lines


def _page_text(lines: list[_Line], pitch: float, margin: float) -> str:
    parts = [line.text for line in lines[:1]]
    for above, below in pairwise(lines):
        letter = (below.right - below.left) / len(below.text)
        next_word = letter * 1.5 * (len(below.text.split()[0]) + 2)
        ends = (
            above.bottom - below.bottom > pitch * _PARAGRAPH_GAP or above.right + next_word < margin
        )
        parts.append(f"\n{below.text}" if ends else below.text)
    return "\n".join(parts)
