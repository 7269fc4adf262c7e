"""Set apart a table of contents."""

import re
from dataclasses import replace
from itertools import groupby

from reglamento.core.text import slug
from reglamento.law.documents.blocks import Block
from reglamento.law.documents.labels import read_label

_LEADER = re.compile(r"(?:(?:\. ?){4}|…{2}|_{4})\s?\d{1,4}$")
_PAGE = re.compile(r"\s\d{1,4}$")
_TITLES = ("indice", "indice-general", "contenido", "contenidos", "tabla-de-contenido", "sumario")
_TITLE_WIDTH = 140
_FEWEST_ENTRIES = 5


def has_leader(text: str) -> bool:
    """Whether the text ends in dots that lead to a page number."""
    return bool(_LEADER.search(text[-16:]))


def mark_contents(blocks: list[Block]) -> list[Block]:
    places = [index for index, block in enumerate(blocks) if block.is_content]
    texts = [blocks[index].text for index in places]
    entries = _with_pages(texts) | _repeated_later(texts)
    marked = list(blocks)
    for at in entries:
        marked[places[at]] = replace(blocks[places[at]], kind="contents")
    return marked


def _is_title(text: str) -> bool:
    return len(text) < 30 and slug(text).removesuffix("s") in _TITLES


def _with_pages(texts: list[str]) -> set[int]:
    """Entries that end in a page number, under a title or in a run with dot leaders."""
    entries = set()
    for paged, places in groupby(
        range(len(texts)), lambda at: has_leader(texts[at]) or bool(_PAGE.search(texts[at][-6:]))
    ):
        run = list(places)
        if not paged:
            continue
        led = [at for at in run if has_leader(texts[at])]
        titled = run[0] > 0 and _is_title(texts[run[0] - 1])
        if titled:
            entries.update([run[0] - 1, *(range(run[0], led[-1] + 1) if led else run)])
        elif len(led) > 1 and any(read_label(texts[at]) for at in led):
            entries.update(range(led[0], led[-1] + 1))
    return entries


def _repeated_later(texts: list[str]) -> set[int]:
    """Entries without page numbers: a run of bare titles that each come again further on."""
    keys = [
        slug(text) if len(text) <= _TITLE_WIDTH and _is_bare_title(text) else None for text in texts
    ]
    last = {key: at for at, key in enumerate(keys)}
    entries: set[int] = set()
    for bare, places in groupby(range(len(texts)), lambda at: keys[at] is not None):
        again = [at for at in places if bare and last[keys[at]] > at]
        numbered = [at for at in again if _is_numbered(texts[at])]
        titled = bool(again) and again[0] > 0 and _is_title(texts[again[0] - 1])
        if len(numbered) >= (2 if titled else _FEWEST_ENTRIES):
            entries.update(range(again[0] - titled, again[-1] + 1))
    return entries


def _is_bare_title(text: str) -> bool:
    if "\t" in text or text.endswith((".", ":", ";", ",")):
        return False
    return _is_numbered(text) or (text.isupper() and " " in text)


def _is_numbered(text: str) -> bool:
    label = read_label(text)
    return label is not None and label.kind != "literal" and label.rest[:1].isupper()
