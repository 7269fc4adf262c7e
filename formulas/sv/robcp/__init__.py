"""The ROBCP of El Salvador, as the Anexo I words it."""

__base_version__ = "sv-anexo-i"

from .anexo_08_racionamiento import (
    porcentaje_racionamiento,
    potencia_a_racionar,
    potencia_maxima_racionamiento,
)
from .anexo_17_costos_variables import cayd_ajustado, cvnc_ajustado
from .capitulo_14_perdidas import perdidas_reales_linea
from .capitulo_15_congestion import cargo_por_congestion

__all__ = [
    "cargo_por_congestion",
    "cayd_ajustado",
    "cvnc_ajustado",
    "perdidas_reales_linea",
    "porcentaje_racionamiento",
    "potencia_a_racionar",
    "potencia_maxima_racionamiento",
]
