"""14.3.1.2: where the CND turns, step by step, when a meter reading is missing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from enum import Enum

from reglamento.core.authoring import (
    Decision,
    DomainError,
    Each,
    Energy,
    MissingInputError,
    mean,
    note,
    rule,
)

from .versiones import PROPUESTA

NUMERAL = "pa/reglas-comerciales/14.3.1.2"
SEMANAS_DEL_PROMEDIO = 3  # 14.3.1.2 f, as proposed


class TipoDePunto(Enum):
    DOS_MEDIDORES = "dos_medidores"
    UN_MEDIDOR = "un_medidor"
    NODO_RTR = "nodo_rtr"


class TipoDeParticipante(Enum):
    PRODUCTOR = "productor"
    CONSUMIDOR = "consumidor"


@dataclass(frozen=True)
class PasoDeCascada:
    literal: str | None
    fuente: str
    """The argument of `completar_medicion` that holds this step's value."""
    descripcion: str

    def __str__(self) -> str:
        return f"{self.descripcion} (paso {self.literal})" if self.literal else self.descripcion


@dataclass(frozen=True, kw_only=True)
class Cascada(Decision):
    pasos: tuple[PasoDeCascada, ...]


@dataclass(frozen=True, kw_only=True)
class MedicionCompletada(Decision):
    energia: Energy
    fuente: str
    retirar_ggc: bool = False
    """Whether the CND must take the GGC out, as unavailable, until metering is back."""


_PRINCIPAL = PasoDeCascada(None, "principal", "Medidor principal")
_RESPALDO = PasoDeCascada("a", "respaldo", "Medidor de respaldo")
_OTRAS_MEDICIONES = (
    PasoDeCascada("b", "medicion_cnd", "Medición propia del CND"),
    PasoDeCascada("c", "scada", "SCADA"),
    PasoDeCascada("d", "lectura_local", "Lectura tomada en el sitio"),
)
_RMER = PasoDeCascada(None, "rmer", "Estimación según el RMER")
_PROGRAMADO = PasoDeCascada("e", "programado", "Valor programado en el despacho")
_MEDIDOR_PROXIMO = PasoDeCascada("e", "medidor_alterno", "Medidor más próximo")
_MEDIDOR_VALIDADO = PasoDeCascada("e", "medidor_alterno", "Otro medidor, validado por el CND")
_PROMEDIO = PasoDeCascada("f", "dias_similares", "Promedio de los días similares")


@rule(NUMERAL)
def pasos_de_la_cascada(punto: TipoDePunto, participante: TipoDeParticipante) -> Cascada:
    """The sources of a reading at a kind of metering point, in the order that they are tried."""
    return _cascada(punto, _OTRAS_MEDICIONES, _PROGRAMADO)


@pasos_de_la_cascada.amended(PROPUESTA, proposal=True)
def _pasos_propuestos(punto: TipoDePunto, participante: TipoDeParticipante) -> Cascada:
    if participante is TipoDeParticipante.CONSUMIDOR:
        return _cascada(punto, (*_OTRAS_MEDICIONES, _MEDIDOR_PROXIMO), _PROMEDIO)
    ultimo = replace(_PROGRAMADO, literal="f")
    return _cascada(punto, (*_OTRAS_MEDICIONES, _MEDIDOR_VALIDADO), ultimo)


@rule(NUMERAL, version=PROPUESTA, proposal=True)
def promedio_dias_similares(lecturas: Each[Energy]) -> Energy:
    """Step f for a consumer: the plain mean of the same hour on similar days."""
    return mean(lecturas)


@rule(NUMERAL)
def completar_medicion(
    punto: TipoDePunto,
    participante: TipoDeParticipante,
    principal: Energy | None = None,
    respaldo: Energy | None = None,
    medicion_cnd: Energy | None = None,
    scada: Energy | None = None,
    lectura_local: Energy | None = None,
    rmer: Energy | None = None,
    programado: Energy | None = None,
    racionamiento_o_emergencia: bool | None = None,
) -> MedicionCompletada:
    """One hour's energy, from the first source that has it. Leave out those that have none."""
    datos = _mediciones(punto, principal, respaldo, medicion_cnd, scada, lectura_local, rmer)
    pasos = pasos_de_la_cascada(punto, participante).pasos
    medicion = _primer_dato(pasos, datos | {"programado": programado})
    if participante is TipoDeParticipante.CONSUMIDOR or medicion.fuente != _PROGRAMADO.fuente:
        return medicion
    if _sabido(racionamiento_o_emergencia, "racionamiento_o_emergencia"):
        efecto = "Por el racionamiento o la emergencia, el GGC sigue en servicio."
        return replace(medicion, motivo=f"{medicion.motivo} {efecto}")
    efecto = "El GGC sale de servicio y queda indisponible hasta que vuelva la medición."
    return replace(medicion, retirar_ggc=True, motivo=f"{medicion.motivo} {efecto}")


