"""Months of the calendar year, from the numbers that name them."""

from calendar import monthrange
from datetime import date

from reglamento.core.authoring import DomainError

MESES_DEL_ANIO = 12


def fin_de_mes(anio: int, mes: int) -> date:
    exigir_de_uno_a(date.max.year, anio, "anio")
    exigir_de_uno_a(MESES_DEL_ANIO, mes, "mes")
    _, dias = monthrange(anio, mes)
    return date(anio, mes, dias)


def exigir_de_uno_a(ultimo: int, numero: int, argumento: str) -> None:
    if not 1 <= numero <= ultimo:
        raise DomainError(f"got {numero}, expected a number from 1 to {ultimo}", argument=argumento)
