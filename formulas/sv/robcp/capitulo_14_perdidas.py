"""Chapter 14: transmission losses."""

from dataclasses import dataclass

from reglamento.core.authoring import (
    Decision,
    Each,
    Energy,
    MissingInputError,
    NonNegative,
    note,
    rule,
    total,
)


@dataclass(frozen=True)
class Extremos:
    """The energy that enters a line and the energy that leaves it."""

    entrada: NonNegative[Energy]
    salida: NonNegative[Energy]


@dataclass(frozen=True, kw_only=True)
class PerdidasDeLinea(Decision):
    perdidas: Energy
    medicion_directa: bool


@rule("sv/robcp/14.4.1")
def perdidas_reales_linea(perdidas_linea: Each[Energy], perdidas_totales: Energy) -> Each[Energy]:
    """Share the system's total losses among lines, in proportion to their metered losses."""
    return perdidas_linea * perdidas_totales / total(perdidas_linea)


@rule("sv/robcp/14.4.1")
def perdidas_de_linea(
    balance: Extremos | None = None, simec: Extremos | None = None
) -> PerdidasDeLinea:
    """What enters a line less what leaves it. Direct SIMEC metering wins over the balance."""
    extremos = simec or balance
    if extremos is None:
        raise MissingInputError("got neither, expected at least one", argument="balance, simec")
    perdidas = extremos.entrada - extremos.salida
    note(f"Entran {extremos.entrada} y salen {extremos.salida}: se pierden {perdidas}.")
    if simec:
        motivo = "Prevalece la medición directa del SIMEC en ambos extremos de la línea."
    else:
        motivo = "Sin medición directa del SIMEC, se usa el balance de inyecciones y retiros."
    if perdidas < 0:
        motivo += " Sale más de lo que entra: revise la medición y el sentido del flujo."
    return PerdidasDeLinea(perdidas=perdidas, medicion_directa=simec is not None, motivo=motivo)


@rule("sv/robcp/14.5.1")
def inyeccion_total(inyeccion_nodo: Each[NonNegative[Energy]]) -> Energy:
    """Energy injected at the nodes of one MRS, those of the regional grid included."""
    return total(inyeccion_nodo)


@rule("sv/robcp/14.5.2")
def retiro_total(retiro_nodo: Each[NonNegative[Energy]]) -> Energy:
    """Energy withdrawn at the nodes of one MRS, those of the regional grid included."""
    return total(retiro_nodo)
