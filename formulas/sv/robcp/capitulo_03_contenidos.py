"""Chapter 3: what the UT's reports must contain."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase

from reglamento.core.authoring import DomainError, Verdict, rule

_LETRAS = frozenset(ascii_lowercase)

CONTENIDOS_INFORME_MENSUAL = {  # 3.5.2
    "a": "inyecciones, retiros y pérdidas de transmisión",
    "b": "Transacciones Regionales",
    "c": "precios de los mercados y servicios de la UT",
    "d": "precios de los combustibles puestos en planta",
    "e": "precios y condiciones de los contratos",
    "f": "participación de los PM en las transacciones bilaterales y en el MRS",
    "g": "retiros separados en demanda nacional e Inyecciones Regionales",
    "h": "inyecciones separadas en generación nacional y Retiros Regionales",
    "i": "restricciones de transmisión que pueden causar congestión",
    "j": "restricciones de transmisión que afectaron al despacho",
    "k": "emergencias e imprevistos",
    "l": "programas de mantenimiento y reserva",
    "m": "casos de reserva fuera de límites",
    "n": "casos de racionamiento programado",
}
CONTENIDOS_INFORME_TRIMESTRAL_O_ANUAL = {  # 3.5.3
    "a": "precios del MRS por componente",
    "b": "generación y consumo por nodo y por PM",
    "c": "desglose de las Transacciones Regionales",
    "d": "fallas y energía no entregada",
    "e": "parámetros de calidad y seguridad, con su cumplimiento",
    "f": "costos de funcionamiento del sistema",
    "g": "Costo de Racionamiento",
}


@dataclass(frozen=True, kw_only=True)
class RevisionDeLiterales(Verdict):
    faltan: tuple[str, ...]
    """The literals, or unlettered points, that are not met, in the numeral's order."""


@rule("sv/robcp/3.5.2")
def informe_mensual_completo(incluidos: frozenset[str]) -> RevisionDeLiterales:
    """Which required contents a monthly report lacks, given the literals that it includes."""
    return revisar_contenidos(CONTENIDOS_INFORME_MENSUAL, incluidos)


@rule("sv/robcp/3.5.3")
def informe_trimestral_o_anual_completo(incluidos: frozenset[str]) -> RevisionDeLiterales:
    """Which required contents a quarterly or annual report lacks, given those it includes."""
    return revisar_contenidos(CONTENIDOS_INFORME_TRIMESTRAL_O_ANUAL, incluidos)


def revisar_contenidos(
    exigidos: Mapping[str, str], incluidos: frozenset[str]
) -> RevisionDeLiterales:
    if ajenos := incluidos.difference(exigidos):
        problema = f"got {min(ajenos)!r}, expected any of: {', '.join(exigidos)}"
        raise DomainError(problema, argument="incluidos")
    return revision({letra: tema for letra, tema in exigidos.items() if letra not in incluidos})


def revision(faltas: Mapping[str, str]) -> RevisionDeLiterales:
    """The verdict on a list of required contents, from what is missing under each literal."""
    detalle = "; ".join(
        f"{clave}) {falta}" if clave in _LETRAS else falta for clave, falta in faltas.items()
    )
    return RevisionDeLiterales(
        cumple=not faltas,
        faltan=tuple(faltas),
        motivo=f"Falta lo siguiente: {detalle}."
        if faltas
        else "Consta todo lo que el numeral exige.",
    )
