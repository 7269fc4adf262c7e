"""Anexo 06, 7.4.3.10 to 7.4.3.14: the conditions on regional offers.

Each function judges one offer: the blocks of one metering point for one hour.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from reglamento.core.authoring import Each, Energy, NonNegative, Price, Verdict, rule


@dataclass(frozen=True)
class ReparoDeBloque:
    bloque: int
    """Counting from 1."""
    motivo: str


@dataclass(frozen=True, kw_only=True)
class RevisionDeOferta(Verdict):
    faltas: tuple[ReparoDeBloque, ...]
    """Where the offer breaks the numeral."""
    avisos: tuple[ReparoDeBloque, ...]
    """Where it would break a stricter reading than ours."""


@rule("sv/robcp/anexo-06/7.4.3.10.1")
def generacion_dentro_de_lo_ofertable(
    energias: Each[NonNegative[Energy]], cantidad_ofertable: NonNegative[Energy]
) -> RevisionDeOferta:
    """Whether the blocks of unneeded generation add up to no more than may be offered."""
    return _con_tope(energias, cantidad_ofertable, "la cantidad ofertable")


@rule("sv/robcp/anexo-06/7.4.3.10.2")
def precio_minimo_de_generacion(costo_variable: Price, csis: Price) -> Price:
    """The lowest price at which unneeded generation may be offered to the regional market."""
    return costo_variable + csis


@rule("sv/robcp/anexo-06/7.4.3.10.2")
def generacion_cubre_su_costo(
    precios: Each[Price], costo_variable: Price, csis: Price
) -> RevisionDeOferta:
    """Whether every block's price reaches the variable cost plus the system charges."""
    minimo = precio_minimo_de_generacion(costo_variable, csis)
    faltas = [
        _reparo(bloque, precio, f"no llega al costo variable más los Csis, {minimo}")
        for bloque, precio in enumerate(precios, 1)
        if precio < minimo
    ]
    return _revision("Todos los precios cubren el costo variable más los Csis.", faltas)


@rule("sv/robcp/anexo-06/7.4.3.10.3")
def generacion_con_precios_crecientes(precios: Each[Price]) -> RevisionDeOferta:
    """Whether the prices of unneeded generation rise from block to block."""
    return _en_orden(precios, creciente=True)


@rule("sv/robcp/anexo-06/7.4.3.11.1")
def demanda_dentro_de_lo_casado(
    energias: Each[NonNegative[Energy]], demanda_casada: NonNegative[Energy]
) -> RevisionDeOferta:
    """Whether the blocks add up to no more than the flexible demand matched nationally."""
    return _con_tope(energias, demanda_casada, "la demanda flexible casada")


@rule("sv/robcp/anexo-06/7.4.3.11.2")
def demanda_con_precios_crecientes(precios: Each[Price]) -> RevisionDeOferta:
    """Whether the prices of matched flexible demand rise from block to block."""
    return _en_orden(precios, creciente=True)


@rule("sv/robcp/anexo-06/7.4.3.12.1")
def retiro_dentro_del_precio_nacional(
    precios: Each[Price], precio_nacional: Price
) -> RevisionDeOferta:
    """Whether no block bids more than was bid in the initial national pre-dispatch."""
    faltas = [
        _reparo(bloque, precio, f"supera al del predespacho nacional inicial, {precio_nacional}")
        for bloque, precio in enumerate(precios, 1)
        if precio > precio_nacional
    ]
    return _revision("Ningún precio supera al del predespacho nacional inicial.", faltas)


@rule("sv/robcp/anexo-06/7.4.3.12.2")
def retiro_con_precios_decrecientes(precios: Each[Price]) -> RevisionDeOferta:
    """Whether the prices of unmatched flexible demand fall from block to block."""
    return _en_orden(precios, creciente=False)


@rule("sv/robcp/anexo-06/7.4.3.12.3")
def retiro_dentro_de_lo_ofertable(
    energias: Each[NonNegative[Energy]], cantidad_ofertable: NonNegative[Energy]
) -> RevisionDeOferta:
    """Whether the blocks of unmatched flexible demand add up to no more than may be offered."""
    return _con_tope(energias, cantidad_ofertable, "la cantidad ofertable")


@rule("sv/robcp/anexo-06/7.4.3.13.1")
def enlace_con_precios_crecientes(precios: Each[Price]) -> RevisionDeOferta:
    """Whether the prices of an injection at a link node rise from block to block."""
    return _en_orden(precios, creciente=True)


@rule("sv/robcp/anexo-06/7.4.3.14.1")
def enlace_con_precios_decrecientes(precios: Each[Price]) -> RevisionDeOferta:
    """Whether the prices of a withdrawal at a link node fall from block to block."""
    return _en_orden(precios, creciente=False)


def _con_tope(energias: Sequence[Energy], tope: Energy, nombre: str) -> RevisionDeOferta:
    """The fault goes to the block at which the running total passes the cap."""
    sumas = list(accumulate(energias))
    if sumas[-1] <= tope:
        return _revision(f"La suma de los bloques no supera {nombre}.", [])
    bloque = next(bloque for bloque, suma in enumerate(sumas, 1) if suma > tope)
    motivo = f"Los bloques suman {sumas[-1]} y superan {nombre}, {tope}, desde el bloque {bloque}."
    return _revision(motivo, [ReparoDeBloque(bloque, motivo)])


def _en_orden(precios: Sequence[Price], *, creciente: bool) -> RevisionDeOferta:
    orden, al_reves = ("crecientes", "menor") if creciente else ("decrecientes", "mayor")
    faltas, avisos = [], []
    for bloque, (anterior, precio) in enumerate(pairwise(precios), 2):
        if precio < anterior if creciente else precio > anterior:
            falta = f"es {al_reves} que el anterior, {anterior}; los precios deben ser {orden}"
            faltas.append(_reparo(bloque, precio, falta))
        elif precio == anterior:
            aviso = f"repite el anterior; la UT podría exigir precios estrictamente {orden}"
            avisos.append(_reparo(bloque, precio, aviso))
    return _revision(f"Los precios son {orden}.", faltas, avisos)


def _reparo(bloque: int, precio: Price, problema: str) -> ReparoDeBloque:
    return ReparoDeBloque(bloque, f"El precio del bloque {bloque}, {precio}, {problema}.")


def _revision(
    si_cumple: str, faltas: Sequence[ReparoDeBloque], avisos: Sequence[ReparoDeBloque] = ()
) -> RevisionDeOferta:
    return RevisionDeOferta(
        cumple=not faltas,
        motivo=" ".join(reparo.motivo for reparo in (*faltas, *avisos)) or si_cumple,
        faltas=tuple(faltas),
        avisos=tuple(avisos),
    )