@completar_medicion.amended(PROPUESTA, proposal=True)
def _medicion_propuesta(
    punto: TipoDePunto,
    participante: TipoDeParticipante,
    principal: Energy | None = None,
    respaldo: Energy | None = None,
    medicion_cnd: Energy | None = None,
    scada: Energy | None = None,
    lectura_local: Energy | None = None,
    rmer: Energy | None = None,
    programado: Energy | None = None,
    medidor_alterno: Energy | None = None,
    alterno_solicitado: bool | None = None,
    alterno_validado: bool | None = None,
    dia: date | None = None,
    dias_similares: Mapping[date, Energy] | None = None,
) -> MedicionCompletada:
    datos = _mediciones(punto, principal, respaldo, medicion_cnd, scada, lectura_local, rmer)
    datos |= {"medidor_alterno": medidor_alterno, "programado": programado}
    pasos = pasos_de_la_cascada(punto, participante).pasos
    if _paso_con_dato(pasos, datos) == _MEDIDOR_VALIDADO and not (
        _sabido(alterno_solicitado, "alterno_solicitado")
        and _sabido(alterno_validado, "alterno_validado")
    ):
        note("El otro medidor solo vale si el productor lo pide y el CND lo validó antes.")
        datos["medidor_alterno"] = None
    if dias_similares and _paso_con_dato(pasos, datos) is None and _PROMEDIO in pasos:
        datos["dias_similares"] = _promedio(dia, dias_similares)
    return _primer_dato(pasos, datos)


def _cascada(
    punto: TipoDePunto, intermedios: Sequence[PasoDeCascada], ultimo: PasoDeCascada
) -> Cascada:
    pasos, motivo = {
        TipoDePunto.DOS_MEDIDORES: (
            (_RESPALDO, *intermedios),
            "Con medidor principal y de respaldo se recorren todos los pasos.",
        ),
        TipoDePunto.UN_MEDIDOR: (intermedios, "Con un solo medidor no hay paso a."),
        TipoDePunto.NODO_RTR: (
            (_RMER,),
            "En un nodo de la RTR rige el RMER y, a falta de él, el último paso.",
        ),
    }[punto]
    return Cascada(pasos=(_PRINCIPAL, *pasos, ultimo), motivo=motivo)


def _mediciones(punto: TipoDePunto, *valores: Energy | None) -> dict[str, Energy | None]:
    pasos = (_PRINCIPAL, _RESPALDO, *_OTRAS_MEDICIONES, _RMER)
    datos = {paso.fuente: valor for paso, valor in zip(pasos, valores, strict=True)}
    if punto is TipoDePunto.UN_MEDIDOR and datos["respaldo"] is not None:
        raise DomainError("got a reading, expected none at a single meter", argument="respaldo")
    if punto is not TipoDePunto.NODO_RTR and datos["rmer"] is not None:
        raise DomainError("got an estimate, expected one only at an RTR node", argument="rmer")
    return datos


def _paso_con_dato(
    pasos: Sequence[PasoDeCascada], datos: Mapping[str, Energy | None]
) -> PasoDeCascada | None:
    return next((paso for paso in pasos if datos.get(paso.fuente) is not None), None)


def _primer_dato(
    pasos: Sequence[PasoDeCascada], datos: Mapping[str, Energy | None]
) -> MedicionCompletada:
    admitidas = [paso.fuente for paso in pasos]
    ajenas = [f for f, valor in datos.items() if valor is not None and f not in admitidas]
    aviso = f" Datos que en este caso no se usan: {', '.join(ajenas)}." if ajenas else ""
    for paso in pasos:
        if (energia := datos.get(paso.fuente)) is not None:
            note(f"{paso}: {energia}.")
            motivo = f"{paso}: es la primera fuente que tiene el dato.{aviso}"
            return MedicionCompletada(
                energia=energia, fuente=paso.fuente, literal=paso.literal, motivo=motivo
            )
        note(f"{paso}: sin dato.")
    problem = f"got no value, expected one from at least one of: {', '.join(admitidas)}"
    raise MissingInputError(problem, argument=admitidas[-1])


def _promedio(dia: date | None, lecturas: Mapping[date, Energy]) -> Energy:
    if dia is None:
        raise MissingInputError("got no value, expected the day that lacks data", argument="dia")
    primero = dia - timedelta(weeks=SEMANAS_DEL_PROMEDIO)
    if fuera := [similar for similar in lecturas if not primero <= similar < dia]:
        problem = f"got {min(fuera)}, expected days from {primero} to the day before {dia}"
        raise DomainError(problem, argument="dias_similares")
    return promedio_dias_similares(list(lecturas.values()))


def _sabido(hecho: bool | None, argument: str) -> bool:
    if hecho is None:
        problem = "got no value, expected yes or no: the step reached turns on it"
        raise MissingInputError(problem, argument=argument)
    return hecho
