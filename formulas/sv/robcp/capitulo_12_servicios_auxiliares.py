"""Chapter 12: reserves, as shares of demand."""

from reglamento.core.authoring import NonNegative, Power, Share, rule


@rule("sv/robcp/12.4.3.1")
def reserva_rodante(demanda: NonNegative[Power], porcentaje_reserva_rodante: Share) -> Power:
    """The spinning reserve required, the regional commitments included."""
    return demanda * porcentaje_reserva_rodante


@rule("sv/robcp/12.6.3.1")
def reserva_secundaria(demanda: NonNegative[Power], porcentaje_reserva_secundaria: Share) -> Power:
    """The power to keep available for secondary frequency regulation."""
    return demanda * porcentaje_reserva_secundaria
