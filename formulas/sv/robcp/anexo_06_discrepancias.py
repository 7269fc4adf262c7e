"""Anexo 06, 4.2: a bilateral transaction loses only the hours in which its parties disagree."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time
from typing import Literal

from reglamento.core.authoring import Decision, DomainError, Energy, NonNegative, note, rule

from ..calendario import en_hora_local
from .anexo_06_horario import HORARIO, Hito, evento_de


@dataclass(frozen=True)
class CorreccionDeBilateral:
    parte: Literal["vendedor", "comprador"]
    hora: time
    energia: NonNegative[Energy]
    recibida: datetime


@dataclass(frozen=True, kw_only=True)
class BilateralDepurada(Decision):
    aceptadas: Mapping[time, Energy]
    rechazadas: tuple[time, ...]


@rule(HORARIO)
def rechazo_por_discrepancias(
    dia: date,
    vendedor: Mapping[time, NonNegative[Energy]],
    comprador: Mapping[time, NonNegative[Energy]],
    correcciones: Sequence[CorreccionDeBilateral] = (),
) -> BilateralDepurada:
    """Which hours of a transaction stand after the corrections made in time on `dia`.

    Each party reports the energy of each hour under the time at which that hour starts.
    """
    informes = {"vendedor": dict(vendedor), "comprador": dict(comprador)}
    _comprobar_informes(informes)
    _comprobar_correcciones(correcciones, _discrepancias(**informes))
    cierre = evento_de(Hito.CORRECCION_DE_DISCREPANCIAS, dia)
    for correccion in sorted(correcciones, key=lambda c: en_hora_local(c.recibida)):
        asunto = f"La corrección del {correccion.parte} para las {correccion.hora:%H:%M}"
        if cierre.admite(en_hora_local(correccion.recibida)):
            informes[correccion.parte][correccion.hora] = correccion.energia
            note(f"{asunto} llegó a tiempo: {correccion.energia}.")
        else:
            note(f"{asunto} llegó después del cierre de las {cierre.cuando:%H:%M} y no cuenta.")
    rechazadas = _discrepancias(**informes)
    for hora in rechazadas:
        dichos = (f"{parte}, {horas.get(hora, 'sin dato')}" for parte, horas in informes.items())
        note(f"Se rechaza la hora de las {hora:%H:%M}: {'; '.join(dichos)}.")
    return BilateralDepurada(
        aceptadas={h: e for h, e in sorted(informes["vendedor"].items()) if h not in rechazadas},
        rechazadas=rechazadas,
        motivo="Se rechazan solo las horas cuya discrepancia no se corrigió a tiempo."
        if rechazadas
        else "Las partes coinciden en todas las horas.",
    )


def _discrepancias(
    vendedor: Mapping[time, Energy], comprador: Mapping[time, Energy]
) -> tuple[time, ...]:
    ambos = vendedor.keys() & comprador.keys()
    iguales = {hora for hora in ambos if vendedor[hora] == comprador[hora]}
    return tuple(sorted({*vendedor, *comprador} - iguales))


def _comprobar_informes(informes: Mapping[str, Mapping[time, Energy]]) -> None:
    if not any(informes.values()):
        raise DomainError("got no hours from either party, expected some", argument="vendedor")
    for parte, horas in informes.items():
        if partidas := [hora for hora in horas if hora != time(hora.hour)]:
            raise DomainError(f"got {min(partidas)}, expected the start of an hour", argument=parte)


def _comprobar_correcciones(
    correcciones: Sequence[CorreccionDeBilateral], discrepancias: Sequence[time]
) -> None:
    vistas: dict[tuple[str, time, datetime], Energy] = {}
    for correccion in correcciones:
        if correccion.hora not in discrepancias:
            problem = f"got one for {correccion.hora}, expected only hours with a discrepancy"
            raise DomainError(problem, argument="correcciones")
        clave = correccion.parte, correccion.hora, en_hora_local(correccion.recibida)
        if vistas.setdefault(clave, correccion.energia) != correccion.energia:
            problem = f"got two at once from the {correccion.parte} for {correccion.hora}"
            raise DomainError(f"{problem}, expected one to be later", argument="correcciones")
