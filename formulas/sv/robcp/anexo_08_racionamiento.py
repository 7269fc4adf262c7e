"""Anexo 08: rationing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from reglamento.core.authoring import (
    Decision,
    DomainError,
    NonNegative,
    Power,
    Share,
    cases,
    figure,
    note,
    otherwise,
    rule,
    when,
)


@dataclass(frozen=True)
class ZonaMRS:
    potencia_inflexible: NonNegative[Power]
    potencia_maxima: NonNegative[Power]
    reserva_emergencia: Share


@dataclass(frozen=True)
class Racionamiento:
    potencia: Power
    porcentaje: Share


@dataclass(frozen=True, kw_only=True)
class RacionamientoPorMRS(Decision):
    zonas: Mapping[str, Racionamiento]


@rule("sv/robcp/anexo-08/3.1.1")
def potencia_maxima_disponible(
    unidades: Sequence[NonNegative[Power]], retiros_regionales: NonNegative[Power]
) -> Power:
    """PotMax: the power of every available unit or GGP, plus regional withdrawals."""
    generacion = sum(unidades, figure("0 MW"))
    note(f"Generación disponible de {generacion} más Retiros Regionales de {retiros_regionales}.")
    return generacion + retiros_regionales


@rule("sv/robcp/anexo-08/3.1.1")
def potencia_maxima_racionamiento(
    potencia_maxima: NonNegative[Power], reserva_emergencia: Share
) -> Power:
    """Equation 1: the power left to serve demand once the emergency reserve is set aside."""
    return potencia_maxima * (1 - reserva_emergencia)


@rule("sv/robcp/anexo-08/3.1.1")
def potencia_a_racionar(
    potencia_inflexible: NonNegative[Power],
    potencia_maxima: NonNegative[Power],
    reserva_emergencia: Share,
) -> Power:
    """The inflexible demand that the available power cannot serve."""
    disponible = potencia_maxima_racionamiento(potencia_maxima, reserva_emergencia)
    return cases(
        when(
            potencia_inflexible > disponible,
            potencia_inflexible - disponible,
            "Hay racionamiento: la demanda inflexible supera la potencia disponible",
        ),
        otherwise(0, "No hay racionamiento: la potencia disponible cubre la demanda inflexible"),
    )


@rule("sv/robcp/anexo-08/3.1.1")
def porcentaje_racionamiento(
    potencia_inflexible: NonNegative[Power],
    potencia_maxima: NonNegative[Power],
    reserva_emergencia: Share,
) -> Share:
    """Equation 2: the power to ration, as a share of the inflexible demand."""
    a_racionar = potencia_a_racionar(potencia_inflexible, potencia_maxima, reserva_emergencia)
    return a_racionar / potencia_inflexible


@rule("sv/robcp/anexo-08/3.3.2")
def racionamiento_por_mrs(zonas: Mapping[str, ZonaMRS]) -> RacionamientoPorMRS:
    """Ration each MRS as a system of its own: a surplus in one never relieves another."""
    if not zonas:
        raise DomainError("got none, expected at least one MRS", argument="zonas")
    return RacionamientoPorMRS(
        zonas={nombre: _racionamiento(nombre, zona) for nombre, zona in zonas.items()},
        motivo="Cada MRS se raciona por separado, con su propia oferta y su propia demanda.",
    )


def _racionamiento(nombre: str, zona: ZonaMRS) -> Racionamiento:
    datos = zona.potencia_inflexible, zona.potencia_maxima, zona.reserva_emergencia
    try:
        return Racionamiento(potencia_a_racionar(*datos), porcentaje_racionamiento(*datos))
    except DomainError as error:
        error.argument = f"zonas[{nombre}].{error.argument}"
        raise
