"""Chapter 3: how the national system sees a regional transaction."""

from dataclasses import dataclass
from typing import Literal

from reglamento.core.authoring import Decision, Energy, NonNegative, rule


@dataclass(frozen=True, kw_only=True)
class TratamientoRegional(Decision):
    cuenta_como: Literal["demanda", "generación"]
    informa_como: Literal["usuario final", "PM Generador"]


@rule("sv/robcp/3.2.5.1", "sv/robcp/3.2.5.2")
def tratamiento_transaccion_regional(
    operacion: Literal["inyección", "retiro"],
) -> TratamientoRegional:
    """Whether a regional transaction is demand or generation, and whose data its PM must give."""
    if operacion == "inyección":
        return TratamientoRegional(
            cuenta_como="demanda",
            informa_como="usuario final",
            motivo="Una Inyección Regional saca energía del sistema nacional: el PM figura como "
            "usuario final en su nodo de la RTR.",
        )
    return TratamientoRegional(
        cuenta_como="generación",
        informa_como="PM Generador",
        provision="sv/robcp/3.2.5.2",
        motivo="Un Retiro Regional trae energía al sistema nacional: el PM figura como unidad "
        "generadora o GGP en su nodo de la RTR.",
    )


@rule("sv/robcp/3.2.5.1")
def demanda_con_inyeccion_regional(
    demanda_nacional: NonNegative[Energy], inyeccion_regional: NonNegative[Energy]
) -> Energy:
    """The demand at a node, once the energy sent to the regional market is counted in it."""
    return demanda_nacional + inyeccion_regional


@rule("sv/robcp/3.2.5.2")
def generacion_con_retiro_regional(
    generacion_nacional: NonNegative[Energy], retiro_regional: NonNegative[Energy]
) -> Energy:
    """The generation at a node, once the energy brought from the regional market is counted."""
    return generacion_nacional + retiro_regional
