"""Anexo 10: the tolerance around a dispatch instruction."""

from dataclasses import dataclass

from reglamento.core.authoring import (
    DomainError,
    MissingInputError,
    NonNegative,
    Power,
    Verdict,
    cases,
    figure,
    otherwise,
    rule,
    when,
)

BANDA_DE_TOLERANCIA = figure("2 MW")  # Anexo 10, 3.1


@dataclass(frozen=True, kw_only=True)
class CumplimientoDelPrograma(Verdict):
    desviacion: Power
    banda: Power


@rule("sv/robcp/anexo-10/3.1")
def desviacion_del_programa(potencia_real: Power, potencia_despachada: Power) -> Power:
    """How far a connection point is above its dispatched power; negative when below."""
    return potencia_real - potencia_despachada


@rule("sv/robcp/anexo-10/3.1")
def banda_en_nodo_regional(banda_regional: NonNegative[Power]) -> Power:
    """The band at a node under regional metering criteria: the narrower of the two."""
    return cases(
        when(
            banda_regional < BANDA_DE_TOLERANCIA,
            banda_regional,
            "Rige la banda regional, que es más estrecha",
        ),
        otherwise(BANDA_DE_TOLERANCIA, "Rige la banda nacional: la regional no es más estrecha"),
    )


@rule("sv/robcp/anexo-10/3.1")
def dentro_de_banda(
    potencia_real: Power,
    potencia_despachada: Power,
    nodo_regional: bool,
    banda_regional: NonNegative[Power] | None = None,
) -> CumplimientoDelPrograma:
    """Whether a connection point kept to its programme. The band's edge is inside."""
    if nodo_regional and banda_regional is None:
        problem = "got no value, expected the band of the regional regulation at such a node"
        raise MissingInputError(problem, argument="banda_regional")
    if not nodo_regional and banda_regional is not None:
        problem = f"got {banda_regional}, expected none unless nodo_regional"
        raise DomainError(problem, argument="banda_regional")
    desviacion = desviacion_del_programa(potencia_real, potencia_despachada)
    banda = banda_en_nodo_regional(banda_regional) if nodo_regional else BANDA_DE_TOLERANCIA
    cumple = abs(desviacion) <= banda
    lado = "dentro" if cumple else "fuera"
    return CumplimientoDelPrograma(
        cumple=cumple,
        desviacion=desviacion,
        banda=banda,
        motivo=f"La desviación de {desviacion} queda {lado} de la banda de ±{banda}.",
    )
