"""Anexo 06: what the timetable asks next, what came in time, and when results are due."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta

from reglamento.core.agenda import Agenda
from reglamento.core.authoring import (
    Calendar,
    Deadline,
    Decision,
    Verdict,
    note,
    rule,
    with_weekday,
)

from ..calendario import EL_SALVADOR, en_hora_local
from .anexo_06_horario import (
    COMBUSTIBLES,
    HIDROLOGIA,
    HORARIO,
    ActorDelPredespacho,
    EventoDelPredespacho,
    Hito,
    evento_de,
)

DIAS_HABILES_PARA_RESULTADOS = 4  # Anexo 06, 6.1

# Another annex asks for part of these entries before the hour that 4.2 still admits.
_MAS_ESTRICTO = {
    Hito.INFORMACION_HIDROLOGICA: "el pronóstico de caudales (Anexo 18, 3.1.1 c)",
    Hito.INFORMACION_NACIONAL: "el precio del combustible (Anexo 04, 10.1)",
}


@dataclass(frozen=True, kw_only=True)
class HorarioDelPredespacho(Agenda):
    eventos: tuple[EventoDelPredespacho, ...]


@dataclass(frozen=True, kw_only=True)
class ProximosHitos(Decision):
    cuando: datetime
    eventos: tuple[EventoDelPredespacho, ...]


@dataclass(frozen=True, kw_only=True)
class Puntualidad(Verdict):
    hora_fijada: datetime
    actor: str


@rule(HORARIO, COMBUSTIBLES, HIDROLOGIA)
def horario_del_predespacho(dia: date) -> HorarioDelPredespacho:
    """Everything that is exchanged on a day to prepare the next day's dispatch."""
    return HorarioDelPredespacho(
        eventos=tuple(evento_de(hito, dia) for hito in Hito),
        motivo="El horario rige todos los días, hábiles o no, en hora de El Salvador.",
    )


@rule(HORARIO, COMBUSTIBLES, HIDROLOGIA)
def proximos_hitos(momento: datetime, actor: ActorDelPredespacho | None = None) -> ProximosHitos:
    """What is due next, from anyone or from one actor: every entry that shares the nearest hour."""
    ahora = en_hora_local(momento)
    pendientes = [
        evento
        for dia in (ahora.date(), ahora.date() + timedelta(days=1))
        for evento in horario_del_predespacho(dia).eventos
        if evento.pendiente(ahora) and (actor is None or actor.value in evento.actores)
    ]
    cuando = min(evento.cuando for evento in pendientes)
    return ProximosHitos(
        cuando=cuando,
        eventos=tuple(evento for evento in pendientes if evento.cuando == cuando),
        motivo=f"Son {_en_palabras(ahora)} en El Salvador; lo próximo es a {_en_palabras(cuando)}.",
    )


@rule(HORARIO, COMBUSTIBLES, HIDROLOGIA)
def hito_a_tiempo(hito: Hito, dia: date, momento: datetime) -> Puntualidad:
    """Whether something done at a moment kept to the timetable of `dia`, the eve of operation."""
    evento, hecho = evento_de(hito, dia), en_hora_local(momento)
    note(f"{evento.asunto} ({evento.actor}): {evento.limite.value} {_en_palabras(evento.cuando)}.")
    cumple = evento.admite(hecho)
    motivo = f"Se hizo a {_en_palabras(hecho)}, {'dentro' if cumple else 'fuera'} del horario."
    if hecho == evento.cuando and hito in _MAS_ESTRICTO:
        motivo += f" Aun así, a esa hora ya llega tarde {_MAS_ESTRICTO[hito]}."
    if cumple and hecho.date() != dia:
        motivo += " Es de otro día: compruebe que el día indicado sea la víspera de la operación."
    return Puntualidad(
        cumple=cumple,
        hora_fijada=evento.cuando,
        actor=evento.actor,
        provision=evento.provision,
        motivo=motivo,
    )


@rule("sv/robcp/anexo-06/6.1")
def plazo_resultados_indicativos(
    dia_de_operacion: date, calendario: Calendar = EL_SALVADOR
) -> Deadline:
    """The last day for the UT to give out a day's metering, transactions, bills and prices."""
    vence = calendario.after(dia_de_operacion, DIAS_HABILES_PARA_RESULTADOS)
    motivo = (
        f"La UT tiene {DIAS_HABILES_PARA_RESULTADOS} días hábiles después del "
        f"{with_weekday(dia_de_operacion)}: hasta el {with_weekday(vence)}."
    )
    return Deadline(vence=vence, motivo=motivo)


def _en_palabras(momento: datetime) -> str:
    hora = momento.time().isoformat().removesuffix(":00")
    return f"las {hora} del {with_weekday(momento.date())}"
