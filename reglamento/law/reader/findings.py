"""What the reading has found so far."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from reglamento.law.operations import Operation, Remark, Repeal, Role
from reglamento.law.reader.pieces import Piece


@dataclass
class Findings:
    operations: list[Operation] = field(default_factory=list)
    recited: list[Operation] = field(default_factory=list)
    repeals: list[Repeal] = field(default_factory=list)
    unread: list[Remark] = field(default_factory=list)
    warnings: list[Remark] = field(default_factory=list)
    announced: list[tuple[Piece, str]] = field(default_factory=list)
    """Targets that another instruction has to give, or an empty one if any will do."""
    roles: dict[int, Role] = field(default_factory=dict)

    def assign(self, pieces: Iterable[Piece], role: Role) -> None:
        """Give lines their role. Where a line has several pieces, the weightier role stays."""
        for piece in pieces:
            for line in piece.block.lines:
                if role == "unread" or self.roles.get(line) not in ("unread", "operation"):
                    self.roles[line] = role

    def warn(self, piece: Piece, reason: str) -> None:
        self.warnings.append(Remark(piece.line, piece.block.text, reason))

    def leave_unread(self, piece: Piece, reason: str, wording: Iterable[Piece] = ()) -> None:
        self.unread.append(Remark(piece.line, piece.block.text, reason))
        self.assign([piece, *wording], "unread")
