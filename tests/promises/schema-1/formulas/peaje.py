from reglamento.core.authoring import Energy, Money, NonNegative, Price, figure, rule


@rule("xx/peaje/2.1")
def peaje(energia: NonNegative[Energy], tarifa: Price) -> Money:
    """The toll for using the grid."""
    return energia * tarifa


@peaje.amended("xx-7-2027")
def _con_recargo(energia: NonNegative[Energy], tarifa: Price) -> Money:
    return energia * tarifa * (1 + figure("2 %"))
