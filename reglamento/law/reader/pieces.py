"""Blocks, with everything that can be told about each without knowing where it stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from reglamento.law.documents import Block, Label, read_label
from reglamento.law.documents.quotations import quotation_edges, unquoted
from reglamento.law.operations import ELISION
from reglamento.law.reader.enumerators import Count, read_enumerator
from reglamento.law.reader.instructions import Instruction, read_instruction
from reglamento.law.reader.landmarks import (
    Cue,
    Landmark,
    cue_of,
    is_signature,
    landmark_of,
    split_at_landmarks,
)
from reglamento.law.reader.limits import check_targets
from reglamento.law.reader.openings import later_instruction

_DOTS = r"(?:[(\[] ?(?:[.…] ?){1,9}[)\]]|(?:\. ?){3,}|…+\.*)"
_ELISION = re.compile(rf"(?:{_DOTS}|\.)[.;,]?")
_LEADING_ELISION = re.compile(rf"{_DOTS}\s+")


@dataclass(slots=True, eq=False)
class Piece:
    block: Block
    text: str
    """Without the quotation marks that enclose it."""
    label: Label | None = None
    cue: Cue | None = None
    landmark: Landmark | None = None
    counts: tuple[Count, ...] = ()
    sentence: str = ""
    """What follows its number."""
    instruction: Instruction | None = None
    after_title: bool = False
    """Its instruction does not open the sentence."""
    quoted: bool = False

    @property
    def line(self) -> int:
        return self.block.line

    @property
    def is_elision(self) -> bool:
        return self.text == ELISION


def read_pieces(blocks: list[Block]) -> list[Piece]:
    pieces: list[Piece] = []
    named = 0
    for piece in _all_pieces(blocks):
        pieces.append(piece)
        named += len(piece.instruction.changes) if piece.instruction else 0
        check_targets(named)
    for name, office in pairwise(pieces):
        if not name.label and is_signature(name.text, office.text):
            name.landmark = "signature"
    _mark_quotations(pieces)
    return pieces


def _all_pieces(blocks: list[Block]) -> Iterator[Piece]:
    columns: list[Cue | None] = []
    for block in blocks:
        if not block.is_content:
            continue
        header = [cue_of(cell) for cell in block.text.split("\t")] if block.kind == "row" else []
        if "old" in header and "new" in header:
            columns = header
            yield Piece(replace(block, kind="heading"), block.text, landmark="columns")
        elif columns and block.kind == "row":
            yield from _side_by_side(block, columns)
        else:
            columns = []
            yield from _pieces(block)


def wording_piece(block: Block, text: str, *, quoted: bool = False) -> Piece:
    """A piece that is known to be a provision's wording."""
    inner = unquoted(text)
    if _ELISION.fullmatch(inner):
        inner = ELISION
    label = None if block.kind == "formula" else read_label(inner)
    return Piece(block, inner, label, quoted=quoted or quotation_edges(text)[0])


def wording_lines(piece: Piece, *, keep_struck: bool) -> list[str]:
    """The lines that a piece gives to a wording. An elision has a line of its own."""
    text = piece.text
    if piece.block.unstruck is not None and not keep_struck:
        text = wording_piece(piece.block, piece.block.unstruck).text
    label = read_label(text)
    rest = label.rest if label else text
    head = text.removesuffix(rest).strip()
    if label and _ELISION.fullmatch(rest):
        return [head, ELISION]
    if leading := _LEADING_ELISION.match(rest):
        return [line for line in (head, ELISION, rest[leading.end() :]) if line]
    return [text] if text else []


def _pieces(block: Block) -> Iterator[Piece]:
    if block.kind == "formula":
        yield Piece(block, block.text)
        return
    parts = split_at_landmarks(block.text)
    struck = split_at_landmarks(block.unstruck) if block.unstruck and len(parts) > 1 else []
    for index, (cue, text) in enumerate(parts):
        unstruck = struck[index][1] if len(struck) == len(parts) else None
        part = block if len(parts) == 1 else replace(block, text=text, unstruck=unstruck)
        piece = Piece(part, text, cue=cue) if cue else wording_piece(part, text)
        if not cue and not piece.quoted:
            _examine(piece)
        yield piece


def _side_by_side(row: Block, columns: list[Cue | None]) -> Iterator[Piece]:
    """A row of a table that has the old wording in one column and the new in another."""
    cells = dict(zip(columns, row.text.split("\t"), strict=False))
    unstruck = dict(zip(columns, (row.unstruck or row.text).split("\t"), strict=False))
    sides: tuple[Cue, Cue] = ("old", "new")
    for side in sides:
        yield Piece(row, "", cue=side)
        if text := cells.get(side):
            yield wording_piece(Block("text", text, row.lines, unstruck.get(side)), text)


def _examine(piece: Piece) -> None:
    text = piece.block.text
    piece.counts, piece.sentence = read_enumerator(text, piece.label)
    if piece.block.kind == "row":
        return
    piece.landmark = landmark_of(text)
    piece.instruction = read_instruction(piece.sentence)
    if later := later_instruction(piece.sentence, piece.instruction):
        piece.instruction, piece.after_title = later, True


def _mark_quotations(pieces: list[Piece]) -> None:
    """Mark what lies inside a quotation that closes. One that never does proves nothing."""
    opened = None
    for index, piece in enumerate(pieces):
        tail = piece.instruction.tail if piece.instruction else ""
        opens, closes = quotation_edges(tail or piece.block.text)
        if piece.cue:
            opened = None
        if opens:
            opened = index + bool(tail)
        if closes and opened is not None:
            for inside in pieces[opened : index + 1]:
                inside.quoted = True
            opened = None
