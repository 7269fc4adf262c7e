"""Anexo 18: what the daily hydrological forecast must hold. Its hour is in the timetable."""

from dataclasses import dataclass

from reglamento.core.authoring import DomainError, NonNegative, Verdict, rule

from .anexo_06_horario import HIDROLOGIA

HORAS_DE_CAUDALES = 24  # Anexo 18, 3.1.1 c: each hour of the next day
DIAS_DE_EMBALSES = 7  # Anexo 18, 3.1.1 c: a week ahead


@dataclass(frozen=True, kw_only=True)
class PronosticoRevisado(Verdict):
    faltan: tuple[str, ...]


@rule(HIDROLOGIA)
def pronostico_hidrologico_completo(
    horas_con_caudal: NonNegative[int], dias_con_embalse: NonNegative[int], explica_supuestos: bool
) -> PronosticoRevisado:
    """Whether a forecast covers the next day by hour and the next week by day, and says why."""
    if horas_con_caudal > HORAS_DE_CAUDALES:
        problem = f"got {horas_con_caudal}, expected at most the {HORAS_DE_CAUDALES} of one day"
        raise DomainError(problem, argument="horas_con_caudal")
    partes = {
        "caudales": horas_con_caudal == HORAS_DE_CAUDALES,
        "embalses": dias_con_embalse >= DIAS_DE_EMBALSES,
        "supuestos": explica_supuestos,
    }
    faltan = tuple(parte for parte, completa in partes.items() if not completa)
    exigido = f"{HORAS_DE_CAUDALES} horas de caudales, {DIAS_DE_EMBALSES} días de embalses"
    estado = f"Falta completar: {', '.join(faltan)}." if faltan else "Está todo."
    motivo = f"Se piden {exigido} y los supuestos. {estado}"
    return PronosticoRevisado(cumple=not faltan, faltan=faltan, motivo=motivo)
