"""Walk through an instrument, and part its instructions and their wording from all else."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

from reglamento.law.documents import read_label
from reglamento.law.documents.labels import lowered
from reglamento.law.reader.boundaries import ends_wording, is_heading, trailing_headings
from reglamento.law.reader.enumerators import Outline
from reglamento.law.reader.findings import Findings
from reglamento.law.reader.instructions import Instruction, read_location
from reglamento.law.reader.passages import Passage
from reglamento.law.reader.paths import Change, Path, Step, placed, target_of
from reglamento.law.reader.pieces import Piece, wording_piece
from reglamento.law.reader.suspicion import looks_like_instruction, subject_of_heading

Part = Literal["opening", "recitals", "explanation", "enacting", "attachments", "errata"]

_BARE_PAIR = Instruction((Change("modify", (), Step("", "")),), introduces=True)
_OWN_ANNEX = re.compile(r"modificacion|reforma|propuesta|\b(?:del acuerdo|de la resolucion)\b")
_AMENDMENTS_TITLE = re.compile(r"(?:propuesta de )?(?:modificacion|reforma)(?:e?s)? (?:al?|del?) ")
_POINTS_ELSEWHERE = re.compile(r"\b(?:en|conforme|segun|acuerdo)(?: \w+){0,2} anexo\b|adjunt")


class _Frame(NamedTuple):
    """An item such as `Modificar el Anexo 6 así:`, whose own items are the instructions."""

    series: str | None
    path: Path
    instrument: str | None


class Walk:
    def __init__(self, pieces: list[Piece], findings: Findings) -> None:
        self._pieces = pieces
        self._findings = findings
        enacts = [at for at, p in enumerate(pieces) if p.landmark == "enacts" and not p.quoted]
        self._last_enactment = enacts[-1] if enacts else -1
        self._part: Part = "recitals" if enacts else "opening"
        self._outline = Outline()
        self._annex: Path = ()
        self._annex_has_chapters = False
        self._under_heading = False
        self._frames: list[_Frame] = []
        self._passage: Passage | None = None
        self._done: list[Passage] = []

    def passages(self) -> list[Passage]:
        for at, piece in enumerate(self._pieces):
            following = self._pieces[at + 1] if at + 1 < len(self._pieces) else None
            if following and following.cue == "old":
                self._read_as_location(piece)
            if piece.cue:
                self._cue(piece)
            elif self._passage and not ends_wording(self._passage, piece, following, self._outline):
                self._passage.take(piece)
            else:
                self._close(piece)
                self._outside(piece, following, at)
        self._close(None)
        return self._done

    def _read_as_location(self, piece: Piece) -> None:
        first = self._passage and self._passage.cues and not self._passage.pairs[-1].current
        if piece.instruction or piece.cue or piece.quoted or first or self._part == "errata":
            return
        bare = piece.label is not None and not piece.sentence
        sentence = piece.text if bare else piece.sentence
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
            for heading in trailing_headings(passage):
                self._close(cue)
                self._heading(heading)
            modifies = any(change.action == "modify" for change in passage.changes)
            if not (passage.cues or passage.is_empty) or (passage.changes and not modifies):
                self._close(cue)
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
        self._frames.clear()
        match piece.landmark:
            case "enacts":
                self._part, self._annex, self._outline = "enacting", (), Outline()
            case "recitals" if at < self._last_enactment:
                self._part = "recitals"
            case "recitals" | "explanation" if at > self._last_enactment:
                self._part = "explanation"
            case "errata" if self._done:
                self._part = "errata"
            case "signature" if self._part == "enacting":
                self._part = "attachments"
        titled = piece.landmark not in ("closing", "signature") or piece.text.isupper()
        prose = "recital" if self._part == "recitals" else "other"
        self._findings.assign([piece], "heading" if titled else prose)

    def _prose(self, piece: Piece, following: Piece | None) -> None:
        if any(count.series.startswith(("art", "ord", "upper roman")) for count in piece.counts):
            self._enter(piece)
        elif self._outline.next_in(piece.counts):
            self._enter(piece)
        leads = bool(following and following.instruction)
        titles = leads and bool(piece.counts) and not (following and following.counts)
        if leads and piece.text.endswith(":") and (subject := subject_of_heading(piece.text)):
            self._push_frame(piece, subject.path, subject.instrument)
        elif is_heading(piece) and (leads or not self._is_suspect(piece)):
            self._heading(piece)
            return
        elif not titles and self._is_suspect(piece):
            reason = "it reads like an instruction, in a form that is not understood"
            self._open(piece, Instruction(problems=(reason,), introduces=piece.text.endswith(":")))
            return
        elif self._part == "enacting" and not titles and self._is_orphan(piece):
            self._findings.leave_unread(piece, "wording that no instruction introduces")
            return
        recital = self._part in ("opening", "recitals", "explanation")
        self._findings.assign([piece], "heading" if titles else "recital" if recital else "other")

    def _is_suspect(self, piece: Piece) -> bool:
        if self._part in ("recitals", "explanation") or piece.text.startswith(("Que", "(")):
            return False
        return piece.block.kind != "row" and looks_like_instruction(piece.sentence or piece.text)

    def _is_orphan(self, piece: Piece) -> bool:
        if piece.label is None or piece.label.kind not in ("numeral", "article"):
            return False
        return piece.quoted or piece.label.name.count(".") > (self._last_enactment >= 0)

    def _heading(self, piece: Piece) -> None:
        """Note the annex of the amended regulation that the next instructions are in."""
        self._findings.assign([piece], "heading")
        label, title = piece.label, lowered(piece.text)
        if label and label.kind == "annex":
            own = _OWN_ANNEX.search(title) or not (label.rest or label.name[-1].isdigit())
            if own and self._part == "enacting":
                self._part = "attachments"
            named = subject_of_heading(piece.text)
            self._set_annex(named.path if named else () if own else (Step("annex", label.name),))
        elif _AMENDMENTS_TITLE.match(lowered(piece.sentence or piece.text)) and not (
            label and label.kind == "article"
        ):
            named = subject_of_heading(piece.text)
            self._set_annex(named.path if named else ())
        elif label and label.kind in ("numeral", "division"):
            self._annex_has_chapters |= self._under_heading
            if not self._annex_has_chapters:
                self._annex = ()

    def _set_annex(self, path: Path) -> None:
        self._annex = tuple(step for step in path if step.kind == "annex")
        self._annex_has_chapters, self._under_heading = False, True
        self._frames.clear()

    def _enter(self, piece: Piece) -> None:
        series = self._series(piece)
        while series and any(frame.series == series for frame in self._frames):
            self._frames.pop()
        self._outline.enter(piece.counts)

    def _series(self, piece: Piece) -> str | None:
        count = self._outline.reading(piece.counts)
        return count.series if count else None

    def _push_frame(self, piece: Piece, path: Path, instrument: str | None) -> None:
        # An unnumbered sentence belongs to the item whose title it follows.
        series = self._series(piece) or self._outline.innermost
        self._frames = [frame for frame in self._frames if frame.series not in (None, series)]
        self._frames.append(_Frame(series, path, instrument))

    def _open(self, lead: Piece, instruction: Instruction) -> Passage:
        if self._part in ("opening", "explanation", "attachments") and instruction.changes:
            self._part = "enacting"
        self._under_heading = False
        changes = tuple(self._placed(instruction.changes))
        self._passage = Passage(lead, instruction, changes, self._part == "recitals")
        if instruction.tail:
            tail = replace(lead.block, text=instruction.tail, unstruck=None)
            self._passage.take(wording_piece(tail, instruction.tail))
        return self._passage

    def _placed(self, changes: tuple[Change, ...]) -> Iterator[Change]:
        frame = self._frames[-1] if self._frames else _Frame(None, (), None)
        scope = placed(frame.path, self._annex)
        for change in changes:
            path = placed(change.path, scope)
            if change.listed and not change.path and change.listed.kind != "paragraph":
                path = placed((Step(change.listed.kind or "numeral", ""),), scope)[:-1]
            yield replace(change, path=path, instrument=change.instrument or frame.instrument)

    def _close(self, following: Piece | None) -> None:
        passage, self._passage = self._passage, None
        if passage is None:
            return
        if following and following.instruction:
            headings = trailing_headings(passage)
        else:
            headings = []
        if self._only_announces(passage, following):
            self._announce(passage, following)
        else:
            self._done.append(passage)
        for heading in headings:
            self._heading(heading)

    def _only_announces(self, passage: Passage, following: Piece | None) -> bool:
        changes = passage.changes
        if not changes or not passage.is_empty or passage.instruction.problems:
            return False
        if passage.instruction.repeals or any(c.action == "renumber" or c.words for c in changes):
            return False
        if all(change.action == "delete" for change in changes):
            return False
        elsewhere = _POINTS_ELSEWHERE.search(lowered(passage.lead.text[-300:]))
        return (
            self._frames_next(passage, following)
            or bool(elsewhere)
            or not (passage.instruction.introduces or any(c.action == "delete" for c in changes))
        )

    def _frames_next(self, passage: Passage, following: Piece | None) -> bool:
        if following is None or not (following.instruction or is_heading(following)):
            return False
        if not any(change.action == "modify" for change in passage.changes):
            return False
        if not any(change.path for change in passage.changes):
            return not passage.lead.counts or not self._outline.next_in(following.counts)
        own = {count.series for count in passage.lead.counts}
        inner = {count.series for count in following.counts}
        unnumbered_items = not inner and len(passage.changes) == 1 and bool(own)
        return unnumbered_items or bool(
            inner and not inner & own and not self._outline.next_in(following.counts)
        )

    def _announce(self, passage: Passage, following: Piece | None) -> None:
        lead, changes = passage.lead, passage.changes
        self._findings.assign([lead], "recital" if passage.recited else "heading")
        if not passage.recited:
            self._findings.announced += [(lead, target_of(change.path)) for change in changes]
        if self._frames_next(passage, following):
            shared = changes[0].path
            while any(change.path[: len(shared)] != shared for change in changes):
                shared = shared[:-1]
            self._push_frame(lead, shared, changes[0].instrument)
