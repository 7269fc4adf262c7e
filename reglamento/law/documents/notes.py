"""Set apart what a publisher adds to an official text: notes, and the later wording they quote."""

import re
from collections.abc import Iterator
from dataclasses import replace

from reglamento.law.documents.blocks import Block
from reglamento.law.documents.labels import lowered, read_label
from reglamento.law.documents.quotations import quotation_edges, unquoted
from reglamento.law.ids import contains

_NOTE = re.compile(
    r"\((?:\*+|\d)\) ?(?:confrontar|nota\b|.{0,400}?\bpublicad[oa]s? el\b)"
    r"|\(\*+\) ?(?:de conformidad|.{0,80}?(?:modifica|deroga|incorpora|agrega|sustitui)d[oa]s? por)"
    r"|concordancias?(?: ?:|$| al? )|\[?enlace web|nota spij|nota: esta exposicion de motivos"
)
_CALL = re.compile(
    r" ?(?<!^)\(\*+\)(?: ?(?:RECTIFICADO POR FE DE ERRATAS|NOTA SPIJ))?"
    r"|(?<=[”\"]) ?(?:\(\d\)){1,9}$"
)
_ADDED_LATER = re.compile(
    r"\((?:\*+|\d)\).{0,60}?(?:incorpora|agrega|adiciona|inclui|anadi)d[oa]s? por"
)
_QUOTES_WORDING = re.compile(r"(?:texto|redactad)[^:]{0,40}:.{0,10}$")
_LONGEST_ADDITION = 60


def mark_notes(blocks: list[Block]) -> list[Block]:
    places = [index for index, block in enumerate(blocks) if block.is_content]
    texts = [blocks[index].text for index in places]
    notes = {at for at, text in enumerate(texts) if _NOTE.match(lowered(text[:500]))}
    if not notes and not any("(*) RECTIFICADO" in text for text in texts):
        return blocks
    uncalled = [_CALL.sub("", text).strip(" ") for text in texts]
    apart = set(notes)
    for at in notes:
        if _QUOTES_WORDING.search(lowered(texts[at][-60:])):
            apart.update(_wording_after(at, uncalled, notes))
        elif _ADDED_LATER.match(lowered(texts[at][:120]).replace("ñ", "n")):
            apart.update(_wording_before(at, uncalled, notes))
        elif texts[at].endswith("continuación:"):
            apart.update(_list_after(at, uncalled))
    apart.update(list(_remainders(uncalled, apart)))
    marked = list(blocks)
    for at, index in enumerate(places):
        if at in apart or uncalled[at] in ("", "(*)"):
            marked[index] = replace(blocks[index], kind="note")
        elif uncalled[at] != texts[at]:
            marked[index] = replace(blocks[index], text=uncalled[at])
    return marked


def _wording_after(note: int, texts: list[str], notes: set[int]) -> range:
    start = note + 1
    if start == len(texts) or not quotation_edges(texts[start])[0]:
        return range(start, min(start + 1, len(texts)))
    first = read_label(unquoted(texts[start]))
    for at in range(start, len(texts)):
        label = read_label(texts[at])
        # Publishers sometimes forget the closing mark.
        moved_on = (
            first
            and label
            and label.kind == first.kind != "literal"
            and label.rest[:1].isupper()
            and (label.kind != "numeral" or "." in label.name)
            and not contains(first.name, label.name)
        )
        if at in notes or moved_on:
            return range(start, at)
        if quotation_edges(texts[at])[1]:
            return range(start, at + 1)
    return range(start, start + 1)


def _list_after(note: int, texts: list[str]) -> Iterator[int]:
    for number, at in enumerate(range(note + 1, len(texts)), 1):
        label = read_label(texts[at])
        if not label or not label.name.endswith(f".{number}"):
            return
        yield at


def _remainders(texts: list[str], apart: set[int]) -> Iterator[int]:
    """Later wording that only a closing mark gives away, as its opening one is lost or nested."""
    start = None
    in_own_quotation = False
    for at, text in enumerate(texts):
        if at in apart:
            start = None if in_own_quotation else at + 1
            continue
        opens, closes = quotation_edges(text)
        label = read_label(text)
        if opens or (label and label.kind != "literal" and label.rest[:1].isupper()):
            start = None
        if closes and start is not None:
            yield from range(start, at + 1)
            start = at + 1
        in_own_quotation = (in_own_quotation or opens) and not closes


def _wording_before(note: int, texts: list[str], notes: set[int]) -> range:
    for at in range(note - 1, max(note - _LONGEST_ADDITION, -1), -1):
        if at in notes:
            break
        if quotation_edges(texts[at])[0]:
            return range(at, note)
    return range(0)
