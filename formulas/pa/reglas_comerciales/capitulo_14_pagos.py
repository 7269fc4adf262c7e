"""14.10.1: who is bound to pay, and the transmitter's guarantee."""

from dataclasses import dataclass
from enum import Enum

from reglamento.core.authoring import (
    AnyMoney,
    Each,
    NonNegative,
    Verdict,
    larger,
    rule,
    total,
)

from .versiones import PROPUESTA

_OBLIGADO = "asume la obligación de pagar en los plazos y formas que se fijen"


class SujetoDePago(Enum):
    PARTICIPANTE = "Participante"
    ETESA = "ETESA"


@dataclass(frozen=True, kw_only=True)
class CoberturaDeGarantia(Verdict):
    faltante: AnyMoney


@rule("pa/reglas-comerciales/14.10.1.1")
def obligado_al_pago(sujeto: SujetoDePago) -> Verdict:
    """Whether this numeral binds someone to pay. It says nothing of duties set elsewhere."""
    if sujeto is SujetoDePago.ETESA:
        return Verdict(cumple=False, motivo="El numeral obliga a los Participantes, no a ETESA.")
    return Verdict(cumple=True, motivo=f"Todo Participante {_OBLIGADO}.")


@obligado_al_pago.amended(PROPUESTA, proposal=True)
def _obligado_con_etesa(sujeto: SujetoDePago) -> Verdict:
    quien = "ETESA también" if sujeto is SujetoDePago.ETESA else "Todo Participante"
    return Verdict(cumple=True, motivo=f"{quien} {_OBLIGADO}.")


@rule("pa/reglas-comerciales/14.10.1.13", version=PROPUESTA, proposal=True)
def faltante_de_garantia(
    garantia: NonNegative[AnyMoney], cargos_del_mes: Each[NonNegative[AnyMoney]]
) -> AnyMoney:
    """What the transmitter's guarantee lacks to cover a month's charges for forced generation."""
    return larger(total(cargos_del_mes) - garantia, 0)


@rule("pa/reglas-comerciales/14.10.1.13", version=PROPUESTA, proposal=True)
def garantia_suficiente(
    garantia: NonNegative[AnyMoney], cargos_del_mes: Each[NonNegative[AnyMoney]]
) -> CoberturaDeGarantia:
    """Whether the transmitter's guarantee covers a month of forced generation."""
    faltante = faltante_de_garantia(garantia, cargos_del_mes)
    cargos = f"los {total(cargos_del_mes)} de Generación Obligada del mes"
    motivo = f"Faltan {faltante} para cubrir {cargos}." if faltante else f"Cubre {cargos}."
    return CoberturaDeGarantia(cumple=not faltante, faltante=faltante, motivo=motivo)
