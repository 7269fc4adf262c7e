"""A Word file as Markdown, read with its tracked changes accepted."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from itertools import groupby

import docx
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from lxml import etree

from reglamento.core.errors import InputError
from reglamento.core.files import MEGABYTE
from reglamento.law.documents import limits
from reglamento.law.documents.markup import PICTURE
from reglamento.law.documents.word_math import latex
from reglamento.law.documents.word_numbering import Numbering
from reglamento.law.documents.word_xml import Element, W, is_on, local_name, setting

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    etree.LxmlError,
    OpcError,
    EOFError,
    LookupError,
    ValueError,
    TypeError,
    AttributeError,
    RuntimeError,
)
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_UNSEEN = ("del", "moveFrom", "pPr", "rPr", "sdtPr", "Fallback")
_HEADING_STYLE = re.compile(r"heading|t[ií]?tulo|title", re.IGNORECASE)


def word_text(data: bytes, name: str) -> str:
    try:
        _check_archive(data, name)
        document = docx.Document(io.BytesIO(data))
        _check_nesting(document.element, name)
        lists = [
            relation.target_part.element
            for relation in document.part.rels.values()
            if relation.reltype == RELATIONSHIP_TYPE.NUMBERING
        ]
        writer = _Writer(document.styles.element, Numbering(lists[0] if lists else None))
        text = "\n\n".join(writer.paragraphs(document.element.body))
    except _DAMAGE as error:
        raise InputError(f"{name}: is a damaged Word file, or another kind of archive") from error
    if PICTURE in text and not text.replace(PICTURE, "").strip():
        raise InputError(f"{name}: is a scan without text; run OCR on it first")
    return text


def _check_archive(data: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
    markup = [member for member in members if member.filename.endswith((".xml", ".rels"))]
    for counted, limit in ((members, limits.UNPACKED_BYTES), (markup, limits.WORD_XML_BYTES)):
        if sum(member.file_size for member in counted) > limit:
            raise InputError(f"{name}: unpacks to more than the limit of {limit // MEGABYTE} MB")


def _check_nesting(root: Element, name: str) -> None:
    depth = 0
    for event, _ in etree.iterwalk(root, events=("start", "end")):
        depth += 1 if event == "start" else -1
        if depth > limits.NESTING:
            raise InputError(f"{name}: is nested past the limit of {limits.NESTING} levels")


class _Writer:
    def __init__(self, styles: Element, numbering: Numbering) -> None:
        self._styles = {style.get(f"{W}styleId"): style for style in styles.findall(f"{W}style")}
        self._numbering = numbering

    def paragraphs(self, parent: Element) -> Iterator[str]:
        """Each paragraph or table under `parent`."""
        carried = ""
        for child in parent:
            if child.tag == f"{W}p":
                carried += self._runs(child)
                # A tracked deletion of the paragraph mark joins this paragraph to the next.
                if not is_on(child, "pPr/rPr/del") and not is_on(child, "pPr/rPr/moveFrom"):
                    if text := f"{self._prefix(child)}{carried}".strip(" \n"):
                        yield text
                    carried = ""
            elif child.tag == f"{W}tbl":
                yield "\n".join(self._rows(child))
            elif local_name(child) not in _UNSEEN:
                yield from self.paragraphs(child)
        if carried:
            yield carried

    def _rows(self, table: Element) -> Iterator[str]:
        for row in _children(table, "tr"):
            if is_on(row, "trPr/del"):
                continue
            cells = [list(self.paragraphs(cell)) for cell in _children(row, "tc")]
            if len(cells) == 1:
                yield "\n\n".join(cells[0]) + "\n"
            else:
                yield "\t".join(" ".join(" ".join(cell).split()) for cell in cells)

    def _prefix(self, paragraph: Element) -> str:
        depth = int(self._inherited(paragraph, "pPr/numPr/ilvl") or 0)
        label = self._numbering.next_label(self._inherited(paragraph, "pPr/numPr/numId"), depth)
        heading = _HEADING_STYLE.match(setting(paragraph, "pPr/pStyle") or "")
        return ("# " if heading else "") + (f"{label} " if label else "")

    def _inherited(self, paragraph: Element, path: str) -> str:
        holder, parent = paragraph, "pPr/pStyle"
        for _ in range(limits.NESTING):
            if (value := setting(holder, path)) is not None:
                return value
            holder, parent = self._styles.get(setting(holder, parent)), "basedOn"
            if holder is None:
                break
        return ""

    def _runs(self, paragraph: Element) -> str:
        parts = []
        for struck, run in groupby(self._pieces(paragraph, False), key=lambda piece: piece[1]):
            text = "".join(piece for piece, _ in run)
            parts.append(f"~~{text}~~" if struck and text.strip() else text)
        return "".join(parts)

    def _pieces(self, parent: Element, struck: bool) -> Iterator[tuple[str, bool]]:
        for child in parent:
            name = local_name(child)
            if name == "t":
                raised = setting(parent, "rPr/vertAlign") == "superscript"
                yield (f"<sup>{child.text or ''}</sup>" if raised else child.text or ""), struck
            elif name in _CHARACTERS:
                yield _CHARACTERS[name], struck
            elif name == "oMath":
                yield f"$${latex(child)}$$", struck
            elif name == "txbxContent":
                yield "".join(f"\n\n{text}\n\n" for text in self.paragraphs(child)), struck
            elif name in ("blip", "imagedata"):
                yield f"\n{PICTURE}\n", False
            elif name not in _UNSEEN and not is_on(child, "rPr/vanish"):
                yield from self._pieces(child, struck or self._is_struck(child))

    def _is_struck(self, run: Element) -> bool:
        holders = (run, self._styles.get(setting(run, "rPr/rStyle"), run))
        return any(is_on(h, path) for h in holders for path in ("rPr/strike", "rPr/dstrike"))


def _children(parent: Element, name: str) -> Iterator[Element]:
    """The rows of a table or the cells of a row, through any content controls around them."""
    for child in parent:
        if child.tag == W + name:
            yield child
        else:
            yield from _children(child, name)
