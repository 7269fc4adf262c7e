"""Redlines as a Word file whose changes are tracked, for a reviewer to accept or reject."""

import io
from collections.abc import Iterable
from itertools import count
from typing import Any, NamedTuple

import docx
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.paragraph import Paragraph

from reglamento.core.text import printable
from reglamento.law.redline.model import SPANISH_NOTICES, Block, Cell, Mark, Redline

_REVISION_TAGS: dict[Mark, str] = {"deleted": "w:del", "inserted": "w:ins"}
_MAX_PROPERTY = 255


class Section(NamedTuple):
    heading: str
    redline: Redline
    notes: tuple[str, ...] = ()


def to_docx(
    title: str, sections: Iterable[Section], *, author: str, notes: Iterable[str] = ()
) -> bytes:
    """Rejecting every change leaves the earlier wording; accepting every one, the new."""
    writer = _Writer(author)
    writer.title(title)
    writer.notes(notes)
    for section in sections:
        writer.section(section)
    return writer.finish()


class _Writer:
    """python-docx has no tracked changes, so their elements are made here. They bear no date."""

    def __init__(self, author: str) -> None:
        self._document = docx.Document()
        self._author = printable(author)[:_MAX_PROPERTY]
        self._revision_ids = count(1)

    def title(self, title: str) -> None:
        self._document.add_heading(printable(title), level=0)
        properties = self._document.core_properties
        properties.title, properties.author = printable(title)[:_MAX_PROPERTY], self._author
        properties.comments, properties.language = "", "es"
        for language in self._document.styles.element.xpath("//w:docDefaults//w:lang"):
            language.set(qn("w:val"), "es")

    def notes(self, notes: Iterable[str]) -> None:
        for note in notes:
            self._document.add_paragraph().add_run(printable(note)).italic = True

    def section(self, section: Section) -> None:
        self._document.add_heading(printable(section.heading), level=1)
        self.notes(section.notes)
        if section.redline.lacking:
            self.notes([SPANISH_NOTICES[section.redline.lacking]])
        for kind, blocks in section.redline.runs():
            if kind == "row":
                self._table(blocks)
            else:
                for block in blocks:
                    self._paragraph(block)

    def finish(self) -> bytes:
        file = io.BytesIO()
        self._document.save(file)
        return file.getvalue()

    def _paragraph(self, block: Block) -> None:
        paragraph = self._document.add_paragraph()
        self._fill(paragraph, block.cells[0])
        if block.whole_mark != "kept":
            paragraph_mark = OxmlElement("w:rPr")
            paragraph_mark.append(self._revision(block.whole_mark))
            paragraph._p.get_or_add_pPr().append(paragraph_mark)

    def _table(self, rows: list[Block]) -> None:
        table = self._document.add_table(0, max(len(row.cells) for row in rows), "Table Grid")
        for block in rows:
            row = table.add_row()
            for holder, cell in zip(row.cells, block.cells, strict=False):
                self._fill(holder.paragraphs[0], cell)
            if block.whole_mark != "kept":
                row._tr.get_or_add_trPr().append(self._revision(block.whole_mark))

    def _fill(self, paragraph: Paragraph, cell: Cell) -> None:
        for segment in cell:
            run = paragraph.add_run(printable(segment.text))._r
            if segment.mark == "kept":
                continue
            revision = self._revision(segment.mark)
            run.addprevious(revision)
            revision.append(run)
            if segment.mark == "deleted":
                for text in run.findall(qn("w:t")):
                    text.tag = qn("w:delText")

    def _revision(self, mark: Mark) -> Any:
        revision = OxmlElement(_REVISION_TAGS[mark])
        revision.set(qn("w:id"), str(next(self._revision_ids)))
        revision.set(qn("w:author"), self._author)
        return revision
