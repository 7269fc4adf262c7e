"""Chapter 1: the merit order, the marginal unit and forced rationing."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from reglamento.core.authoring import (
    Decision,
    DomainError,
    Energy,
    MissingInputError,
    NonNegative,
    Power,
    Price,
    Share,
    Verdict,
    figure,
    note,
    rule,
)

from .anexo_08_racionamiento import potencia_a_racionar, potencia_maxima_disponible

_UN_MWH_ADICIONAL = figure("1 MWh")  # 1.1, Unidad Marginal


@dataclass(frozen=True)
class Central:
    """A hydro plant states its `valor_agua`; any other, its `costo_variable`."""

    tipo: Literal["térmica", "geotérmica", "hidroeléctrica"]
    costo_variable: Price | None = None
    valor_agua: Price | None = None


@dataclass(frozen=True, kw_only=True)
class OrdenDeDespacho(Decision):
    orden: tuple[str, ...]
    empates: tuple[tuple[str, ...], ...]
    """Plants of equal cost, which the law does not rank and which keep the order given."""


@dataclass(frozen=True, kw_only=True)
class UnidadMarginal(Decision):
    unidad: str
    es_urf: bool
    costo: Price | None
    """None for the URF, whose price the sources do not give."""


@dataclass(frozen=True, kw_only=True)
class RacionamientoForzado(Verdict):
    faltante: Power


@rule("sv/robcp/1.1/orden-economico-de-despacho")
def orden_economico_despacho(centrales: Mapping[str, Central]) -> OrdenDeDespacho:
    """Rank plants from the lowest variable cost, or water value, to the highest."""
    if not centrales:
        raise DomainError("got none, expected at least one plant", argument="centrales")
    costos = {nombre: _costo(nombre, central) for nombre, central in centrales.items()}
    orden = tuple(sorted(costos, key=costos.__getitem__))
    note(f"Orden económico: {', '.join(f'{nombre} ({costos[nombre]})' for nombre in orden)}.")
    de_igual_costo = (tuple(grupo) for _, grupo in groupby(orden, key=costos.__getitem__))
    empates = tuple(grupo for grupo in de_igual_costo if len(grupo) > 1)
    for grupo in empates:
        note(f"Empatan en costo, y quedan en el orden en que se dieron: {', '.join(grupo)}.")
    return OrdenDeDespacho(
        orden=orden,
        empates=empates,
        motivo="Va primero la central de menor costo: el variable en térmicas y geotérmicas, y el "
        "Valor del Agua en hidroeléctricas.",
    )


@rule("sv/robcp/1.1/unidad-marginal")
def unidad_marginal(
    demanda: NonNegative[Energy],
    centrales: Mapping[str, Central],
    disponible: Mapping[str, NonNegative[Energy]],
) -> UnidadMarginal:
    """The unit that would serve more demand in one interval, with no network or unit limits."""
    orden = orden_economico_despacho(centrales).orden
    if dispares := centrales.keys() ^ disponible.keys():
        problema = f"got {min(dispares)!r} in only one, expected the same plants as in centrales"
        raise DomainError(problema, argument="disponible")
    por_cubrir = demanda
    for nombre in orden:
        libre = disponible[nombre] - por_cubrir
        if libre > 0:
            note(f"{nombre} entrega {por_cubrir} y le quedan libres {libre}.")
            parcial = (
                " Solo cubre una parte del MWh adicional." if libre < _UN_MWH_ADICIONAL else ""
            )
            return UnidadMarginal(
                unidad=nombre,
                es_urf=False,
                costo=_costo(nombre, centrales[nombre]),
                motivo=f"{nombre} es la primera del orden económico que aún puede subir su "
                f"producción.{parcial}",
            )
        note(f"{nombre} entrega todo lo que tiene disponible: {disponible[nombre]}.")
        por_cubrir = por_cubrir - disponible[nombre]
    return UnidadMarginal(
        unidad="URF",
        es_urf=True,
        costo=None,
        motivo="Ninguna central puede subir su producción: el MWh adicional recae en la URF, cuyo "
        "precio no está en las fuentes.",
    )


@rule("sv/robcp/1.1/racionamiento-forzado")
def hay_racionamiento_forzado(
    potencia_inflexible: NonNegative[Power],
    generacion_disponible: NonNegative[Power],
    retiros_regionales: NonNegative[Power],
    reserva_emergencia: Share,
) -> RacionamientoForzado:
    """Whether generation and regional withdrawals fall short of the inflexible demand."""
    potencia_maxima = potencia_maxima_disponible([generacion_disponible], retiros_regionales)
    faltante = potencia_a_racionar(potencia_inflexible, potencia_maxima, reserva_emergencia)
    hay = faltante > 0
    return RacionamientoForzado(
        cumple=hay,
        faltante=faltante,
        motivo=f"Hay Racionamiento Forzado: faltan {faltante} para la demanda mínima inflexible."
        if hay
        else "No hay Racionamiento Forzado: la demanda mínima inflexible queda cubierta.",
    )


def _costo(nombre: str, central: Central) -> Price:
    costos = {"costo_variable": central.costo_variable, "valor_agua": central.valor_agua}
    campo = "valor_agua" if central.tipo == "hidroeléctrica" else "costo_variable"
    if (costo := costos.pop(campo)) is None:
        problema = f"is missing, and a plant of type {central.tipo} is ranked by it"
        raise MissingInputError(problema, argument=f"centrales[{nombre}].{campo}")
    otro_campo, otro_costo = costos.popitem()
    if otro_costo is not None:
        problema = f"got {otro_costo}, expected only {campo} for a plant of type {central.tipo}"
        raise DomainError(problema, argument=f"centrales[{nombre}].{otro_campo}")
    return costo
