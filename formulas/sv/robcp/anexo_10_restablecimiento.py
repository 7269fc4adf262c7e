"""Anexo 10: restoring the system after a collapse or a disturbance."""

from dataclasses import dataclass
from typing import Literal

from reglamento.core.authoring import Decision, Verdict, rule

from .capitulo_03_contenidos import RevisionDeLiterales, revisar_contenidos

PUNTOS_TRAS_UN_DISTURBIO = {  # Anexo 10, 4.2.1 d
    "lineas": "líneas fuera de servicio",
    "rtr": "estado de la RTR",
    "islas": "islas eléctricas",
    "sincronizadas": "unidades sincronizadas",
    "girando": "unidades que giran sin sincronismo",
    "voltaje": "voltajes y bancos de capacitores",
    "desconexion": "etapas de desconexión que actuaron",
    "frecuencia": "frecuencia del sistema",
}


@dataclass(frozen=True, kw_only=True)
class DeberTrasUnColapso(Decision):
    debe: Literal["obedecer", "avisar de inmediato"]


@rule("sv/robcp/anexo-10/4.1.1")
def deber_ante_instruccion_de_restablecimiento(
    riesgo: Literal["ninguno", "personas", "equipo", "instalaciones"],
) -> DeberTrasUnColapso:
    """What a PM must do about an instruction after a total collapse, given what it endangers."""
    if riesgo == "ninguno":
        motivo = "La instrucción no pone en riesgo a personas, equipo ni instalaciones."
        return DeberTrasUnColapso(debe="obedecer", motivo=motivo)
    motivo = (
        f"Por el riesgo ({riesgo}), el PM no está obligado a obedecer, pero sí a avisar a la UT."
    )
    return DeberTrasUnColapso(debe="avisar de inmediato", motivo=motivo)


@rule("sv/robcp/anexo-10/4.2.1/d")
def revision_tras_disturbio_completa(incluidos: frozenset[str]) -> RevisionDeLiterales:
    """Which of the required points a check of the network lacks, given those that it covered."""
    return revisar_contenidos(PUNTOS_TRAS_UN_DISTURBIO, incluidos)


@rule("sv/robcp/anexo-10/4.2.2/f")
def procede_restablecer_elemento_rtr(
    fuera_de_servicio: bool, libre_de_falla: bool, aval_del_vecino: bool
) -> Verdict:
    """Whether the return of an element of the regional grid is to be arranged with the EOR."""
    impedimentos = {
        "el elemento no está fuera de servicio": fuera_de_servicio,
        "el elemento no está libre de falla": libre_de_falla,
        "falta el aval del sistema vecino": aval_del_vecino,
    }
    if razones := [razon for razon, salvado in impedimentos.items() if not salvado]:
        return Verdict(cumple=False, motivo=f"No procede: {'; '.join(razones)}.")
    return Verdict(cumple=True, motivo="Procede coordinar con el EOR su vuelta al servicio.")
