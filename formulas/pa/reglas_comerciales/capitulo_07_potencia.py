"""Chapter 7: the power that a producer makes available."""

from reglamento.core.authoring import NonNegative, Power, rule

from .versiones import PROPUESTA


@rule("pa/reglas-comerciales/7.4.1.1")
def potencia_puesta_a_disposicion(
    maxima_comercial: NonNegative[Power],
    reserva_vendida: NonNegative[Power],
    reserva_comprada: NonNegative[Power],
    aporte_largo_plazo: NonNegative[Power],
    compra_largo_plazo: NonNegative[Power],
) -> Power:
    """The power that a producer has on a day for its supply contracts and power settlements."""
    return (
        maxima_comercial
        - reserva_vendida
        - aporte_largo_plazo
        + compra_largo_plazo
        + reserva_comprada
    )


@potencia_puesta_a_disposicion.amended(PROPUESTA, proposal=True)
def _sin_compra_de_largo_plazo(
    maxima_comercial: NonNegative[Power],
    reserva_vendida: NonNegative[Power],
    reserva_comprada: NonNegative[Power],
    aporte_largo_plazo: NonNegative[Power],
) -> Power:
    return maxima_comercial - reserva_vendida + reserva_comprada - aporte_largo_plazo
