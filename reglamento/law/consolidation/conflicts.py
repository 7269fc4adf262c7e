"""An instruction that does not fit the text that it amends."""

from collections.abc import Sequence
from dataclasses import dataclass
from textwrap import indent

from reglamento.core.errors import ReglamentoError


@dataclass(frozen=True)
class Conflict:
    instrument: str
    target: str
    line: int
    reason: str
    found: str | None
    """What the regulation says there, if anything."""
    given: str | None
    """What the instrument says: the wording that it expects to find, or else its new one."""

    def __str__(self) -> str:
        found, given = (indent(text or "(nothing)", "    ") for text in (self.found, self.given))
        return (
            f"{self.instrument}, line {self.line}: {self.target}: {self.reason}\n"
            f"  The regulation has:\n{found}\n  The instrument has:\n{given}"
        )


class ConflictError(ReglamentoError):
    """An instrument cannot be applied. Holds every conflict in it."""

    def __init__(self, conflicts: Sequence[Conflict]) -> None:
        super().__init__("\n".join(f"conflict: {conflict}" for conflict in conflicts))
        self.conflicts = tuple(conflicts)


class MisfitError(Exception):
    """Raised where the wording is compared, and made a `Conflict` where the operation is known."""
