"""Periods in days or in business days, and how they are counted."""

from dataclasses import dataclass
from datetime import date, timedelta

from reglamento.core.authoring import Calendar


@dataclass(frozen=True)
class Lapso:
    """The day that it starts from never counts. Plain days end where they fall, holiday or not."""

    dias: int
    habiles: bool = False

    def __str__(self) -> str:
        if self.dias == 1:
            return "1 día hábil" if self.habiles else "1 día calendario"
        return f"{self.dias} días {'hábiles' if self.habiles else 'calendario'}"

    def despues_de(self, dia: date, calendario: Calendar) -> date:
        return calendario.after(dia, self.dias) if self.habiles else dia + timedelta(self.dias)

    def antes_de(self, dia: date, calendario: Calendar) -> date:
        return calendario.before(dia, self.dias) if self.habiles else dia - timedelta(self.dias)
