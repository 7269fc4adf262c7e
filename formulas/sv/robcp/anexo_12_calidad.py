"""Anexo 12: standards of quality and security."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from reglamento.core.authoring import (
    Decision,
    DomainError,
    Quantity,
    Share,
    UnitError,
    Verdict,
    note,
    rule,
)

from ...periodos import MESES_DEL_ANIO


@dataclass(frozen=True, kw_only=True)
class CriterioAplicable(Decision):
    valor: Quantity
    origen: Literal["nacional", "regional", "ambos"]


@dataclass(frozen=True)
class MesSobreElLimite:
    escenario: str
    mes: int
    """Its place in the programme, from 1."""
    probabilidad: Share


@dataclass(frozen=True, kw_only=True)
class ConfiabilidadDelPrograma(Verdict):
    excesos: tuple[MesSobreElLimite, ...]


@rule("sv/robcp/anexo-12/1")
def criterio_mas_exigente(
    nacional: Quantity, regional: Quantity, tipo: Literal["máximo", "mínimo"]
) -> CriterioAplicable:
    """The stricter of two limits on one magnitude: the lower ceiling, or the higher floor."""
    if nacional.dimensionality != regional.dimensionality:
        problem = f"got {regional}, expected the same kind of quantity as nacional ({nacional})"
        raise UnitError(problem, argument="regional")
    if nacional == regional:
        return CriterioAplicable(valor=nacional, origen="ambos", motivo="Los criterios coinciden.")
    if tipo == "máximo":
        valor, razon = min(nacional, regional), "Entre dos máximos, el menor es el más exigente"
    else:
        valor, razon = max(nacional, regional), "Entre dos mínimos, el mayor es el más exigente"
    origen: Literal["nacional", "regional"] = "nacional" if valor == nacional else "regional"
    return CriterioAplicable(valor=valor, origen=origen, motivo=f"{razon}: rige el {origen}.")


@rule("sv/robcp/anexo-12/11.4")
def perdida_de_carga_admisible(
    probabilidades: Mapping[str, Sequence[Share]], limite: Share
) -> ConfiabilidadDelPrograma:
    """Whether the loss-of-load probability keeps to its limit in every month of every scenario."""
    if not probabilidades:
        raise DomainError("got none, expected at least one scenario", argument="probabilidades")
    for escenario, meses in probabilidades.items():
        if len(meses) != MESES_DEL_ANIO:
            problem = f"got {len(meses)} months, expected {MESES_DEL_ANIO}"
            raise DomainError(problem, argument=f"probabilidades[{escenario}]")
        note(f"En el escenario «{escenario}», el peor mes llega a {max(meses)}.")
    excesos = tuple(
        MesSobreElLimite(escenario, mes, probabilidad)
        for escenario, meses in probabilidades.items()
        for mes, probabilidad in enumerate(meses, 1)
        if probabilidad > limite
    )
    sujeto = "Al menos un mes" if excesos else "Ningún mes de ningún escenario"
    return ConfiabilidadDelPrograma(
        cumple=not excesos, excesos=excesos, motivo=f"{sujeto} supera el límite de {limite}."
    )
