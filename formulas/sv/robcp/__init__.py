"""The ROBCP of El Salvador, as the Anexo I words it."""

__base_version__ = "sv-anexo-i"

from .anexo_08_racionamiento import (
    Racionamiento,
    RacionamientoPorMRS,
    ZonaMRS,
    porcentaje_racionamiento,
    potencia_a_racionar,
    potencia_maxima_disponible,
    potencia_maxima_racionamiento,
    racionamiento_por_mrs,
)
from .anexo_17_costos_variables import cayd_ajustado, cvnc_ajustado
from .capitulo_14_perdidas import (
    Extremos,
    PerdidasDeLinea,
    inyeccion_total,
    perdidas_de_linea,
    perdidas_reales_linea,
    retiro_total,
)
from .capitulo_15_congestion import cargo_por_congestion

__all__ = [
    "Extremos",
    "PerdidasDeLinea",
    "Racionamiento",
    "RacionamientoPorMRS",
    "ZonaMRS",
    "cargo_por_congestion",
    "cayd_ajustado",
    "cvnc_ajustado",
    "inyeccion_total",
    "perdidas_de_linea",
    "perdidas_reales_linea",
    "porcentaje_racionamiento",
    "potencia_a_racionar",
    "potencia_maxima_disponible",
    "potencia_maxima_racionamiento",
    "racionamiento_por_mrs",
    "retiro_total",
]
