"""14.2.1: how a small Gran Cliente may be metered, who pays for it, and when its data is due."""

from dataclasses import dataclass
from datetime import timedelta
from enum import Enum

from reglamento.core.authoring import (
    Calendar,
    Deadline,
    Decision,
    MissingInputError,
    NonNegative,
    Power,
    Verdict,
    figure,
    note,
    rule,
    with_weekday,
)

from ...periodos import fin_de_mes
from ..calendario import PANAMA
from .versiones import PROPUESTA

UMBRAL_EN_KW = 500  # 14.2.1.2
DIA_HABIL_DEL_PERFIL = 3  # 14.2.1.9


class OpcionDeMedicion(Enum):
    MEDIDOR_HORARIO = "medidor_horario"
    PERFIL_TIPICO = "perfil_tipico"
    MEDIDOR_DEL_DISTRIBUIDOR = "medidor_del_distribuidor"


class ParteEnLaMedicion(Enum):
    DISTRIBUIDOR = "Distribuidor"
    GRAN_CLIENTE = "Gran Cliente"


@dataclass(frozen=True, kw_only=True)
class MedicionAdmitida(Verdict):
    opera_directamente: bool | None = None
    debe_contratar_todo: bool | None = None
    """Both None where no option applies, since the numeral then says nothing of them."""


@dataclass(frozen=True, kw_only=True)
class CostoDeMedicion(Decision):
    paga: ParteEnLaMedicion | None
    """None where the numeral gives rise to no cost."""


@rule("pa/reglas-comerciales/14.2.1.2")
def medicion_admitida(
    opcion: OpcionDeMedicion, gran_cliente: bool, demanda_maxima: NonNegative[Power]
) -> MedicionAdmitida:
    """Whether a consumer may be metered in a way, and what that lets it do in the market."""
    ambito = "el Mercado Ocasional, las compensaciones de potencia o el aporte de reserva"
    alternativa = OpcionDeMedicion.PERFIL_TIPICO
    return _medicion(opcion, gran_cliente, demanda_maxima, alternativa, ambito)


@medicion_admitida.amended(PROPUESTA, proposal=True)
def _medicion_con_lectura_remota(
    opcion: OpcionDeMedicion,
    gran_cliente: bool,
    demanda_maxima: NonNegative[Power],
    lectura_remota: bool | None = None,
    lectura_oportuna: bool | None = None,
) -> MedicionAdmitida:
    ambito = "el Mercado Mayorista"
    alternativa = OpcionDeMedicion.MEDIDOR_DEL_DISTRIBUIDOR
    medicion = _medicion(opcion, gran_cliente, demanda_maxima, alternativa, ambito)
    if medicion.literal != "a":
        return medicion
    condiciones = (
        ("lectura_remota", lectura_remota, "no da el consumo horario por lectura remota"),
        ("lectura_oportuna", lectura_oportuna, "no da su lectura a tiempo al CND"),
    )
    for argument, cumplida, falta in condiciones:
        if cumplida is None:
            problem = "got no value, expected yes or no for the distributor's meter"
            raise MissingInputError(problem, argument=argument)
        if not cumplida:
            motivo = f"El medidor del Distribuidor {falta}."
            return MedicionAdmitida(cumple=False, literal="a", motivo=motivo)
    return medicion


@rule("pa/reglas-comerciales/14.2.1.8")
def pago_campana_de_medicion(
    solicitante: ParteEnLaMedicion, solicitud_justificada: bool
) -> CostoDeMedicion:
    """Who pays for the campaign that updates the typical load profiles out of turn."""
    if not solicitud_justificada:
        motivo = "Sin solicitud justificada no procede la actualización extraordinaria."
        return CostoDeMedicion(paga=None, motivo=motivo)
    motivo = f"Paga la campaña quien la pide: el {solicitante.value}."
    return CostoDeMedicion(paga=solicitante, motivo=motivo)


pago_campana_de_medicion.deleted_by(PROPUESTA, proposal=True)


@rule("pa/reglas-comerciales/14.2.1.8", version=PROPUESTA, proposal=True)
def pago_adecuacion_de_medidores(opcion: OpcionDeMedicion) -> CostoDeMedicion:
    """Who pays for adapting the distributor's meters to a Gran Cliente's use."""
    if opcion is not OpcionDeMedicion.MEDIDOR_DEL_DISTRIBUIDOR:
        motivo = "No se usan los medidores del Distribuidor, así que no hay nada que adecuar."
        return CostoDeMedicion(paga=None, motivo=motivo)
    motivo = "El Gran Cliente que elige los medidores del Distribuidor paga su adecuación."
    return CostoDeMedicion(paga=ParteEnLaMedicion.GRAN_CLIENTE, motivo=motivo)


@rule("pa/reglas-comerciales/14.2.1.9")
def plazo_datos_perfil_tipico(anio: int, mes: int, calendario: Calendar = PANAMA) -> Deadline:
    """The last day of a month on which the distributor can still send the profile data."""
    primero = fin_de_mes(anio, mes).replace(day=1)
    limite = calendario.after(primero - timedelta(days=1), DIA_HABIL_DEL_PERFIL)
    vence = limite - timedelta(days=1)
    motivo = (
        f"El día hábil número {DIA_HABIL_DEL_PERFIL} del mes es el {with_weekday(limite)}, y el "
        f"Distribuidor debe enviar los datos antes: a más tardar el {with_weekday(vence)}."
    )
    return Deadline(vence=vence, motivo=motivo)


plazo_datos_perfil_tipico.deleted_by(PROPUESTA, proposal=True)


def _medicion(
    opcion: OpcionDeMedicion,
    gran_cliente: bool,
    demanda_maxima: Power,
    alternativa: OpcionDeMedicion,
    ambito: str,
) -> MedicionAdmitida:
    horario = opcion is OpcionDeMedicion.MEDIDOR_HORARIO
    if not (gran_cliente and demanda_maxima < figure(f"{UMBRAL_EN_KW} kW")):
        motivo = (
            f"Debe tener medidor horario: solo elige un Gran Cliente de menos de {UMBRAL_EN_KW} kW."
        )
        return MedicionAdmitida(cumple=horario, motivo=motivo)
    note(f"Es un Gran Cliente de menos de {UMBRAL_EN_KW} kW, y puede elegir cómo se le mide.")
    if not horario and opcion is not alternativa:
        return MedicionAdmitida(
            cumple=False, motivo="Esta redacción del numeral no ofrece esa forma de medición."
        )
    if horario:
        motivo = f"Con medidor horario puede operar directamente en {ambito}."
    else:
        motivo = (
            "Sin medidor horario propio debe contratar toda su energía y potencia, y no puede "
            f"operar directamente en {ambito}."
        )
    return MedicionAdmitida(
        cumple=True,
        opera_directamente=horario,
        debe_contratar_todo=not horario,
        literal="b" if horario else "a",
        motivo=motivo,
    )
