"""Chapter 1: how far each operating schedule reaches."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta

from dateutil.relativedelta import relativedelta

from reglamento.core.authoring import Decision, DomainError, rule

from ..calendario import en_hora_local

MESES_PROGRAMACION_ANUAL = 12  # 1.1, Programación Anual
DIAS_PROGRAMACION_SEMANAL = 7  # 1.1, Programación Semanal
HORAS_PREDESPACHO = 24  # 1.1, Programación Diaria o Predespacho


@dataclass(frozen=True, kw_only=True)
class HorizonteEnDias(Decision):
    ultimo_dia: date


@dataclass(frozen=True, kw_only=True)
class HorizonteEnHoras(Decision):
    fin: datetime
    """The first instant, in local time, that the schedule no longer covers."""


@rule("sv/robcp/1.1/programacion-anual")
def horizonte_programacion_anual(inicio: date) -> HorizonteEnDias:
    """The last day that an annual schedule covers."""
    if inicio.year == date.max.year:
        raise DomainError(f"got {inicio}, expected an earlier year", argument="inicio")
    # Counted from the first of the month, so that a start on 29 February loses no day.
    mes_final = inicio.replace(day=1) + relativedelta(months=MESES_PROGRAMACION_ANUAL)
    aniversario = mes_final + timedelta(days=inicio.day - 1)
    return HorizonteEnDias(
        ultimo_dia=aniversario - timedelta(days=1),
        motivo=f"El programa cubre {MESES_PROGRAMACION_ANUAL} meses, incluido el día de inicio.",
    )


@rule("sv/robcp/1.1/programacion-semanal")
def horizonte_programacion_semanal(inicio: datetime) -> HorizonteEnHoras:
    """When a weekly schedule runs out. A time with no zone is El Salvador's."""
    duracion = timedelta(days=DIAS_PROGRAMACION_SEMANAL)
    return _horizonte(inicio, duracion, f"{DIAS_PROGRAMACION_SEMANAL} días")


@rule("sv/robcp/1.1/programacion-diaria-o-predespacho")
def horizonte_predespacho(inicio: datetime) -> HorizonteEnHoras:
    """When a daily schedule runs out. A time with no zone is El Salvador's."""
    return _horizonte(inicio, timedelta(hours=HORAS_PREDESPACHO), f"{HORAS_PREDESPACHO} horas")


def _horizonte(inicio: datetime, duracion: timedelta, en_palabras: str) -> HorizonteEnHoras:
    return HorizonteEnHoras(
        fin=en_hora_local(inicio) + duracion,
        motivo=f"El programa cubre {en_palabras} desde la hora de inicio, en hora de El Salvador.",
    )
