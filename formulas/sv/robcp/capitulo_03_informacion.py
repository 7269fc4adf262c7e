"""Chapter 3: when the UT's reports are due."""

from datetime import date

from reglamento.core.authoring import Calendar, Deadline, rule, with_weekday

from ...periodos import MESES_DEL_ANIO, exigir_de_uno_a, fin_de_mes
from ..calendario import EL_SALVADOR

DIAS_HABILES_INFORME_MENSUAL = 15  # 3.5.2
DIAS_HABILES_INFORME_TRIMESTRAL = 15  # 3.5.3
DIAS_HABILES_INFORME_ANUAL = 30  # 3.5.3

_MESES_DEL_TRIMESTRE = 3
TRIMESTRES_DEL_ANIO = MESES_DEL_ANIO // _MESES_DEL_TRIMESTRE


@rule("sv/robcp/3.5.2")
def plazo_informe_mensual(anio: int, mes: int, calendario: Calendar = EL_SALVADOR) -> Deadline:
    """The last day to publish a month's statistical report and send it to SIGET."""
    return _plazo("mes", fin_de_mes(anio, mes), DIAS_HABILES_INFORME_MENSUAL, calendario)


@rule("sv/robcp/3.5.3")
def plazo_informe_trimestral(
    anio: int, trimestre: int, calendario: Calendar = EL_SALVADOR
) -> Deadline:
    """The last day to publish a calendar quarter's report and send it to SIGET."""
    exigir_de_uno_a(TRIMESTRES_DEL_ANIO, trimestre, "trimestre")
    cierre = fin_de_mes(anio, trimestre * _MESES_DEL_TRIMESTRE)
    return _plazo("trimestre", cierre, DIAS_HABILES_INFORME_TRIMESTRAL, calendario)


@rule("sv/robcp/3.5.3")
def plazo_informe_anual(anio: int, calendario: Calendar = EL_SALVADOR) -> Deadline:
    """The last day to publish a calendar year's report and send it to SIGET."""
    cierre = fin_de_mes(anio, MESES_DEL_ANIO)
    return _plazo("año", cierre, DIAS_HABILES_INFORME_ANUAL, calendario)


def _plazo(periodo: str, cierre: date, dias_habiles: int, calendario: Calendar) -> Deadline:
    vence = calendario.after(cierre, dias_habiles)
    return Deadline(
        vence=vence,
        motivo=f"El {periodo} termina el {with_weekday(cierre)}. Los {dias_habiles} días hábiles "
        f"se cuentan desde el día siguiente y se cumplen el {with_weekday(vence)}.",
    )
