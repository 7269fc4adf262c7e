"""A consolidated text as plain text and as Markdown."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from reglamento.law.consolidation.edition import Passage
from reglamento.law.consolidation.lines import is_prose, is_title, label_of

_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]<>|~&$]|^[#+=-]|(?:(?<=^\d)|(?<=^\d\d))[.)](?= )")
_DEEPEST_HEADING = 6


def as_text(passages: Sequence[Passage]) -> str:
    """Paragraphs with a blank line between them; a table is its rows, with tabs between cells."""
    texts = (line.text for passage in passages for line in passage.lines)
    return "\n\n".join("\n".join(run) for run in _paragraphs(texts))


def as_markdown(passages: Sequence[Passage]) -> str:
    blocks = []
    for passage in passages:
        for place, run in enumerate(_paragraphs(line.text for line in passage.lines)):
            text = run[0]
            if "\t" in text:
                blocks.append(_table(run))
            elif not is_prose(text):
                blocks.append(text.replace("<", r"\lt "))
            elif place == 0 and label_of(text) and is_title(text):
                level = min(2 + len(re.findall("[./]", passage.path)), _DEEPEST_HEADING)
                blocks.append(f"{'#' * level} {escaped(f' {text}').lstrip()}")
            else:
                blocks.append(escaped(text))
    return "\n\n".join(blocks)


def escaped(text: str) -> str:
    """Text that Markdown shows as it is."""
    entities = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
    return _MARKDOWN_SIGNS.sub(lambda sign: entities.get(sign[0], f"\\{sign[0]}"), text)


def _paragraphs(texts: Iterable[str]) -> Iterator[list[str]]:
    for is_table, run in groupby(texts, lambda text: "\t" in text):
        lines = list(run)
        yield from [lines] if is_table else ([text] for text in lines)


def _table(rows: list[str]) -> str:
    cells = [[escaped(cell) for cell in row.split("\t")] for row in rows]
    width = max(map(len, cells))
    cells[:1] = [cells[0] + [""] * (width - len(cells[0])), ["---"] * width]
    return "\n".join(f"| {' | '.join(row)} |" for row in cells)
