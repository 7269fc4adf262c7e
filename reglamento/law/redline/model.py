"""What a comparison of two wordings holds."""

from dataclasses import dataclass
from itertools import groupby
from typing import Literal, TypeAlias

Mark = Literal["kept", "deleted", "inserted"]
Kind = Literal["paragraph", "row", "formula"]
Lacking = Literal["before", "after", "both"]

SPANISH_NOTICES: dict[Lacking, str] = {
    "before": "La redacción anterior no está en las fuentes, por lo que no hay comparación.",
    "after": "La redacción nueva no está en las fuentes; se muestra la anterior.",
    "both": "La redacción no está en las fuentes.",
}


@dataclass(frozen=True)
class Segment:
    mark: Mark
    text: str


Cell: TypeAlias = tuple[Segment, ...]


@dataclass(frozen=True)
class Block:
    """A paragraph or a formula, which has one cell, or a table row, which has one per column."""

    kind: Kind
    cells: tuple[Cell, ...]

    @property
    def marks(self) -> set[Mark]:
        return {segment.mark for cell in self.cells for segment in cell}

    @property
    def whole_mark(self) -> Mark:
        """`deleted` or `inserted` if all of the block is, else `kept`."""
        return self.marks.pop() if len(self.marks) == 1 else "kept"


@dataclass(frozen=True)
class Redline:
    blocks: tuple[Block, ...]
    lacking: Lacking | None = None
    """The side that is not in the sources. The blocks then show the other side, unmarked."""

    @property
    def changed(self) -> bool:
        return any(block.marks - {"kept"} for block in self.blocks)

    def runs(self) -> list[tuple[Kind, list[Block]]]:
        """Neighbouring blocks of one kind, so that a run of rows is a table."""
        return [(kind, list(run)) for kind, run in groupby(self.blocks, lambda block: block.kind)]
