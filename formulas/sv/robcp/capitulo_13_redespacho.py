"""Chapter 13: the changes that oblige the UT to dispatch anew.

The numeral's list is a minimum: a false verdict means only that its literal does not apply.
"""

from collections.abc import Iterable
from itertools import groupby

from reglamento.core.authoring import (
    Each,
    NonNegative,
    Percentage,
    Positive,
    Power,
    Share,
    Verdict,
    note,
    rule,
)

from .capitulo_12_servicios_auxiliares import reserva_rodante

INTERVALOS_MINIMOS_GENERADOR = 3  # 13.10.1 a: at least this many
INTERVALOS_TOLERADOS_TRANSMISION = 4  # 13.10.1 c: more than this many


@rule("sv/robcp/13.10.1")
def redespacho_por_generador(
    confirmada: bool,
    potencia_perdida: Each[NonNegative[Power]],
    demanda_real: Each[NonNegative[Power]],
    porcentaje_reserva_rodante: Share,
) -> Verdict:
    """Literal a: a unit loses at least the spinning reserve for three intervals in a row."""
    if not confirmada:
        return _no_obliga("a", "el PM propietario no ha confirmado la indisponibilidad")
    cuentan = []
    for numero, perdida in enumerate(potencia_perdida):
        margen = reserva_rodante(demanda_real[numero], porcentaje_reserva_rodante)
        cuentan.append(cuenta := perdida > 0 and perdida >= margen)
        note(
            f"Intervalo {numero + 1}: se pierden {perdida} asignados y el margen de reserva "
            f"rodante es de {margen}; {'cuenta' if cuenta else 'no cuenta'}."
        )
    racha = _racha_mas_larga(cuentan)
    hecho = (
        f"la potencia asignada que se pierde alcanza el margen de reserva rodante durante "
        f"{_intervalos(racha)}, y se exigen al menos {INTERVALOS_MINIMOS_GENERADOR}"
    )
    return _obliga("a", hecho) if racha >= INTERVALOS_MINIMOS_GENERADOR else _no_obliga("a", hecho)


@rule("sv/robcp/13.10.1")
def desvio_de_demanda(
    demanda_pronosticada: Positive[Power], demanda_real: NonNegative[Power]
) -> Percentage:
    """How far real demand is above the forecast, or below it, as a share of the forecast."""
    return (demanda_real - demanda_pronosticada) / demanda_pronosticada


@rule("sv/robcp/13.10.1")
def redespacho_por_demanda(
    demanda_pronosticada: Positive[Power],
    demanda_real: NonNegative[Power],
    porcentaje_reserva_rodante: Share,
) -> Verdict:
    """Literal b: demand strays from its forecast, either way, by the spinning reserve's share."""
    desvio = abs(desvio_de_demanda(demanda_pronosticada, demanda_real))
    if not desvio:
        return _no_obliga("b", "la demanda real coincide con el pronóstico")
    hecho = f"la demanda real se aparta un {desvio} del pronóstico"
    umbral = f"el {porcentaje_reserva_rodante} de reserva rodante"
    if desvio >= porcentaje_reserva_rodante:
        return _obliga("b", f"{hecho} y alcanza {umbral}")
    return _no_obliga("b", f"{hecho} y no alcanza {umbral}")


@rule("sv/robcp/13.10.1")
def redespacho_por_transmision(
    confirmada: bool, intervalos_consecutivos: NonNegative[int], afecta_operacion_normal: bool
) -> Verdict:
    """Literal c: a transmission element is out for over four intervals, and it matters."""
    if not confirmada:
        return _no_obliga("c", "la indisponibilidad no está confirmada")
    if not afecta_operacion_normal:
        return _no_obliga("c", "la indisponibilidad no afecta los parámetros de operación normal")
    hecho = (
        f"la indisponibilidad afecta la operación normal y dura "
        f"{_intervalos(intervalos_consecutivos)}; se exigen más de "
        f"{INTERVALOS_TOLERADOS_TRANSMISION}"
    )
    if intervalos_consecutivos > INTERVALOS_TOLERADOS_TRANSMISION:
        return _obliga("c", hecho)
    return _no_obliga("c", hecho)


@rule("sv/robcp/13.10.1")
def redespacho_por_solicitud_regional(solicitado: bool, causa_prevista: bool) -> Verdict:
    """Literal d: a regional redispatch is requested on a ground that the regional rules allow."""
    if not solicitado:
        return _no_obliga("d", "no se ha solicitado un redespacho regional")
    if not causa_prevista:
        return _no_obliga("d", "la causa de la solicitud no figura en la Regulación Regional")
    return _obliga("d", "se solicitó un redespacho regional por una causa prevista")


@rule("sv/robcp/13.10.1")
def redespacho_por_el_mer(hubo_redespacho: bool, afecta_transacciones: bool) -> Verdict:
    """Literal e: the regional market is redispatched, and scheduled transactions are affected."""
    if not hubo_redespacho:
        return _no_obliga("e", "no hubo redespacho en el MER")
    if not afecta_transacciones:
        return _no_obliga("e", "el redespacho del MER no afecta las transacciones programadas")
    return _obliga("e", "el redespacho del MER afecta las transacciones programadas")


def _obliga(literal: str, razon: str) -> Verdict:
    motivo = f"La UT debe hacer un nuevo despacho: {razon}."
    return Verdict(cumple=True, literal=literal, motivo=motivo)


def _no_obliga(literal: str, razon: str) -> Verdict:
    motivo = f"Este literal no obliga a un nuevo despacho: {razon}."
    return Verdict(cumple=False, literal=literal, motivo=motivo)


def _racha_mas_larga(cuentan: Iterable[bool]) -> int:
    return max(sum(racha) for _, racha in groupby(cuentan))


def _intervalos(cuantos: int) -> str:
    return "un solo intervalo" if cuantos == 1 else f"{cuantos} intervalos consecutivos"
