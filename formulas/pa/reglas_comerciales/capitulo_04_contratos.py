"""Chapter 4: how early a contract reaches the CND, and how soon the CND replies."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum
from typing import NamedTuple

from dateutil.relativedelta import relativedelta

from reglamento.core.authoring import (
    Calendar,
    Deadline,
    DomainError,
    MissingInputError,
    Verdict,
    note,
    rule,
    with_weekday,
)

from ..calendario import PANAMA
from .lapsos import Lapso
from .versiones import PROPUESTA

NUMERAL = "pa/reglas-comerciales/4.2.1.2"
MESES_DEL_LITERAL_A = 2
DIAS_DEL_LITERAL_B = 15
DIAS_DEL_LITERAL_D = 1

_SALVEDAD = "No se consideran las excepciones para importación y exportación."


class TipoDeContrato(Enum):
    SUMINISTRO = "suministro"
    IMPORTACION = "importacion"
    EXPORTACION = "exportacion"
    OTRO = "otro"


@dataclass(frozen=True, kw_only=True)
class PresentacionDeContrato(Verdict):
    vence: date


class _Plazos(NamedTuple):
    anticipacion: Lapso
    respuesta: Lapso


_PLAZOS = {
    "a": _Plazos(Lapso(15), Lapso(5, habiles=True)),
    "b": _Plazos(Lapso(7), Lapso(3, habiles=True)),
    "c": _Plazos(Lapso(2, habiles=True), Lapso(1, habiles=True)),
    "d": _Plazos(Lapso(1, habiles=True), Lapso(0)),
}
_PLAZOS_PROPUESTOS = _PLAZOS | {"c": _Plazos(Lapso(2), Lapso(1)), "d": _Plazos(Lapso(1), Lapso(0))}


@rule(NUMERAL)
def plazo_presentacion_contrato(inicio: date, fin: date, calendario: Calendar = PANAMA) -> Deadline:
    """The last day to file a contract that runs from `inicio` to `fin`, both included.

    Import and export contracts have exceptions that the sources do not give.
    """
    return _presentacion(_PLAZOS, inicio, fin, calendario)


@plazo_presentacion_contrato.amended(PROPUESTA, proposal=True)
def _presentacion_propuesta(inicio: date, fin: date, calendario: Calendar = PANAMA) -> Deadline:
    return _presentacion(_PLAZOS_PROPUESTOS, inicio, fin, calendario)


@rule(NUMERAL)
def plazo_respuesta_contrato(
    presentado: date, inicio: date, fin: date, calendario: Calendar = PANAMA
) -> Deadline:
    """The last day for the CND to accept, query or reject a contract that was filed."""
    return _respuesta(_PLAZOS, presentado, _literal(inicio, fin), calendario)


@plazo_respuesta_contrato.amended(PROPUESTA, proposal=True)
def _respuesta_propuesta(
    presentado: date, inicio: date, fin: date, calendario: Calendar = PANAMA
) -> Deadline:
    return _respuesta(_PLAZOS_PROPUESTOS, presentado, _literal(inicio, fin), calendario)


@rule(NUMERAL)
def contrato_bien_presentado(
    tipo: TipoDeContrato,
    presentado: date,
    inicio: date,
    fin: date,
    registrado_en_asep: bool | None = None,
    calendario: Calendar = PANAMA,
) -> PresentacionDeContrato:
    """Whether a contract came with enough notice and, if it is for supply, already registered."""
    if tipo in (TipoDeContrato.IMPORTACION, TipoDeContrato.EXPORTACION):
        problem = f"got {tipo.value}, whose exceptions are not in the sources"
        raise DomainError(f"{problem}; expected suministro or otro", argument="tipo")
    if tipo is TipoDeContrato.SUMINISTRO and registrado_en_asep is None:
        problem = "got no value, expected yes or no for a supply contract"
        raise MissingInputError(problem, argument="registrado_en_asep")
    plazo = plazo_presentacion_contrato(inicio, fin, calendario)
    note(plazo.motivo)
    a_tiempo = presentado <= plazo.vence
    sin_registro = tipo is TipoDeContrato.SUMINISTRO and not registrado_en_asep
    motivo = f"Se presentó el {with_weekday(presentado)}, {'a tiempo' if a_tiempo else 'tarde'}."
    if sin_registro:
        motivo += " Por ser de suministro, le falta el registro previo en la ASEP."
    return PresentacionDeContrato(
        cumple=a_tiempo and not sin_registro,
        vence=plazo.vence,
        literal=plazo.literal,
        motivo=motivo,
    )


contrato_bien_presentado.unchanged_by(PROPUESTA, proposal=True)


def _literal(inicio: date, fin: date) -> str:
    if fin < inicio:
        raise DomainError(f"got {fin}, expected inicio ({inicio}) or later", argument="fin")
    siguiente = fin + timedelta(days=1)
    dias = (siguiente - inicio).days
    # Counted back from the end: forwards, 31 December to 27 February would pass for two months.
    lapso = abs(relativedelta(inicio, siguiente))
    if lapso.years or lapso.months >= MESES_DEL_LITERAL_A:
        literal, tramo = "a", f"{MESES_DEL_LITERAL_A} meses o más"
    elif dias >= DIAS_DEL_LITERAL_B:
        literal, tramo = (
            "b",
            f"{DIAS_DEL_LITERAL_B} días o más, sin llegar a {MESES_DEL_LITERAL_A} meses",
        )
    elif dias > DIAS_DEL_LITERAL_D:
        literal, tramo = "c", f"más de un día y menos de {DIAS_DEL_LITERAL_B}"
    else:
        literal, tramo = "d", "un día o menos"
    note(f"El contrato dura {Lapso(dias)}: le toca el literal {literal} ({tramo}).")
    return literal


def _presentacion(
    plazos: Mapping[str, _Plazos], inicio: date, fin: date, calendario: Calendar
) -> Deadline:
    literal = _literal(inicio, fin)
    anticipacion = plazos[literal].anticipacion
    vence = anticipacion.antes_de(inicio, calendario)
    motivo = (
        f"Se presenta al menos {anticipacion} antes del {with_weekday(inicio)}: "
        f"a más tardar el {with_weekday(vence)}."
    )
    return Deadline(vence=vence, literal=literal, motivo=f"{motivo} {_SALVEDAD}")


def _respuesta(
    plazos: Mapping[str, _Plazos], presentado: date, literal: str, calendario: Calendar
) -> Deadline:
    respuesta = plazos[literal].respuesta
    vence = respuesta.despues_de(presentado, calendario)
    cuando = f"en {respuesta} desde" if respuesta.dias else "el mismo día de"
    motivo = f"El CND responde {cuando} la presentación: a más tardar el {with_weekday(vence)}."
    return Deadline(vence=vence, literal=literal, motivo=f"{motivo} {_SALVEDAD}")
