"""Share the wording that follows an instruction among the provisions that it names."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from reglamento.core.text import slug
from reglamento.law.documents import read_definition
from reglamento.law.documents.labels import NUMBER_SIGN, lowered
from reglamento.law.documents.numbers import ROMAN_VALUES
from reglamento.law.reader.paths import RANK, Path, Step, is_under, names
from reglamento.law.reader.pieces import Piece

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
    unlabelled = [path for path in paths if path not in shares.given]
    if len(paths) == 1 == len(unlabelled):
        return _Sharing(wording, paths).run(paths[0])
    if unlabelled and shares.loose and all(path[-1] == paths[0][-1] for path in paths):
        if paths[0][-1].kind == "item":
            return Shares(dict.fromkeys(paths, shares.loose))
    return shares


def is_sibling(step: Step, current: Step, piece: Piece, *, listed: bool = False) -> bool:
    """Whether `step` begins another provision, and not an item of the one at `current`."""
    if step.kind == current.kind == "numeral":
        if is_under(step, current) or piece.label is None:
            return False
        if "." not in step.name:
            return listed and "." not in current.name
        return piece.label.rest[:1].isupper() or (listed and not piece.label.rest)
    if step.kind == current.kind == "literal":
        follows = len(current.name) == 1 and step.name == chr(ord(current.name) + 1)
        sub_item = step.name in ROMAN_VALUES and step.name != "l" and not follows
        return not sub_item and "." not in step.name
    if step.kind == "numeral" and RANK[current.kind] < RANK["exhibit"]:
        return "." in step.name and bool(piece.label and piece.label.rest[:1].isupper())
    if current.kind in ("annex", "division", "exhibit"):
        return step.kind == current.kind
    return step.kind == current.kind or (step.kind == "article" and RANK[current.kind] < 6)


class _Sharing:
    def __init__(self, wording: list[Piece], paths: list[Path]) -> None:
        self._wording = wording
        self._shares = Shares()
        self._paths = set(paths)
        self._waiting: dict[str, list[Path]] = defaultdict(list)
        for path in paths:
            self._waiting[_key(path[-1].name, path[-1].kind)].append(path)
        self._holders = {step for path in paths for step in _holders(path)}
        self._kinds = {path[-1].kind for path in paths}
        self._context: dict[str, str] = {}
        self._current: Path | None = None
        self._sink = self._shares.loose
        self._framed = False

    def run(self, unlabelled: Path | None) -> Shares:
        """With `unlabelled`, that provision's wording starts without its label."""
        for piece in self._wording:
            label = self._label(piece)
            if label and (path := self._named_by(label)):
                self._start(path, label)
            elif label and self._is_holder(label):
                self._enter_holder(label)
            elif label and self._is_stray(label, piece, unlabelled):
                self._current = None
                self._shares.strays.append(sink := [])
                self._sink = sink
            elif unlabelled and self._sink is self._shares.loose and not piece.is_elision:
                self._start(unlabelled, None)
            self._framed |= piece.is_elision and self._current is None
            self._sink.append(piece)
        if self._framed:
            self._drop_closing_elisions()
        self._shares.loose = [piece for piece in self._shares.loose if not piece.is_elision]
        return self._shares

    def _label(self, piece: Piece) -> Step | None:
        """The provision that the piece opens, as far as its own words show."""
        label = piece.label or (
            read_definition(piece.text) if "definition" in self._kinds else None
        )
        if label:
            return Step(label.kind, label.name)
        title = _EXHIBIT_TITLE.match(lowered(piece.text[:80])) if "exhibit" in self._kinds else None
        return title and Step("exhibit", slug(f"{title[1]} {title[2]}"))

    def _named_by(self, label: Step) -> Path | None:
        waiting = self._waiting.get(_key(label.name, label.kind), [])
        path = next((path for path in waiting if names(label, path[-1]) and self._fits(path)), None)
        if path:
            waiting.remove(path)
        return path

    def _fits(self, path: Path) -> bool:
        """Whether the wording has come to the provision that holds `path`."""
        if any(self._context.get(step.kind, step.name) != step.name for step in path[:-1]):
            return False
        current = self._current
        if current is None or path[: len(current)] == current:
            return True
        return RANK[current[-1].kind] <= RANK[path[-1].kind] or len(path) == 1

    def _start(self, path: Path, label: Step | None) -> None:
        self._current = path
        self._sink = self._shares.given[path] = []
        if label:
            self._note(label)

    def _is_holder(self, label: Step) -> bool:
        if label.kind == "ordinal":
            return any(names(label, holder) for holder in self._holders)
        is_item = label.kind == "numeral" and "." not in label.name and self._current is not None
        return label in self._holders and not is_item

    def _enter_holder(self, label: Step) -> None:
        self._current, self._sink, self._framed = None, [], True
        self._note(label)

    def _note(self, label: Step) -> None:
        if label.kind in ("article", "annex"):
            self._context.pop("numeral", None)
        if label.kind in ("article", "annex") or (label.kind == "numeral" and "." in label.name):
            self._context[label.kind] = label.name

    def _is_stray(self, step: Step, piece: Piece, unlabelled: Path | None) -> bool:
        if self._current:
            return is_sibling(step, self._current[-1], piece)
        if unlabelled and not self._shares.given:
            return is_sibling(step, unlabelled[-1], piece, listed=True)
        return any(is_sibling(step, path[-1], piece) for path in list(self._paths)[:1])

    def _drop_closing_elisions(self) -> None:
        """In `Artículo 4 (...) b) texto (...)`, the last elision is the article's, not b's."""
        for path, pieces in self._shares.given.items():
            inner = any(step in self._holders for step in _holders(path))
            if inner and sum(piece.is_elision for piece in pieces) == 1 and pieces[-1].is_elision:
                if path[-1] not in self._holders:
                    pieces.pop()


def _key(name: str, kind: str) -> str:
    return name.rpartition("-")[2] if kind == "disposition" else name


def _holders(path: Path) -> list[Step]:
    """The provisions whose headings may be repeated above the one at `path`."""
    parts = path[-1].name.split(".") if path[-1].kind == "numeral" else []
    outer = [Step("numeral", ".".join(parts[:depth])) for depth in range(1, len(parts))]
    if len(parts) > 1:
        outer.append(Step("article", f"articulo-{parts[0]}"))
    return [*path[:-1], *outer]
