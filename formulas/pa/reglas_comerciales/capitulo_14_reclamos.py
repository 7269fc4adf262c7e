"""14.8.1.3: the stages of a claim, their deadlines, and where a claim stands on a day."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum
from itertools import pairwise

from reglamento.core.authoring import (
    Calendar,
    Deadline,
    Decision,
    DomainError,
    MissingInputError,
    note,
    rule,
    with_weekday,
)

from ..calendario import PANAMA
from .lapsos import Lapso
from .versiones import PROPUESTA

NUMERAL = "pa/reglas-comerciales/14.8.1.3"


class EstadoDeReclamo(Enum):
    EN_ANALISIS = "en análisis"
    ACEPTADO = "aceptado"
    RECHAZADO = "rechazado"
    RECHAZO_ACEPTADO = "rechazo aceptado"
    RECHAZO_ACEPTADO_TACITAMENTE = "rechazo aceptado tácitamente"
    POR_ELEVAR = "por elevar"
    EN_LA_ASEP = "en la ASEP"
    RESUELTO = "resuelto"


@dataclass(frozen=True)
class EtapaDeReclamo:
    nombre: str
    actor: str
    accion: str
    desde: str
    """The argument of `estado_del_reclamo` whose date opens the stage."""
    plazo: Lapso | None
    """None where the numeral sets no period."""

    def __str__(self) -> str:
        return f"{self.actor}: {self.accion} ({self.plazo or 'sin plazo'})"


@dataclass(frozen=True, kw_only=True)
class TramiteDeReclamo(Decision):
    etapas: tuple[EtapaDeReclamo, ...]


@dataclass(frozen=True, kw_only=True)
class SituacionDeReclamo(Decision):
    estado: EstadoDeReclamo
    responsable: str | None
    """Who has to act next; None once the claim is closed."""
    vence: date | None
    fuera_de_plazo: tuple[str, ...]
    """The stages that were done late, or are overdue."""


_ANALISIS = EtapaDeReclamo("análisis", "CND", "analizar el reclamo", "presentado", Lapso(15))
_DISCONFORMIDAD = EtapaDeReclamo(
    "disconformidad", "Participante", "objetar el rechazo", "rechazado", Lapso(15)
)
_ELEVACION = EtapaDeReclamo("elevación", "CND", "elevar el reclamo a la ASEP", "rechazado", None)
_ELEVACION_CON_PLAZO = replace(_ELEVACION, desde="disconformidad", plazo=Lapso(5, habiles=True))
_DECISION = EtapaDeReclamo("decisión", "ASEP", "decidir en última instancia", "elevado", None)

_ESTADO_DURANTE = {
    _ANALISIS.nombre: EstadoDeReclamo.EN_ANALISIS,
    _DISCONFORMIDAD.nombre: EstadoDeReclamo.RECHAZADO,
    _ELEVACION.nombre: EstadoDeReclamo.POR_ELEVAR,
    _DECISION.nombre: EstadoDeReclamo.EN_LA_ASEP,
}
_CIERRES = {
    "aceptado": (EstadoDeReclamo.ACEPTADO, "El CND aceptó el reclamo y debe hacer los ajustes."),
    "conformidad": (EstadoDeReclamo.RECHAZO_ACEPTADO, "El Participante aceptó el rechazo."),
    "resuelto": (EstadoDeReclamo.RESUELTO, "La ASEP decidió; el CND debe aplicar lo resuelto."),
}


@rule(NUMERAL)
def etapas_del_reclamo() -> TramiteDeReclamo:
    """The stages of a claim that goes all the way, each with its actor and period."""
    return TramiteDeReclamo(
        etapas=(_ANALISIS, _ELEVACION, _DECISION),
        motivo="Solo el análisis tiene plazo. Sin acuerdo, el CND eleva el reclamo de oficio.",
    )


@etapas_del_reclamo.amended(PROPUESTA, proposal=True)
def _etapas_propuestas() -> TramiteDeReclamo:
    return TramiteDeReclamo(
        etapas=(_ANALISIS, _DISCONFORMIDAD, _ELEVACION_CON_PLAZO, _DECISION),
        motivo="El reclamo solo llega a la ASEP si el Participante objeta el rechazo a tiempo.",
    )


@rule(NUMERAL)
def plazo_analisis_reclamo(presentado: date) -> Deadline:
    """The last day for the CND to analyse a claim."""
    return _plazo(_ANALISIS, presentado)


plazo_analisis_reclamo.unchanged_by(PROPUESTA, proposal=True)


@rule(NUMERAL, version=PROPUESTA, proposal=True)
def plazo_disconformidad(rechazado: date) -> Deadline:
    """The last day to object to a rejection, after which it is taken as accepted."""
    return _plazo(_DISCONFORMIDAD, rechazado)


@rule(NUMERAL, version=PROPUESTA, proposal=True)
def plazo_elevacion_reclamo(disconformidad: date, calendario: Calendar = PANAMA) -> Deadline:
    """The last day for the CND to send a disputed claim to the ASEP."""
    return _plazo(_ELEVACION_CON_PLAZO, disconformidad, calendario)


@rule(NUMERAL)
def estado_del_reclamo(
    dia: date,
    presentado: date,
    aceptado: date | None = None,
    rechazado: date | None = None,
    conformidad: date | None = None,
    elevado: date | None = None,
    resuelto: date | None = None,
) -> SituacionDeReclamo:
    """Where a claim stands on a day, given the date of each thing that has happened to it."""
    avances = {"presentado": presentado, "rechazado": rechazado, "elevado": elevado}
    cierres = {"aceptado": aceptado, "conformidad": conformidad, "resuelto": resuelto}
    return _situacion(dia, avances | cierres, PANAMA)


@estado_del_reclamo.amended(PROPUESTA, proposal=True)
def _estado_propuesto(
    dia: date,
    presentado: date,
    aceptado: date | None = None,
    rechazado: date | None = None,
    conformidad: date | None = None,
    elevado: date | None = None,
    resuelto: date | None = None,
    disconformidad: date | None = None,
    calendario: Calendar = PANAMA,
) -> SituacionDeReclamo:
    avances = {"presentado": presentado, "rechazado": rechazado, "elevado": elevado}
    cierres = {"aceptado": aceptado, "conformidad": conformidad, "resuelto": resuelto}
    situacion = _situacion(dia, avances | cierres | {"disconformidad": disconformidad}, calendario)
    abierto = situacion.estado in (EstadoDeReclamo.RECHAZADO, EstadoDeReclamo.POR_ELEVAR)
    if not (abierto and _DISCONFORMIDAD.nombre in situacion.fuera_de_plazo):
        return situacion
    motivo = "El Participante no objetó a tiempo, y el rechazo se tiene por aceptado."
    return _cerrado(EstadoDeReclamo.RECHAZO_ACEPTADO_TACITAMENTE, motivo, situacion.fuera_de_plazo)


def _plazo(etapa: EtapaDeReclamo, inicio: date, calendario: Calendar = PANAMA) -> Deadline:
    assert etapa.plazo
    vence = etapa.plazo.despues_de(inicio, calendario)
    motivo = (
        f"El {etapa.actor} tiene {etapa.plazo} desde el {with_weekday(inicio)} para "
        f"{etapa.accion}: hasta el {with_weekday(vence)}."
    )
    return Deadline(vence=vence, motivo=motivo)


def _situacion(
    dia: date, fechas: Mapping[str, date | None], calendario: Calendar
) -> SituacionDeReclamo:
    etapas = etapas_del_reclamo().etapas
    hechos = {hecho: fecha for hecho, fecha in fechas.items() if fecha}
    historia = _hasta(dia, _historia(etapas, hechos))
    tardias: list[str] = []
    finales = [*list(historia.values())[1:], dia]
    for etapa, inicio, final in zip(etapas, historia.values(), finales, strict=False):
        if etapa.desde not in historia:
            break
        en_curso, vence = etapa, None
        # A late objection revives nothing, so it starts no period for sending the claim on.
        if etapa.plazo and _DISCONFORMIDAD.nombre not in tardias:
            plazo = _plazo(etapa, inicio, calendario)
            note(plazo.motivo)
            vence = plazo.vence
            tardias += [etapa.nombre] if final > vence else []
    if cierre := _CIERRES.get(list(historia)[-1]):
        return _cerrado(*cierre, tuple(tardias))
    tiempo = "venció" if en_curso.nombre in tardias else "vence"
    limite = f"el plazo {tiempo} el {with_weekday(vence)}" if vence else "el numeral no fija plazo"
    return SituacionDeReclamo(
        estado=_ESTADO_DURANTE[en_curso.nombre],
        responsable=en_curso.actor,
        vence=vence,
        fuera_de_plazo=tuple(tardias),
        motivo=f"Siguiente paso: {en_curso.accion} ({en_curso.actor}); {limite}.",
    )


def _historia(etapas: tuple[EtapaDeReclamo, ...], hechos: Mapping[str, date]) -> dict[str, date]:
    """The facts in the order of the procedure, refusing any that could not have happened."""
    camino = [*(etapa.desde for etapa in etapas), "resuelto"]
    if "aceptado" in hechos:
        camino = ["presentado", "aceptado"]
    elif "conformidad" in hechos:
        camino = ["presentado", "rechazado", "conformidad"]
    for hecho, fecha in hechos.items():
        if hecho not in camino:
            problem = f"got {fecha}, expected none: {camino[-1]} closes the claim"
            raise DomainError(problem, argument=hecho)
    for previo, hecho in pairwise(camino):
        if hecho in hechos and previo not in hechos:
            raise MissingInputError(f"got no date, expected one before {hecho}", argument=previo)
        if hecho in hechos and hechos[hecho] < hechos[previo]:
            problem = f"got {hechos[hecho]}, expected {previo} ({hechos[previo]}) or later"
            raise DomainError(problem, argument=hecho)
    return {hecho: hechos[hecho] for hecho in camino if hecho in hechos}


def _hasta(dia: date, historia: Mapping[str, date]) -> dict[str, date]:
    if dia < historia["presentado"]:
        problem = f"got {dia}, expected presentado ({historia['presentado']}) or later"
        raise DomainError(problem, argument="dia")
    ocurridos = {hecho: fecha for hecho, fecha in historia.items() if fecha <= dia}
    if posteriores := [hecho for hecho in historia if hecho not in ocurridos]:
        note(f"No se toma en cuenta lo posterior al {with_weekday(dia)}: {', '.join(posteriores)}.")
    return ocurridos


def _cerrado(estado: EstadoDeReclamo, motivo: str, tardias: tuple[str, ...]) -> SituacionDeReclamo:
    return SituacionDeReclamo(
        estado=estado, responsable=None, vence=None, fuera_de_plazo=tardias, motivo=motivo
    )
