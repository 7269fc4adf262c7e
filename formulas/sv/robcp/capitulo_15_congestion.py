"""Chapter 15: congestion."""

from reglamento.core.authoring import Each, Energy, Money, Price, rule, total


@rule("sv/robcp/15.6.1")
def cargo_por_congestion(
    delta_precios: Each[Price], flujo: Each[Energy], monto_remanente_congestion: Money
) -> Each[Money]:
    """Share the congestion amount among congested lines, by price difference times flow."""
    return delta_precios * flujo * monto_remanente_congestion / total(delta_precios * flujo)
