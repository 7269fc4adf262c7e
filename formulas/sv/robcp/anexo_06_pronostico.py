"""Anexo 06, 7.2.3.1: who reports a demand forecast for the annual programme."""

from typing import Literal

from reglamento.core.authoring import Verdict, rule


@rule("sv/robcp/anexo-06/7.2.3.1")
def debe_informar_pronostico_de_demanda(
    categoria: Literal[
        "distribuidor", "usuario final", "autoproductor", "cogenerador", "generador", "otro"
    ],
    preve_retiros: bool,
    inyeccion_regional_firme: bool,
) -> Verdict:
    """Whether a participant owes the forecast; `cumple` is true if it does."""
    if not preve_retiros:
        return Verdict(cumple=False, motivo="No prevé retirar energía de la red de transmisión.")
    if categoria != "otro":
        return Verdict(cumple=True, motivo=f"Es {categoria} y prevé hacer retiros.")
    if inyeccion_regional_firme:
        motivo = "Prevé hacer retiros y tiene un contrato firme de Inyección Regional."
        return Verdict(cumple=True, motivo=motivo)
    motivo = "No es de una categoría obligada ni tiene un contrato firme de Inyección Regional."
    return Verdict(cumple=False, motivo=motivo)
