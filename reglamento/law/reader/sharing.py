"""Share the wording that follows an instruction among the provisions that it names."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from reglamento.core.text import slug
from reglamento.law.documents import read_definition
from reglamento.law.documents.labels import NUMBER_SIGN, lowered
from reglamento.law.reader.paths import RANK, Path, Step, names, outer_numerals
from reglamento.law.reader.pieces import Piece
from reglamento.law.reader.siblings import Provision

_EXHIBIT_TITLE = re.compile(
    rf"(formato|formulario|tabla|cuadro|grafico|figura):? {NUMBER_SIGN}([\w-]+)(?:$| ?[.:–-])"
)


@dataclass
class Shares:
    given: dict[Path, list[Piece]] = field(default_factory=dict)
    strays: list[list[Piece]] = field(default_factory=list)
    """The wording of provisions that the instruction does not name."""
    loose: list[Piece] = field(default_factory=list)
    """What comes before any provision."""


def share(wording: list[Piece], paths: list[Path]) -> Shares:
    """Each provision gets what runs from its label to the next provision's."""
    shares = _Sharing(wording, paths).run(None)
    if shares.given:
        return shares
    if len(paths) == 1:
        return _Sharing(wording, paths).run(paths[0])
    # One text may serve for the same footnote of several forms.
    if shares.loose and len({path[-1] for path in paths}) == 1 and paths[0][-1].kind == "item":
        return Shares(dict.fromkeys(paths, shares.loose))
    return shares


class _Sharing:
    def __init__(self, wording: list[Piece], paths: list[Path]) -> None:
        self._wording = wording
        self._shares = Shares()
        self._waiting: dict[str, list[Path]] = defaultdict(list)
        for path in paths:
            self._waiting[_key(path[-1])].append(path)
        self._holders = {step for path in paths for step in _holders(path)}
        self._holder_keys = {_key(step): step for step in self._holders}
        self._kinds = {path[-1].kind: path[-1] for path in paths}
        self._context: dict[str, str] = {}
        self._current: Path = ()
        self._provision: Provision | None = None
        self._sink = self._shares.loose
        self._framed = False

    def run(self, unlabelled: Path | None) -> Shares:
        """With `unlabelled`, that provision's wording starts without its label."""
        for piece in self._wording:
            step = self._step(piece)
            if step and (path := self._named_by(step)):
                self._start(path, self._shares.given.setdefault(path, []), step)
            elif step and self._is_holder(step):
                self._start((), [], step)
                self._framed = True
            elif step and self._is_stray(step, piece):
                self._shares.strays.append([])
                self._start((), self._shares.strays[-1], step)
            elif unlabelled and self._sink is self._shares.loose and not piece.is_elision:
                self._start(unlabelled, self._shares.given.setdefault(unlabelled, []), None)
            if step and self._provision and self._sink:
                self._provision.note_item(step)
            self._framed |= piece.is_elision and not self._current
            self._sink.append(piece)
        if self._framed:
            self._drop_closing_elisions()
        self._shares.loose = [piece for piece in self._shares.loose if not piece.is_elision]
        return self._shares

    def _step(self, piece: Piece) -> Step | None:
        """The provision that the piece opens, as far as its own words show."""
        if label := piece.label:
            return Step(label.kind, label.name)
        if "definition" in self._kinds and (term := read_definition(piece.text)):
            return Step(term.kind, term.name)
        if "exhibit" in self._kinds and (title := _EXHIBIT_TITLE.match(lowered(piece.text[:80]))):
            return Step("exhibit", slug(f"{title[1]} {title[2]}"))
        return None

    def _named_by(self, step: Step) -> Path | None:
        waiting = self._waiting.get(_key(step), [])
        path = next((path for path in waiting if names(step, path[-1]) and self._fits(path)), None)
        if path:
            waiting.remove(path)
        return path

    def _fits(self, path: Path) -> bool:
        """Whether a label that matches is `path`'s, and not an item of another provision."""
        current, step = self._current, path[-1]
        if current and current == path[: len(current)]:
            return True
        if self._provision and current and RANK[current[-1].kind] > RANK[step.kind]:
            if step.kind == "literal" and current[-1].kind == "numeral":
                return not self._provision.continues_list(step)
            if step.kind == "proviso":
                return len(path) > 1 and path[:-1] == current[:-1]
            return len(path) == 1 and "." in step.name
        return all(self._context.get(outer.kind, outer.name) == outer.name for outer in path[:-1])

    def _start(self, path: Path, sink: list[Piece], label: Step | None) -> None:
        self._current, self._sink = path, sink
        self._provision = Provision(path[-1]) if path else None
        if label and label.kind in ("article", "annex"):
            self._context.pop("numeral", None)
        if label and (label.kind in ("article", "annex") or "." in label.name):
            self._context[label.kind] = label.name

    def _is_holder(self, step: Step) -> bool:
        if step.kind == "ordinal":
            return step.name in self._holder_keys and names(step, self._holder_keys[step.name])
        is_item = self._provision is not None and self._provision.continues_list(step)
        return step in self._holders and not is_item

    def _is_stray(self, step: Step, piece: Piece) -> bool:
        if self._provision:
            return self._provision.ends_at(step, piece)
        awaited = self._kinds.get(step.kind)
        if awaited is None or step.kind in ("definition", "exhibit"):
            return False
        plain = step.kind == "numeral" and "." not in step.name + awaited.name
        return plain or Provision(awaited).ends_at(step, piece)

    def _drop_closing_elisions(self) -> None:
        """In `Artículo 4 (...) b) texto (...)`, the last elision is the article's, not b's."""
        for path, pieces in self._shares.given.items():
            only = sum(piece.is_elision for piece in pieces) == 1
            if only and pieces[-1].is_elision and _holders(path) and path[-1] not in self._holders:
                pieces.pop()


def _key(step: Step) -> str:
    return step.name.rpartition("-")[2] if step.kind == "disposition" else step.name


def _holders(path: Path) -> list[Step]:
    """The provisions whose headings may be repeated above the one at `path`."""
    outer = outer_numerals(path[-1])
    return [*path[:-1], *outer, *(Step("article", f"articulo-{top.name}") for top in outer[:1])]
