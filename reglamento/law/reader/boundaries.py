"""Decide where the wording that an instruction introduces ends."""

from reglamento.law.documents.quotations import quotation_edges
from reglamento.law.reader.enumerators import Outline
from reglamento.law.reader.passages import Passage
from reglamento.law.reader.pieces import Piece
from reglamento.law.reader.suspicion import (
    looks_like_instruction,
    orders_something,
    subject_of_heading,
)

_HEADING_WIDTH = 200


def ends_wording(passage: Passage, piece: Piece, following: Piece | None, outline: Outline) -> bool:
    """Whether `piece` is the instrument speaking again. `outline` holds its own numbering."""
    is_next_item = outline.next_in(piece.counts) is not None
    if _is_instruction(passage, piece, is_next_item) or _places_next(piece, following):
        return True
    if passage.awaits(piece.label):
        return False
    if outline.is_later(piece.counts) and not piece.quoted and not passage.covers(piece.label):
        understood = piece.instruction and piece.instruction.changes and piece.instruction.certain
        if understood or orders_something(piece.sentence):
            return True
    if passage.is_empty and not passage.instruction.introduces:
        return not piece.quoted or all(change.action == "delete" for change in passage.changes)
    if piece.quoted:
        return False
    if piece.landmark == "comment":
        return bool(passage.cues)
    if piece.landmark:
        return not (piece.text.lower().startswith("disposici") and _about_dispositions(passage))
    if is_next_item:
        return not _continues_wording(passage, piece, following)
    wording = passage.pairs[-1].current
    if piece.label and piece.label.kind == "annex":
        return is_heading(piece) and not ("annex" in passage.listed_kinds and not wording)
    if piece.counts and piece.counts[0].series == "article" and wording:
        return outline.has("article") and not (passage.listed_kinds or passage.holds_articles)
    announces = piece.text.endswith(":") and orders_something(piece.text)
    return piece.label is None and (announces or follows_quotation(passage, piece))


def follows_quotation(passage: Passage, piece: Piece) -> bool:
    """Whether `piece` is plain prose after wording that stood in quotation marks."""
    wording = passage.pairs[-1].current
    if not wording or piece.quoted or piece.counts or piece.block.kind != "text":
        return False
    last = wording[-1]
    closed = quotation_edges(last.block.text)[1] and (last.is_elision or last.text.endswith("."))
    return closed and wording[0].quoted and not piece.is_elision


def _is_instruction(passage: Passage, piece: Piece, is_next_item: bool) -> bool:
    instruction = piece.instruction
    if instruction is None:
        return False
    understood = bool(instruction.changes or instruction.repeals) and instruction.certain
    in_a_list = passage.lists.next_in(piece.counts) is not None
    if is_next_item and not piece.quoted:
        return understood or not (in_a_list or passage.awaits(piece.label))
    if piece.quoted or passage.awaits(piece.label):
        return is_next_item and understood and not passage.awaits(piece.label)
    if piece.after_title:
        return understood and instruction.introduces and not instruction.tail
    if understood and instruction.introduces:
        return True
    wording = passage.pairs[-1].current
    opens_a_list = bool(piece.counts and wording) and wording[-1].text.endswith(":")
    return instruction.certain and not in_a_list and not opens_a_list


def _places_next(piece: Piece, following: Piece | None) -> bool:
    """Whether it is an `En el artículo 7:` above the instructions that fall there."""
    leads = following and following.instruction and following.instruction.changes
    located = piece.sentence.startswith("En ") and piece.text.endswith(":") and not piece.quoted
    return bool(leads and located and subject_of_heading(piece.sentence))


def _continues_wording(passage: Passage, piece: Piece, following: Piece | None) -> bool:
    """Whether a number that could be the instrument's next item belongs to the wording."""
    if looks_like_instruction(piece.sentence) and (piece.text.endswith(":") or is_heading(piece)):
        return False
    leads = following and following.instruction and following.instruction.changes
    if leads and following and not following.counts and not piece.text.endswith("."):
        return False
    wording = passage.pairs[-1].current
    if not wording:
        return bool(passage.cues)
    if wording[-1].quoted:
        return False
    in_a_list = passage.lists.next_in(piece.counts) is not None
    if piece.label and piece.label.kind in ("article", "ordinal"):
        return in_a_list and bool(passage.listed_kinds or passage.holds_articles)
    return in_a_list or wording[-1].is_elision or passage.covers(piece.label)


def _about_dispositions(passage: Passage) -> bool:
    kinds = passage.listed_kinds | {step.kind for step in passage.steps}
    return "disposition" in kinds and not any(kind == "ordinal" for kind, _ in passage.seen)


def is_heading(piece: Piece) -> bool:
    if piece.block.kind == "heading":
        return True
    if piece.block.kind != "text" or len(piece.text) > _HEADING_WIDTH:
        return False
    if piece.label and piece.label.kind in ("book", "annex", "division"):
        return piece.text.isupper() or not piece.label.rest.endswith((".", ",", ";"))
    if piece.text.endswith((":", ";", ",")):
        return False
    numbered = piece.label is not None and piece.label.kind in ("numeral", "article")
    return piece.text.isupper() or (numbered and not piece.text.endswith("."))


def trailing_headings(passage: Passage) -> list[Piece]:
    """Take from the end of the wording the headings that belong to the next instruction."""
    wording = passage.pairs[-1].current
    headings: list[Piece] = []
    while len(wording) > (not passage.listed_kinds or bool(passage.cues)):
        last = wording[-1]
        if last.quoted or not is_heading(last) or not _is_section_title(passage, last):
            break
        headings.append(wording.pop())
    return headings[::-1]


def _is_section_title(passage: Passage, piece: Piece) -> bool:
    label = piece.label
    if label is None:
        before = passage.pairs[-1].current[-2:-1]
        titled = " " in piece.text and not piece.text.startswith("[")
        return piece.block.kind == "heading" or (
            titled and all(p.text.endswith(".") or p.label for p in before)
        )
    if label[:2] in passage.steps:
        return (
            sum(p.label is not None and p.label[:2] == label[:2] for p in passage.pairs[-1].current)
            > 1
        )
    if passage.covers(label) or (label.kind in ("literal", "proviso") and not piece.text.isupper()):
        return False
    if passage.listed_kinds and "." in label.name:
        return False
    marked = piece.block.kind == "heading" or piece.text.isupper()
    return bool(label.rest) and (marked or not _is_list_item(passage, piece))


def _is_list_item(passage: Passage, piece: Piece) -> bool:
    before = passage.pairs[-1].current[-2:-1]
    series = {
        count.series
        for other in before
        for count in other.counts
        if other.label and other.label[:2] not in passage.steps
    }
    return any(other.text.endswith(":") for other in before) or any(
        c.series in series for c in piece.counts
    )
