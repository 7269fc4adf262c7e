"""Pair the paragraphs, tables and formulas of two wordings, then compare each pair."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from reglamento.core.errors import InputError
from reglamento.law.alignment import Pair, align
from reglamento.law.redline.latex import readable, with_readable_formulas
from reglamento.law.redline.model import Block, Kind, Lacking, Redline
from reglamento.law.redline.split_rows import rejoined
from reglamento.law.redline.terms import compare_terms, compare_words

# The share of words below which two items are shown as one gone and one new.
LEAST_LIKENESS = 0.3
MAX_COLUMNS = 200


class _Passage(NamedTuple):
    """A paragraph, a formula or a whole table."""

    kind: Kind
    text: str


def redline(before: str | None, after: str | None) -> Redline:
    """Compare two wordings, each with one paragraph, tabbed row or `$$` formula on a line.

    An empty string is a provision that did not exist, or no longer does. None is a wording that
    we lack: nothing is then marked as inserted or deleted.
    """
    if before is None or after is None:
        lacking: Lacking = "after" if before is not None else "both" if after is None else "before"
        known = _passages(before or after or "")
        return Redline(tuple(b for passage in known for b in _blocks(passage, passage)), lacking)
    old, new = _passages(before), _passages(after)
    blocks: list[Block] = []
    for i, j in _pairs([passage.text for passage in old], [passage.text for passage in new]):
        if i is not None and j is not None and old[i].kind == new[j].kind:
            blocks += _blocks(old[i], new[j])
            continue
        if i is not None:
            blocks += _blocks(old[i], old[i]._replace(text=""))
        if j is not None:
            blocks += _blocks(new[j]._replace(text=""), new[j])
    return Redline(tuple(blocks))


def kind_of_line(line: str) -> Kind:
    return "formula" if line.lstrip().startswith("$$") else "row" if "\t" in line else "paragraph"


def _passages(wording: str) -> list[_Passage]:
    passages = []
    for kind, lines in groupby(filter(str.strip, wording.split("\n")), kind_of_line):
        if kind == "row":
            passages.append(_Passage(kind, "\n".join(lines)))
        else:
            reword = readable if kind == "formula" else with_readable_formulas
            passages += [_Passage(kind, reword(line)) for line in lines]
    return passages


def _pairs(old: Sequence[str], new: Sequence[str]) -> Iterator[Pair]:
    """Pairs by likeness; what is left between two pairs goes by position if it is as many."""
    for matched, run in groupby(align(old, new, LEAST_LIKENESS), lambda pair: None not in pair):
        pairs = list(run)
        gone = [i for i, _ in pairs if i is not None]
        come = [j for _, j in pairs if j is not None]
        yield from zip(gone, come, strict=True) if matched or len(gone) == len(come) else pairs


def _blocks(old: _Passage, new: _Passage) -> list[Block]:
    if old.kind == "row":
        return _rows(old.text, new.text)
    compare = compare_terms if old.kind == "formula" else compare_words
    return [Block(old.kind, (compare(old.text, new.text),))]


def _rows(old_table: str, new_table: str) -> list[Block]:
    old, new = (table.split("\n") if table else [] for table in (old_table, new_table))
    old, new = rejoined(old, new), rejoined(new, old)
    columns = list(_pairs(_columns(old), _columns(new)))
    blocks = []
    for i, j in _pairs(old, new):
        old_cells, new_cells = _at(old, i).split("\t"), _at(new, j).split("\t")
        cells = (compare_words(_at(old_cells, m), _at(new_cells, n)) for m, n in columns)
        blocks.append(Block("row", tuple(cells)))
    return blocks


def _columns(rows: list[str]) -> list[str]:
    """Each column's text. Its heading says most about which column it is, so counts twice."""
    if any(row.count("\t") >= MAX_COLUMNS for row in rows):
        raise InputError(f"a table has more than the limit of {MAX_COLUMNS} columns")
    columns = zip_longest(*(row.split("\t") for row in rows), fillvalue="")
    return [" ".join((column[0], *column)) for column in columns]


def _at(texts: list[str], index: int | None) -> str:
    return texts[index] if index is not None and index < len(texts) else ""
