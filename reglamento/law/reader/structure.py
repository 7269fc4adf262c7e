"""Walk through an instrument, and part its instructions and their wording from all else."""

from dataclasses import replace
from typing import Literal

from reglamento.law.documents import read_label
from reglamento.law.reader.boundaries import (
    ends_wording,
    follows_quotation,
    is_heading,
    trailing_headings,
)
from reglamento.law.reader.deferred import Deferred, defers_wording
from reglamento.law.reader.enumerators import Outline
from reglamento.law.reader.findings import Findings
from reglamento.law.reader.instructions import Instruction, read_location
from reglamento.law.reader.passages import Passage
from reglamento.law.reader.paths import ANY, Change, Path, target_of
from reglamento.law.reader.pieces import Piece, wording_piece
from reglamento.law.reader.scope import Scope, is_own_annex
from reglamento.law.reader.suspicion import looks_like_instruction, subject_of_heading

Part = Literal["opening", "recitals", "explanation", "enacting", "attachments", "errata"]

_BARE_PAIR = Instruction((Change("modify", (), ANY),), introduces=True)
_OUTER_SERIES = ("article", "ordinal", "upper roman")


class Walk:
    def __init__(self, pieces: list[Piece], findings: Findings) -> None:
        self._pieces = pieces
        self._findings = findings
        enacts = _enactments(pieces)
        self._enactments = set(enacts)
        self._last_enactment = enacts[-1] if enacts else -1
        self._part: Part = "recitals" if enacts else "opening"
        self._outline = Outline()
        self._scope = Scope()
        self._passage: Passage | None = None
        self._done: list[Passage] = []
        self._deferred = Deferred()

    def passages(self) -> list[Passage]:
        for at, piece in enumerate(self._pieces):
            following = self._pieces[at + 1] if at + 1 < len(self._pieces) else None
            if following and following.cue == "old":
                self._read_as_location(piece, following)
            passage = self._passage
            if piece.cue:
                self._cue(piece)
            elif passage and not ends_wording(passage, piece, following, self._outline):
                passage.take(piece)
            else:
                if passage and follows_quotation(passage, piece) and _is_plain_prose(piece):
                    self._findings.warn(piece, "outside the quotation, so left out of the wording")
                self._close(piece)
                self._outside(piece, following, at)
        self._close(None)
        recitals = [piece for piece in self._pieces if piece.landmark == "recitals"]
        if recitals and self._done and not self._enactments:
            reason = "no enacting formula ends the recitals, so every change is taken as enacted"
            self._findings.warn(recitals[0], reason)
        return self._done

    def _read_as_location(self, piece: Piece, cue: Piece) -> None:
        """Let `Numeral 3.2`, just before a `Donde dice`, stand for an instruction."""
        first = self._passage and self._passage.cues and not self._passage.pairs[-1].current
        if piece.instruction or piece.cue or piece.quoted or first or self._part == "errata":
            return
        own_number = piece.line == cue.line and piece.text.endswith(("-", "."))
        sentence = piece.sentence or ("" if own_number else piece.text)
        label = read_label(sentence)
        if not (label and (label.rest or label.kind == "annex")):
            piece.instruction = read_location(sentence)

    def _cue(self, cue: Piece) -> None:
        if self._part == "errata":
            if cue.cue == "old":
                self._findings.leave_unread(cue, "an erratum to this instrument's own text")
            self._findings.assign([cue], "unread")
            return
        passage = self._passage
        if passage and cue.cue == "old":
            headings = trailing_headings(passage)
            modifies = any(change.action == "modify" for change in passage.changes)
            has_own_wording = not (passage.cues or passage.is_empty)
            if headings or has_own_wording or (passage.changes and not modifies):
                self._close(cue)
            for heading in headings:
                self._heading(heading)
        (self._passage or self._open(cue, _BARE_PAIR)).take_cue(cue)

    def _outside(self, piece: Piece, following: Piece | None, at: int) -> None:
        """Take a piece that is not part of a provision's wording."""
        if piece.landmark and not piece.instruction:
            self._landmark(piece, at)
        elif self._part == "errata":
            self._findings.assign([piece], "unread")
        elif piece.instruction and self._takes_effect(piece, piece.instruction):
            self._enter(piece)
            self._open(piece, piece.instruction)
        elif self._part == "attachments" and (passage := self._deferred.resume(piece, following)):
            self._passage = passage
        else:
            self._prose(piece, following)

    def _takes_effect(self, piece: Piece, instruction: Instruction) -> bool:
        if self._part == "explanation" and not instruction.introduces:
            self._findings.announced += [(piece, target_of(c.path)) for c in instruction.changes]
            return False
        if self._part in ("opening", "enacting"):
            return True
        return instruction.certain or bool(instruction.changes)

    def _landmark(self, piece: Piece, at: int) -> None:
        if piece.landmark not in ("columns", "comment"):
            self._scope.start_section()
        match piece.landmark:
            case "enacts" if at in self._enactments:
                self._part, self._outline = "enacting", Outline()
            case "recitals" if at < self._last_enactment:
                self._part = "recitals"
            case "recitals" | "explanation" if at > self._last_enactment:
                self._part = "explanation"
            case "errata" if self._done or self._last_enactment >= 0:
                self._part = "errata"
            case "signature" if self._part == "enacting":
                self._part = "attachments"
        titled = piece.landmark not in ("closing", "signature", "comment") or piece.text.isupper()
        prose: Literal["recital", "other"] = "recital" if self._part == "recitals" else "other"
        self._findings.assign([piece], "heading" if titled else prose)

    def _prose(self, piece: Piece, following: Piece | None) -> None:
        outer = any(count.series.startswith(_OUTER_SERIES) for count in piece.counts)
        if outer or self._outline.next_in(piece.counts):
            self._enter(piece)
        leads = following is not None and following.instruction is not None
        titles_next = leads and bool(piece.counts) and not (following and following.counts)
        announces = leads and piece.text.endswith(":")
        if announces and (subject := subject_of_heading(piece.sentence or piece.text)):
            self._enter(piece)
            self._open_frame(piece, subject.path, subject.instrument)
        elif titles_next or (is_heading(piece) and (leads or not self._is_suspect(piece))):
            return self._heading(piece)
        elif self._is_suspect(piece):
            reason = "it reads like an instruction, in a form that is not understood"
            self._open(piece, Instruction(problems=(reason,), introduces=piece.text.endswith(":")))
            return None
        elif self._is_orphan(piece):
            return self._findings.leave_unread(piece, "wording that no instruction introduces")
        recital = self._part in ("opening", "recitals", "explanation")
        return self._findings.assign([piece], "recital" if recital else "other")

    def _is_suspect(self, piece: Piece) -> bool:
        if self._part in ("recitals", "explanation") or piece.text.startswith(("Que", "(")):
            return False
        return piece.block.kind != "row" and looks_like_instruction(piece.sentence or piece.text)

    def _is_orphan(self, piece: Piece) -> bool:
        label = piece.label
        if self._part != "enacting" or label is None or label.kind not in ("numeral", "article"):
            return False
        # Where the instrument has items of its own, `1.1` may be one of them.
        return piece.quoted or label.name.count(".") > (self._last_enactment >= 0)

    def _heading(self, piece: Piece) -> None:
        self._findings.assign([piece], "heading")
        self._scope.read_heading(piece)
        self._deferred.read_heading(piece)
        if self._part == "enacting" and is_own_annex(piece):
            self._part = "attachments"

    def _enter(self, piece: Piece) -> None:
        self._scope.close_frame(self._series(piece))
        self._outline.enter(piece.counts)

    def _series(self, piece: Piece) -> str | None:
        count = self._outline.reading(piece.counts)
        return count.series if count else None

    def _open_frame(self, piece: Piece, path: Path, instrument: str | None) -> None:
        # An unnumbered sentence belongs to the item whose title it follows.
        self._scope.open_frame(self._series(piece) or self._outline.innermost, path, instrument)

    def _open(self, lead: Piece, instruction: Instruction) -> Passage:
        if self._part in ("opening", "explanation", "attachments") and instruction.changes:
            self._part = "enacting"
        changes = self._scope.place(instruction.changes, lead)
        self._passage = Passage(lead, instruction, changes, self._part == "recitals")
        if instruction.tail:
            struck = lead.block.unstruck
            unstruck = struck and struck.removeprefix(
                lead.block.text.removesuffix(instruction.tail)
            )
            tail = replace(lead.block, text=instruction.tail, unstruck=unstruck)
            self._passage.take(wording_piece(tail, instruction.tail))
        return self._passage

    def _close(self, following: Piece | None) -> None:
        passage, self._passage = self._passage, None
        if passage is None:
            return
        leaves = following is not None and bool(following.instruction or following.landmark)
        headings = trailing_headings(passage) if leaves else []
        frames = self._frames(passage, following)
        if _lacks_wording(passage) and (frames or defers_wording(passage)):
            self._deferred.add(passage)
            self._announce(passage, frames)
        else:
            self._done.append(passage)
        for heading in headings:
            self._heading(heading)

    def _frames(self, passage: Passage, following: Piece | None) -> bool:
        """Whether the instructions that follow are items of this one."""
        if following is None:
            return False
        if not (following.instruction or is_heading(following) or following.text.endswith(":")):
            return False
        if not any(change.action == "modify" for change in passage.changes):
            return False
        if passage.lead.counts and self._outline.next_in(following.counts):
            return False
        if not any(change.path for change in passage.changes):
            return True
        own = {count.series for count in passage.lead.counts}
        inner = {count.series for count in following.counts}
        holds_others = passage.changes[0].path[-1:] and passage.holds_articles
        return bool(holds_others or ((own or inner) and not inner & own))

    def _announce(self, passage: Passage, frames: bool) -> None:
        lead, changes = passage.lead, passage.changes
        self._findings.assign([lead], "recital" if passage.recited else "heading")
        if not passage.recited:
            self._findings.announced += [(lead, target_of(change.path)) for change in changes]
        if frames:
            shared = changes[0].path
            while any(change.path[: len(shared)] != shared for change in changes):
                shared = shared[:-1]
            self._open_frame(lead, shared, changes[0].instrument)


def _enactments(pieces: list[Piece]) -> list[int]:
    """Where an enacting part begins. A recital that tells of another `ACUERDA:` begins none."""
    found = [
        at for at, piece in enumerate(pieces) if piece.landmark == "enacts" and not piece.quoted
    ]
    return [at for at in found if at == found[-1] or not _is_recital(pieces[at])]


def _is_recital(piece: Piece) -> bool:
    return bool(piece.counts) or piece.text.startswith("Que")


def _is_plain_prose(piece: Piece) -> bool:
    return not (piece.instruction or piece.landmark or is_heading(piece))


def _lacks_wording(passage: Passage) -> bool:
    """Whether all that the instruction does depends on wording, and none follows it."""
    instruction = passage.instruction
    return (
        bool(passage.changes)
        and passage.is_empty
        and not (instruction.problems or instruction.repeals)
        and all(c.action in ("modify", "add") and c.words is None for c in passage.changes)
    )
