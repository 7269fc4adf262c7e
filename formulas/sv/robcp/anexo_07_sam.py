"""Anexo 07: what the market administration system holds of a regional transaction."""

from collections.abc import Sequence
from typing import Literal

from reglamento.core.authoring import rule

from .capitulo_03_contenidos import RevisionDeLiterales, revision


@rule("sv/robcp/anexo-07/3.4")
def transaccion_regional_completa(
    codigos: Sequence[str] | None = None,
    operacion: Literal["inyección", "retiro"] | None = None,
    nodo_rtr: str | None = None,
) -> RevisionDeLiterales:
    """Whether the record of a regional transaction has its three items. Blank text is absent."""
    datos = {
        "a": ("el código de cada PM o de la UT", codigos and all(map(str.strip, codigos))),
        "b": ("el tipo de operación", operacion),
        "c": ("el nodo de la RTR", nodo_rtr and nodo_rtr.strip()),
    }
    return revision({literal: nombre for literal, (nombre, dato) in datos.items() if not dato})
