"""What falls due on a day, in a shape that can be exported as a calendar."""

from dataclasses import dataclass
from datetime import date

from reglamento.core.results import Decision, as_spanish


@dataclass(frozen=True, kw_only=True)
class Event:
    clave: str
    """Tells the duty from the provision's others, and stays the same if its date moves."""
    cuando: date
    """A whole day, or a `datetime` with its time zone."""
    actor: str
    """Who has to act."""
    titulo: str
    provision: str
    otros_actores: tuple[str, ...] = ()
    """Who else has a duty in it."""
    diario: bool = False
    """Whether it comes back day after day under the same `clave`."""

    def __str__(self) -> str:
        return f"{as_spanish(self.cuando)} ({self.actor}) {self.titulo}"

    @property
    def actores(self) -> tuple[str, ...]:
        return (self.actor, *self.otros_actores)


@dataclass(frozen=True, kw_only=True)
class Agenda(Decision):
    """The events of one day, in order.

    A rule that returns it takes the day and, if it counts business days, a `Calendar` with a
    default. `reglamento calendar` finds such rules by this result.
    """

    eventos: tuple[Event, ...]
