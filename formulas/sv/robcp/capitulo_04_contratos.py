"""Chapter 4: the contract market."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from reglamento.core.authoring import Energy, MissingInputError, NonNegative, rule

from .capitulo_03_contenidos import RevisionDeLiterales, revision

_EnergiaPorNodo: TypeAlias = Mapping[str, NonNegative[Energy] | None]


@dataclass(frozen=True)
class EnergiaDeContratoRegional:
    """As the PM reported it: what it left out is None."""

    sentido: Literal["recibe", "entrega"]
    nodo: str | None = None
    energia: NonNegative[Energy] | None = None


@rule("sv/robcp/4.1.1")
def saldo_mrs(
    inyeccion_real: NonNegative[Energy],
    inyeccion_comprometida: NonNegative[Energy],
    retiro_real: NonNegative[Energy],
    retiro_comprometido: NonNegative[Energy],
) -> Energy:
    """What a PM settles in the MRS at one node and interval: a sale if positive."""
    return (inyeccion_real - inyeccion_comprometida) - (retiro_real - retiro_comprometido)


@rule("sv/robcp/4.6.3")
def transferencia_completa(
    a_recibir: _EnergiaPorNodo | None = None,
    a_retirar: _EnergiaPorNodo | None = None,
    contratos_regionales: Sequence[EnergiaDeContratoRegional] = (),
    nodos_rtr: frozenset[str] | None = None,
) -> RevisionDeLiterales:
    """Which required data the report of a bilateral transfer lacks."""
    sentidos = {contrato.sentido for contrato in contratos_regionales}
    faltas = {
        "a": list(_faltas_por_nodo("recibir", a_recibir, regional="recibe" in sentidos)),
        "b": list(_faltas_por_nodo("retirar", a_retirar, regional="entrega" in sentidos)),
        "c": list(_faltas_regionales(contratos_regionales, nodos_rtr)),
    }
    return revision({letra: ", ".join(lista) for letra, lista in faltas.items() if lista})


def _faltas_por_nodo(verbo: str, nodos: _EnergiaPorNodo | None, regional: bool) -> Iterator[str]:
    if not nodos and not regional:
        yield f"los nodos y la energía por {verbo}"
    for nodo, energia in (nodos or {}).items():
        if not nodo.strip():
            yield f"el nombre de un nodo donde {verbo}"
        elif energia is None:
            yield f"la energía por {verbo} en {nodo}"


def _faltas_regionales(
    contratos: Sequence[EnergiaDeContratoRegional], nodos_rtr: frozenset[str] | None
) -> Iterator[str]:
    for numero, contrato in enumerate(contratos, start=1):
        if nodos_rtr is None:
            problema = "got no value, and it is needed to check the regional contracts' nodes"
            raise MissingInputError(problema, argument="nodos_rtr")
        if contrato.energia is None:
            yield f"la energía del contrato regional {numero}"
        if contrato.nodo not in nodos_rtr:
            ajeno = f" ({contrato.nodo} no lo es)" if contrato.nodo else ""
            yield f"un nodo de la RTR para el contrato regional {numero}{ajeno}"
