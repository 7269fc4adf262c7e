"""Instructions whose wording is in the instrument's annex: `cuyo texto consta en el Anexo A`."""

import re
from collections import defaultdict

from reglamento.law.documents.labels import lowered
from reglamento.law.reader.mentions import find_mentions
from reglamento.law.reader.passages import Passage
from reglamento.law.reader.paths import Step
from reglamento.law.reader.pieces import Piece

_POINTS_ELSEWHERE = re.compile(r"\b(?:en|conforme|segun|acuerdo)(?: \w+){0,2} anexo\b|adjunt")
_TAIL = 300


def defers_wording(passage: Passage) -> bool:
    elsewhere = _POINTS_ELSEWHERE.search(lowered(passage.lead.text[-_TAIL:]))
    return bool(elsewhere) or not passage.instruction.introduces


class Deferred:
    def __init__(self) -> None:
        self._waiting: dict[tuple[str, Step], list[Passage]] = defaultdict(list)
        self._annex = ""

    def add(self, passage: Passage) -> None:
        """Keep the passage, if it names the annex that holds its wording."""
        text = passage.lead.text[-_TAIL:]
        pointer = _POINTS_ELSEWHERE.search(probe := lowered(text))
        mentions = find_mentions(text, probe) if pointer and not passage.recited else []
        for mention in mentions:
            own = mention.names and Step("annex", mention.names[0]) not in passage.steps
            if pointer and own and mention.kind == "annex" and mention.end >= pointer.end():
                for step in passage.steps:
                    self._waiting[mention.names[0], step].append(passage)

    def read_heading(self, heading: Piece) -> None:
        if heading.label and heading.label.kind == "annex":
            self._annex = heading.label.name

    def resume(self, piece: Piece, following: Piece | None) -> Passage | None:
        """The one passage whose wording begins with `piece`, which it takes."""
        if piece.label is None or (following and (following.instruction or following.cue)):
            return None
        waiting = self._waiting.get((self._annex, Step(*piece.label[:2])), [])
        if len(waiting) != 1 or not waiting[0].is_empty:
            return None
        waiting[0].take(piece)
        return waiting[0]
