"""Chapter 11: what transmission losses cost, for self-generators and for imports."""

from collections.abc import Sequence
from dataclasses import dataclass

from reglamento.core.authoring import (
    AnyMoney,
    AnyPrice,
    Decision,
    DomainError,
    Each,
    Energy,
    MissingInputError,
    NonNegative,
    mean,
    rule,
    total,
)

from .versiones import PROPUESTA

NUMERAL = "pa/reglas-comerciales/11.1.1.2"


@dataclass(frozen=True)
class ContratoDelImportador:
    energia: NonNegative[Energy]
    precio: NonNegative[AnyPrice]
    """Of the energy alone, if the contract also covers power."""


@dataclass(frozen=True, kw_only=True)
class PerdidasValoradas(Decision):
    costo: AnyMoney
    precio: AnyPrice


@rule(NUMERAL)
def costo_economico_perdidas(
    perdidas: NonNegative[Energy], precio_aplicable: NonNegative[AnyPrice]
) -> AnyMoney:
    """Metered losses, at the price that their literal sets."""
    return perdidas * precio_aplicable


costo_economico_perdidas.unchanged_by(PROPUESTA, proposal=True)


@rule(NUMERAL)
def costo_perdidas_autogenerador(
    perdidas: NonNegative[Energy], costo_variable: NonNegative[AnyPrice]
) -> AnyMoney:
    """Literal d: the losses of a self-generator's units other than cogeneration."""
    return costo_economico_perdidas(perdidas, costo_variable)


costo_perdidas_autogenerador.unchanged_by(PROPUESTA, proposal=True)


@rule(NUMERAL, version=PROPUESTA, proposal=True)
def precio_ponderado_contratos(
    energia: Each[NonNegative[Energy]], precio: Each[NonNegative[AnyPrice]]
) -> AnyPrice:
    """Literal e: the price of an importer's registered contracts, weighted by their energy."""
    return total(energia * precio) / total(energia)


@rule(NUMERAL, version=PROPUESTA, proposal=True)
def precio_promedio_registrados(precios_registrados: Each[NonNegative[AnyPrice]]) -> AnyPrice:
    """Literal e, for an importer without contracts: the plain mean of all those registered."""
    return mean(precios_registrados)


@rule(NUMERAL)
def costo_perdidas_importacion(
    perdidas: NonNegative[Energy], costo_variable: NonNegative[AnyPrice]
) -> PerdidasValoradas:
    """What the losses of an import cost, and the price that they are valued at."""
    motivo = "La importación se valora a su costo variable para el despacho."
    return _valoradas(perdidas, costo_variable, "d", motivo)


@costo_perdidas_importacion.amended(PROPUESTA, proposal=True)
def _importacion_a_precio_de_contratos(
    perdidas: NonNegative[Energy],
    contratos: Sequence[ContratoDelImportador],
    precios_registrados: Sequence[NonNegative[AnyPrice]] | None = None,
) -> PerdidasValoradas:
    if contratos:
        energias = [contrato.energia for contrato in contratos]
        if not total(energias):
            problem = "got no energy in any of them, expected some to weight the prices by"
            raise DomainError(problem, argument="contratos")
        precio = precio_ponderado_contratos(energias, [contrato.precio for contrato in contratos])
        motivo = "Se usa el precio de los contratos del importador, ponderado por su energía."
    elif precios_registrados:
        precio = precio_promedio_registrados(precios_registrados)
        motivo = "El importador no tiene contratos: se promedian los registrados en la ASEP."
    else:
        problem = "got none, expected the registered prices, since the importer has no contracts"
        raise MissingInputError(problem, argument="precios_registrados")
    return _valoradas(perdidas, precio, "e", motivo)


def _valoradas(perdidas: Energy, precio: AnyPrice, literal: str, motivo: str) -> PerdidasValoradas:
    costo = costo_economico_perdidas(perdidas, precio)
    return PerdidasValoradas(costo=costo, precio=precio, literal=literal, motivo=motivo)
