"""Chapter 3: the UT's reports that fall due on a day."""

from collections.abc import Callable, Iterator
from datetime import date
from itertools import count

from reglamento.core.agenda import Agenda, Event
from reglamento.core.authoring import Calendar, Deadline, note, rule, with_weekday

from ...periodos import MESES_DEL_ANIO
from ..calendario import EL_SALVADOR
from .capitulo_03_informacion import (
    TRIMESTRES_DEL_ANIO,
    plazo_informe_anual,
    plazo_informe_mensual,
    plazo_informe_trimestral,
)


@rule("sv/robcp/3.5.2", "sv/robcp/3.5.3")
def vencimientos_de_informes(dia: date, calendario: Calendar = EL_SALVADOR) -> Agenda:
    """The monthly, quarterly and yearly reports whose last day this is."""
    eventos = (
        *_vencen(
            dia,
            MESES_DEL_ANIO,
            "mensual de {}-{:02}",
            lambda a, n: plazo_informe_mensual(a, n, calendario),
        ),
        *_vencen(
            dia,
            TRIMESTRES_DEL_ANIO,
            "trimestral de {}-T{}",
            lambda a, n: plazo_informe_trimestral(a, n, calendario),
        ),
        *_vencen(dia, 1, "anual de {}", lambda a, _: plazo_informe_anual(a, calendario)),
    )
    return Agenda(
        eventos=eventos, motivo=f"Informes que vencen el {with_weekday(dia)}: {len(eventos)}."
    )


def _vencen(
    dia: date, por_anio: int, nombre: str, plazo_de: Callable[[int, int], Deadline]
) -> Iterator[Event]:
    """Go back period by period, since added days off can push a report any distance."""
    en_curso = dia.year * por_anio + (dia.month - 1) * por_anio // MESES_DEL_ANIO
    for periodo in count(en_curso - 1, -1):
        anio, previos = divmod(periodo, por_anio)
        plazo, informe = plazo_de(anio, previos + 1), nombre.format(anio, previos + 1)
        note(f"El informe {informe} vence el {with_weekday(plazo.vence)}.")
        if plazo.vence < dia:
            return
        if plazo.vence == dia:
            yield Event(
                clave=f"informe {informe}",
                cuando=dia,
                actor="UT",
                titulo=f"Último día para publicar y enviar a la SIGET el informe {informe}",
                provision=plazo.provision,
            )
