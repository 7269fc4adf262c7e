"""Chapter 13: covering a shortfall in real time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

from reglamento.core.authoring import (
    Decision,
    DomainError,
    NonNegative,
    Power,
    cases,
    note,
    otherwise,
    rule,
    when,
)

_Medida: TypeAlias = Literal["inyecciones", "reserva", "retiros"]

_ACCIONES = {
    "inyecciones": "Recortar Inyecciones Regionales no firmes",
    "reserva": "Bajar la reserva hacia el nivel de emergencia",
    "retiros": "Hacer Retiros Regionales",
    "firmes": "Recortar Inyecciones Regionales firmes",
}


@dataclass(frozen=True, kw_only=True)
class CoberturaDelFaltante(Decision):
    """The power that each measure covers."""

    inyecciones_no_firmes: Power
    reserva: Power
    retiros_regionales: Power
    inyecciones_firmes: Power
    urf: Power


@rule("sv/robcp/13.6.2")
def faltante_para_urf(
    faltante: NonNegative[Power],
    inyecciones_no_firmes: NonNegative[Power],
    reserva_reducible: NonNegative[Power],
    retiros_posibles: NonNegative[Power],
    inyecciones_firmes: NonNegative[Power],
) -> Power:
    """The supply to restrict through the URF once every measure is spent, in whatever order."""
    medidas = inyecciones_no_firmes + reserva_reducible + retiros_posibles + inyecciones_firmes
    return cases(
        when(faltante > medidas, faltante - medidas, "Las medidas no alcanzan: actúa la URF"),
        otherwise(0, "Las medidas alcanzan: no actúa la URF"),
    )


@rule("sv/robcp/13.6.2")
def cobertura_del_faltante(
    faltante: NonNegative[Power],
    inyecciones_no_firmes: NonNegative[Power],
    reserva_reducible: NonNegative[Power],
    retiros_posibles: NonNegative[Power],
    inyecciones_firmes: NonNegative[Power],
    orden: Sequence[_Medida],
) -> CoberturaDelFaltante:
    """Spend the three measures in the UT's order, then firm regional injections, then the URF."""
    if sorted(orden) != sorted(get_args(_Medida)):
        problema = f"got [{', '.join(orden)}], expected once each: {', '.join(get_args(_Medida))}"
        raise DomainError(problema, argument="orden")
    margen = {
        "inyecciones": inyecciones_no_firmes,
        "reserva": reserva_reducible,
        "retiros": retiros_posibles,
        "firmes": inyecciones_firmes,
    }
    usado: dict[str, Power] = {}
    pendiente = faltante
    for medida in (*orden, "firmes"):
        usado[medida] = min(pendiente, margen[medida])
        pendiente = pendiente - usado[medida]
        note(
            f"{_ACCIONES[medida]}: se usan {usado[medida]} de {margen[medida]}; "
            f"quedan {pendiente} por cubrir."
        )
    urf = faltante_para_urf(
        faltante, inyecciones_no_firmes, reserva_reducible, retiros_posibles, inyecciones_firmes
    )
    return CoberturaDelFaltante(
        inyecciones_no_firmes=usado["inyecciones"],
        reserva=usado["reserva"],
        retiros_regionales=usado["retiros"],
        inyecciones_firmes=usado["firmes"],
        urf=urf,
        motivo=f"Agotadas todas las medidas, se restringen {urf} de suministro mediante la URF."
        if urf > 0
        else "Las medidas cubren el faltante sin restringir el suministro.",
    )
