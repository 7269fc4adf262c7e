"""Chapter 1: the definitions that are arithmetic."""

from reglamento.core.authoring import (
    Each,
    Energy,
    Money,
    NonNegative,
    Power,
    Price,
    Share,
    highest,
    require,
    rule,
    total,
)

from .participaciones import exigir_cien_por_ciento


@rule("sv/robcp/1.1/demanda-comprometida")
def demanda_comprometida(
    compromisos_nacionales: NonNegative[Energy], compromisos_regionales: NonNegative[Energy]
) -> Energy:
    """The energy that a PM's commitments entitle it to withdraw at one node."""
    return compromisos_nacionales + compromisos_regionales


@rule("sv/robcp/1.1/demanda-maxima-del-sistema-en-el-periodo-de-control-de-la-capacidad-firme")
def demanda_maxima_sistema(
    generacion_neta: Each[NonNegative[Power]],
    retiros_regionales: Each[NonNegative[Power]],
    inyecciones_regionales: Each[NonNegative[Power]],
    potencia_contratos_firmes: NonNegative[Power],
) -> Power:
    """The control period's highest hourly net demand, plus the power firmly sold to the region."""
    require(
        highest(inyecciones_regionales - generacion_neta - retiros_regionales) <= 0,
        "regional injections of at most that hour's generation plus regional withdrawals",
        "las Inyecciones Regionales de una hora no pueden superar lo generado más lo retirado",
    )
    demanda_horaria = generacion_neta + retiros_regionales - inyecciones_regionales
    return highest(demanda_horaria) + potencia_contratos_firmes


@rule("sv/robcp/1.1/valor-del-agua")
def valor_del_agua(valor_escenario: Each[Price], probabilidad: Each[Share]) -> Price:
    """The expected opportunity cost of a reservoir's water, over the hydrological scenarios."""
    exigir_cien_por_ciento(probabilidad, "probabilities", "las probabilidades")
    return total(valor_escenario * probabilidad) / total(probabilidad)


@rule("sv/robcp/1.1/monto-remanente")
def monto_remanente(
    cargo_congestion: Money, excedente_desviaciones: Money, excedente_retiros_regionales: Money
) -> Money:
    """What an interval's settlement leaves over, from its three parts, each with its sign."""
    return cargo_congestion + excedente_desviaciones + excedente_retiros_regionales
