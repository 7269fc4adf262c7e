"""Chapter 13: the results of real operation that each PM receives."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from reglamento.core.authoring import Deadline, Decision, Energy, NonNegative, rule, with_weekday

from .capitulo_03_contenidos import RevisionDeLiterales, revisar_contenidos
from .capitulo_04_contratos import saldo_mrs

PLAZO_RESULTADOS = timedelta(days=1)  # 13.9.1
CONTENIDOS_RESULTADOS = {  # 13.9.2
    "a": "ventas y compras de cada intervalo",
    "b": "restricciones que alteraron el despacho previsto",
    "c": "generación obligada",
    "d": "restricciones reales de transmisión",
    "e": "Costos Marginales de Operación",
    "f": "precios indicativos del MRS",
    "g": "Cargos del Sistema indicativos",
}


@dataclass(frozen=True, kw_only=True)
class TransaccionEnElMRS(Decision):
    sentido: Literal["venta", "compra", "ninguna"]
    energia: Energy
    """Never negative: `sentido` carries the sign."""


@rule("sv/robcp/13.9.1")
def plazo_resultados_diarios(dia_de_operacion: date) -> Deadline:
    """The day on which the UT posts a day's results, other than the regional transactions."""
    vence = dia_de_operacion + PLAZO_RESULTADOS
    return Deadline(
        vence=vence,
        motivo=f"Los resultados se publican al día siguiente, sea hábil o no: el "
        f"{with_weekday(vence)}. Los de las Transacciones Regionales, cuando el EOR los entregue.",
    )


@rule("sv/robcp/13.9.2")
def transaccion_en_el_mrs(
    inyeccion_real: NonNegative[Energy],
    inyeccion_comprometida: NonNegative[Energy],
    retiro_real: NonNegative[Energy],
    retiro_comprometido: NonNegative[Energy],
) -> TransaccionEnElMRS:
    """Whether a PM sold or bought in the MRS at one node and interval, and how much."""
    saldo = saldo_mrs(inyeccion_real, inyeccion_comprometida, retiro_real, retiro_comprometido)
    sentido: Literal["venta", "compra", "ninguna"]
    if saldo > 0:
        sentido, energia, balance = "venta", saldo, f"le sobran {saldo}, que vende"
    elif saldo < 0:
        energia = -saldo
        sentido, balance = "compra", f"le faltan {energia}, que compra"
    else:
        sentido, energia, balance = "ninguna", saldo, "no le sobra ni le falta energía"
    motivo = f"Frente a sus compromisos, al PM {balance}."
    return TransaccionEnElMRS(sentido=sentido, energia=energia, literal="a", motivo=motivo)


@rule("sv/robcp/13.9.2")
def resultados_completos(incluidos: frozenset[str]) -> RevisionDeLiterales:
    """Which required contents an interval's results lack, given the literals that they include."""
    return revisar_contenidos(CONTENIDOS_RESULTADOS, incluidos)
