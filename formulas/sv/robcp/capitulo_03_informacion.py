"""Chapter 3: when the UT's reports are due."""

from calendar import monthrange
from datetime import date

from reglamento.core.authoring import Calendar, Deadline, DomainError, rule, with_weekday

from ..calendario import EL_SALVADOR

DIAS_HABILES_INFORME_MENSUAL = 15  # 3.5.2
DIAS_HABILES_INFORME_TRIMESTRAL = 15  # 3.5.3
DIAS_HABILES_INFORME_ANUAL = 30  # 3.5.3

_MESES_DEL_ANIO = 12
_MESES_DEL_TRIMESTRE = 3


@rule("sv/robcp/3.5.2")
def plazo_informe_mensual(anio: int, mes: int, calendario: Calendar = EL_SALVADOR) -> Deadline:
    """The last day to publish a month's statistical report and send it to SIGET."""
    _exigir_de_uno_a(_MESES_DEL_ANIO, mes, "mes")
    return _plazo("mes", _fin_de_mes(anio, mes), DIAS_HABILES_INFORME_MENSUAL, calendario)


@rule("sv/robcp/3.5.3")
def plazo_informe_trimestral(
    anio: int, trimestre: int, calendario: Calendar = EL_SALVADOR
) -> Deadline:
    """The last day to publish a calendar quarter's report and send it to SIGET."""
    _exigir_de_uno_a(_MESES_DEL_ANIO // _MESES_DEL_TRIMESTRE, trimestre, "trimestre")
    cierre = _fin_de_mes(anio, trimestre * _MESES_DEL_TRIMESTRE)
    return _plazo("trimestre", cierre, DIAS_HABILES_INFORME_TRIMESTRAL, calendario)


@rule("sv/robcp/3.5.3")
def plazo_informe_anual(anio: int, calendario: Calendar = EL_SALVADOR) -> Deadline:
    """The last day to publish a calendar year's report and send it to SIGET."""
    cierre = _fin_de_mes(anio, _MESES_DEL_ANIO)
    return _plazo("año", cierre, DIAS_HABILES_INFORME_ANUAL, calendario)


def _plazo(periodo: str, cierre: date, dias_habiles: int, calendario: Calendar) -> Deadline:
    vence = calendario.after(cierre, dias_habiles)
    return Deadline(
        vence=vence,
        motivo=f"El {periodo} termina el {with_weekday(cierre)}. Los {dias_habiles} días hábiles "
        f"se cuentan desde el día siguiente y se cumplen el {with_weekday(vence)}.",
    )


def _fin_de_mes(anio: int, mes: int) -> date:
    _exigir_de_uno_a(date.max.year, anio, "anio")
    _, dias = monthrange(anio, mes)
    return date(anio, mes, dias)


def _exigir_de_uno_a(ultimo: int, numero: int, argumento: str) -> None:
    if not 1 <= numero <= ultimo:
        raise DomainError(f"got {numero}, expected a number from 1 to {ultimo}", argument=argumento)
