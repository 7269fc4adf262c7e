"""An instruction together with the wording that follows it."""

from dataclasses import dataclass, field
from functools import cached_property

from reglamento.law.documents import Label
from reglamento.law.reader.enumerators import Outline
from reglamento.law.reader.instructions import Instruction
from reglamento.law.reader.paths import Change, Step, names, outer_numerals
from reglamento.law.reader.pieces import Piece


@dataclass
class Pair:
    """New wording, and the earlier wording if the instrument sets it alongside."""

    cue: Piece | None = None
    old: list[Piece] = field(default_factory=list)
    new: list[Piece] = field(default_factory=list)
    in_old: bool = False

    @property
    def current(self) -> list[Piece]:
        return self.old if self.in_old else self.new


@dataclass
class Passage:
    lead: Piece
    instruction: Instruction
    changes: tuple[Change, ...]
    """The instruction's, placed in the annex or provision that it stands under."""
    recited: bool
    pairs: list[Pair] = field(default_factory=lambda: [Pair()])
    cues: list[Piece] = field(default_factory=list)
    lists: Outline = field(default_factory=Outline)
    """The lists inside the wording."""
    seen: set[tuple[str, str]] = field(default_factory=set)

    @property
    def wording(self) -> list[Piece]:
        return [piece for pair in self.pairs for piece in (*pair.old, *pair.new)]

    @property
    def is_empty(self) -> bool:
        return not (self.cues or self.pairs[0].new)

    @cached_property
    def steps(self) -> set[Step]:
        return {step for change in self.changes for step in change.path}

    @cached_property
    def listed_kinds(self) -> set[str]:
        return {change.listed.kind for change in self.changes if change.listed}

    @cached_property
    def holds_articles(self) -> bool:
        ends = {change.path[-1].kind for change in self.changes if change.path}
        return bool(ends & {"book", "annex", "division"})

    def take(self, piece: Piece) -> None:
        self.pairs[-1].current.append(piece)
        self.lists.enter(piece.counts)
        if piece.label:
            self.seen.add(piece.label[:2])

    def take_cue(self, cue: Piece) -> None:
        pair = self.pairs[-1]
        if cue.cue == "old" and (pair.old or pair.new):
            self.pairs.append(pair := Pair())
        elif cue.cue == "new" and not pair.in_old and pair.new:
            if pair.old:
                self.pairs.append(pair := Pair())
            else:
                pair.old, pair.new = pair.new, []
        pair.cue, pair.in_old = pair.cue or cue, cue.cue == "old"
        self.cues.append(cue)
        self.lists, self.seen = Outline(), set()

    def awaits(self, label: Label | None) -> bool:
        """Whether the label is of a provision that the instruction names, and has not come yet."""
        if label is None or label[:2] in self.seen:
            return False
        if label.kind == "ordinal":
            return any(names(label, step) for step in self.steps)
        return Step(label.kind, label.name) in self.steps

    def covers(self, label: Label | None) -> bool:
        """Whether the label is of a numeral under one that the instruction names."""
        return label is not None and not self.steps.isdisjoint(outer_numerals(Step(*label[:2])))
