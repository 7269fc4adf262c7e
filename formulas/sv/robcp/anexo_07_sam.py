"""Anexo 07: what the market administration system holds of a regional transaction."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from reglamento.core.authoring import Verdict, rule


@dataclass(frozen=True, kw_only=True)
class RegistroEnElSAM(Verdict):
    faltan: tuple[str, ...]
    """The literals whose information is absent."""


@rule("sv/robcp/anexo-07/3.4")
def transaccion_regional_completa(
    codigos: Sequence[str] | None = None,
    operacion: Literal["inyeccion", "retiro"] | None = None,
    nodo_rtr: str | None = None,
) -> RegistroEnElSAM:
    """Whether the record of a regional transaction has its three items. Blank text is absent."""
    datos = {
        "a": ("el código de cada PM o de la UT", codigos and all(map(str.strip, codigos))),
        "b": ("el tipo de operación", operacion),
        "c": ("el nodo de la RTR", nodo_rtr and nodo_rtr.strip()),
    }
    faltan = {literal: nombre for literal, (nombre, dato) in datos.items() if not dato}
    lista = "; ".join(f"{nombre} (literal {literal})" for literal, nombre in faltan.items())
    return RegistroEnElSAM(
        cumple=not faltan,
        faltan=tuple(faltan),
        motivo=f"Al registro le falta: {lista}." if faltan else "El registro tiene los tres datos.",
    )
