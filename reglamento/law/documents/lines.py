"""Source lines, each with what its own markup says that it is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from reglamento.law.documents.blocks import BlockKind
from reglamento.law.documents.labels import read_label
from reglamento.law.documents.markup import is_rule, plain, visible

_HEADING = re.compile(r"#{1,6}\s+")
_BULLET = re.compile(r"[_*]{0,3}(?:\\?[-*+]\s+|[•◦▪●■·\uf0b7\uf0a7]\s*)(?=\S)")
_PICTURE = re.compile(r"!\[[^\]]*\]\([^)]*\)")
_QUOTATION_MARK = re.compile(r"(?:>(?: |$))+")
# Converters run bold paragraphs together: **TITLE****Next paragraph**.
_RUN_TOGETHER = re.compile(r"(?<=[A-ZÁÉÍÓÚ:.]\*\*)(?=\*\*[A-Z][\w.]* )")
_FRONT_MATTER_LINES = 60
_SENTENCE_END = re.compile(r"(?:[.:;!?…]|; ?[yoeu],?)[\"”»)]{0,2}(?: ?\(\*\))?$")


@dataclass(slots=True)
class Line:
    number: int
    kind: BlockKind
    source: str
    """With its inline markup, which may close on a later line."""
    text: str
    raw: str
    bullet: bool
    gap: int
    """How many blank lines come before."""
    page: int

    @property
    def width(self) -> int:
        return len(self.raw)

    @property
    def ends_sentence(self) -> bool:
        return bool(_SENTENCE_END.search(self.text[-12:]))


def read_lines(text: str) -> list[Line]:
    """The lines that are not blank."""
    sources = text.split("\n")
    front_matter = _front_matter_length(sources)
    lines = []
    gap = page = 0
    for number, whole in enumerate(sources, 1):
        opening = whole[: len(whole) - len(whole.lstrip())].count("\f")
        page += opening
        gap += 1
        for source in _RUN_TOGETHER.split(visible(whole)) if whole.strip() else ():
            kind, bullet, body = _classified(source)
            shown = plain(body).replace("~~", "")
            if number <= front_matter:
                kind, shown = "front-matter", source.strip()
            elif not shown and kind != "picture":
                kind = "furniture"
            raw = source.rstrip()
            lines.append(Line(number, kind, body, shown, raw, bullet, max(gap - 1, 0), page))
            gap = 0
        page += whole.count("\f") - opening
    return lines


def _front_matter_length(sources: list[str]) -> int:
    head = [source.strip() for source in sources[:_FRONT_MATTER_LINES]]
    if head[0] == "---" and "---" in head[2:] and re.match(r"[a-z_]+:", head[1]):
        return head.index("---", 2) + 1
    return 0


def _classified(source: str) -> tuple[BlockKind, bool, str]:
    body = source.strip()
    if quoted := _QUOTATION_MARK.match(body):
        body = body[quoted.end() :].strip()
    if is_rule(body):
        return "furniture", False, body
    if _PICTURE.fullmatch(body):
        return "picture", False, body
    if body.startswith("|") and body.endswith("|") and body.count("|") > 2:
        return "row", False, "\t".join(_cells(body))
    if heading := _HEADING.match(body):
        return "heading", False, body[heading.end() :].replace("\t", " ")
    bullet = _BULLET.match(body)
    if bullet and "\t" not in body[bullet.end() :]:
        return "text", True, body[bullet.end() :]
    if _is_row(body) or source.endswith("\t\t"):
        return "row", False, source
    return "text", False, body.replace("\t", " ")


def _cells(row: str) -> Iterator[str]:
    return (cell.strip() for cell in re.split(r"(?<!\\)\|", row[1:-1]))


def _is_row(body: str) -> bool:
    """Whether tabs part cells, and do not only part a label from its paragraph."""
    first, *others = re.split(r"\t+", body)
    if len(others) != 1:
        return bool(others)
    label = read_label(plain(first))
    return bool(label.rest) if label else not re.fullmatch(r"[IVX]+(\.\d+)?\.?", plain(first))
