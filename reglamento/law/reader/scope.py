"""What headings and enclosing items say about where the next instructions fall."""

import re
from dataclasses import replace
from typing import NamedTuple

from reglamento.law.documents.labels import lowered
from reglamento.law.reader.paths import Change, Path, Step, placed
from reglamento.law.reader.pieces import Piece
from reglamento.law.reader.suspicion import subject_of_heading

_OWN_ANNEX = re.compile(r"modificacion|reforma|propuesta|\b(?:del acuerdo|de la resolucion)\b")
_BODY = re.compile(r"\bdel cuerpo (?:principal|del reglamento)")
_AMENDMENTS_TITLE = re.compile(r"(?:propuesta de )?(?:modificacion|reforma)(?:e?s)? (?:al?|del?) ")


class _Frame(NamedTuple):
    """An item such as `Modificar el Anexo 6 así:`, whose own items are the instructions."""

    series: str | None
    path: Path
    instrument: str | None


def is_own_annex(heading: Piece) -> bool:
    """Whether it heads an annex of the instrument, and not one of the amended regulation."""
    label = heading.label
    if label is None or label.kind != "annex":
        return False
    return bool(_OWN_ANNEX.search(lowered(heading.text))) or not (
        label.rest or label.name[-1].isdigit()
    )


class Scope:
    def __init__(self) -> None:
        self._book: Path = ()
        self._annex: Path = ()
        self._annex_has_chapters = False
        self._annex_is_new = False
        self._frames: list[_Frame] = []

    def place(self, changes: tuple[Change, ...], lead: Piece) -> tuple[Change, ...]:
        self._annex_is_new = False
        frame = self._frames[-1] if self._frames else _Frame(None, (), None)
        in_body = _BODY.search(lowered(lead.text[:400]))
        scope = () if in_body else placed(frame.path, self._book + self._annex)
        return tuple(
            replace(
                change,
                path=_path_in(scope, change),
                instrument=change.instrument or frame.instrument,
            )
            for change in changes
        )

    def read_heading(self, heading: Piece) -> None:
        kind = heading.label.kind if heading.label else None
        titled = _AMENDMENTS_TITLE.match(lowered(heading.sentence or heading.text))
        if heading.label and kind == "book":
            self.start_section((Step("book", heading.label.name),))
        elif heading.label and kind == "annex" and not is_own_annex(heading):
            self.start_section((*self._book, Step("annex", heading.label.name)))
        elif kind == "annex" or (titled and kind != "article"):
            subject = subject_of_heading(heading.text)
            self.start_section(subject.path if subject else ())
        elif kind in ("numeral", "division"):
            # A chapter right under an annex heading is the annex's. Any other is the body's.
            self._annex_has_chapters |= self._annex_is_new
            if not self._annex_has_chapters:
                self._annex = ()

    def start_section(self, path: Path = ()) -> None:
        self._book = tuple(step for step in path if step.kind == "book")
        self._annex = tuple(step for step in path if step.kind == "annex")
        self._annex_has_chapters, self._annex_is_new = False, True
        self._frames.clear()

    def open_frame(self, series: str | None, path: Path, instrument: str | None) -> None:
        self._frames = [frame for frame in self._frames if frame.series not in (None, series)]
        self._frames.append(_Frame(series, path, instrument))

    def close_frame(self, series: str | None) -> None:
        """The next item of a series ends the frame that the last one opened."""
        while series and any(frame.series == series for frame in self._frames):
            self._frames.pop()


def _path_in(scope: Path, change: Change) -> Path:
    if change.listed and not change.path and change.listed.kind != "paragraph":
        return placed((Step(change.listed.kind or "numeral", ""),), scope)[:-1]
    return placed(change.path, scope)
