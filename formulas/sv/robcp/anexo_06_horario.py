"""The day-ahead timetable: Anexo 06, 4.2, with Anexo 04, 10.1 and Anexo 18, 3.1.1 c."""

from dataclasses import dataclass
from datetime import date, datetime, time
from enum import Enum
from typing import NamedTuple

from reglamento.core.agenda import Event

from ..calendario import HORA_LOCAL

HORARIO = "sv/robcp/anexo-06/4.2"
COMBUSTIBLES = "sv/robcp/anexo-04/10.1"
HIDROLOGIA = "sv/robcp/anexo-18/3.1.1/c"


class ActorDelPredespacho(Enum):
    PM = "PM"
    UT = "UT"
    EOR = "EOR"


class LimiteHorario(Enum):
    ANTES = "antes de"
    HASTA = "hasta"
    A_PARTIR = "a partir de"


class Hito(Enum):
    """The entries of the timetable, in order."""

    PRONOSTICO_DE_CAUDALES = "pronostico_de_caudales"
    INFORMACION_HIDROLOGICA = "informacion_hidrologica"
    PRECIO_DEL_COMBUSTIBLE = "precio_del_combustible"
    INFORMACION_NACIONAL = "informacion_nacional"
    COMPROMISOS_REGIONALES = "compromisos_regionales"
    COMPROMISOS_AL_EOR = "compromisos_al_eor"
    ESTADO_DE_LA_RED = "estado_de_la_red"
    DISPONIBILIDAD_DE_AUXILIARES = "disponibilidad_de_auxiliares"
    VERIFICACION_DE_COMPROMISOS = "verificacion_de_compromisos"
    ACLARACIONES = "aclaraciones"
    ACLARACIONES_AL_EOR = "aclaraciones_al_eor"
    PREDESPACHO_INICIAL = "predespacho_inicial"
    OFERTAS_AL_MER = "ofertas_al_mer"
    PREDESPACHO_AL_EOR = "predespacho_al_eor"
    AVISO_DE_DISCREPANCIAS = "aviso_de_discrepancias"
    CORRECCION_DE_DISCREPANCIAS = "correccion_de_discrepancias"
    INCORPORACION_REGIONAL = "incorporacion_regional"
    AUXILIARES_REGIONALES = "auxiliares_regionales"
    AJUSTE_DE_AUXILIARES = "ajuste_de_auxiliares"
    AJUSTE_DEL_PREDESPACHO = "ajuste_del_predespacho"
    PREDESPACHO_REGIONAL = "predespacho_regional"
    TRANSACCIONES_ANULADAS = "transacciones_anuladas"
    PREDESPACHO_DEFINITIVO = "predespacho_definitivo"


@dataclass(frozen=True, kw_only=True)
class EventoDelPredespacho(Event):
    cuando: datetime
    limite: LimiteHorario
    asunto: str
    """What is due, without the hour."""

    def admite(self, momento: datetime) -> bool:
        if self.limite is LimiteHorario.A_PARTIR:
            return momento >= self.cuando
        return self.pendiente(momento)

    def pendiente(self, momento: datetime) -> bool:
        """Whether its hour is still to come. Only «antes de» leaves out the instant itself."""
        return (
            momento < self.cuando if self.limite is LimiteHorario.ANTES else momento <= self.cuando
        )


class _Fila(NamedTuple):
    limite: LimiteHorario
    hora: str
    actores: tuple[ActorDelPredespacho, ...]
    asunto: str
    provision: str = HORARIO


_ANTES, _HASTA, _A_PARTIR = LimiteHorario
_PM, _UT, _EOR = ActorDelPredespacho
_FILAS = {
    Hito.PRONOSTICO_DE_CAUDALES: _Fila(
        _ANTES, "08:00", (_PM,), "Enviar el pronóstico de caudales y de embalses", HIDROLOGIA
    ),
    Hito.INFORMACION_HIDROLOGICA: _Fila(
        _HASTA, "08:00", (_PM,), "Entregar a la UT la información hidrológica"
    ),
    Hito.PRECIO_DEL_COMBUSTIBLE: _Fila(
        _ANTES, "08:30", (_PM,), "Declarar a la UT el precio del combustible", COMBUSTIBLES
    ),
    Hito.INFORMACION_NACIONAL: _Fila(
        _HASTA,
        "08:30",
        (_PM,),
        "Entregar a la UT disponibilidad de la red, excedentes, precio del combustible, "
        "ofertas de retiro y bilaterales",
    ),
    Hito.COMPROMISOS_REGIONALES: _Fila(
        _HASTA, "09:30", (_PM,), "Declarar a la UT los compromisos regionales y sus ofertas"
    ),
    Hito.COMPROMISOS_AL_EOR: _Fila(
        _HASTA, "10:00", (_UT,), "Remitir al EOR los compromisos regionales y sus ofertas"
    ),
    Hito.ESTADO_DE_LA_RED: _Fila(
        _HASTA, "10:00", (_UT,), "Cargar en la base de datos del EOR los cambios de la red"
    ),
    Hito.DISPONIBILIDAD_DE_AUXILIARES: _Fila(
        _HASTA, "10:00", (_UT,), "Comunicar al EOR la disponibilidad de servicios auxiliares"
    ),
    Hito.VERIFICACION_DE_COMPROMISOS: _Fila(
        _HASTA, "10:30", (_EOR, _UT), "Entregar la verificación de compromisos, que la UT publica"
    ),
    Hito.ACLARACIONES: _Fila(
        _HASTA, "11:15", (_PM,), "Aclarar a la UT las inconsistencias que señaló el EOR"
    ),
    Hito.ACLARACIONES_AL_EOR: _Fila(
        _HASTA, "11:30", (_UT,), "Remitir al EOR los ajustes y las aclaraciones"
    ),
    Hito.PREDESPACHO_INICIAL: _Fila(
        _HASTA, "12:00", (_UT,), "Publicar el predespacho inicial y las cantidades ofertables"
    ),
    Hito.OFERTAS_AL_MER: _Fila(
        _HASTA, "12:30", (_PM,), "Presentar a la UT las ofertas de oportunidad al MER"
    ),
    Hito.PREDESPACHO_AL_EOR: _Fila(
        _HASTA,
        "13:00",
        (_UT,),
        "Remitir al EOR el predespacho inicial y las ofertas, y publicarlas",
    ),
    Hito.AVISO_DE_DISCREPANCIAS: _Fila(
        _HASTA, "14:00", (_UT,), "Publicar las transacciones bilaterales con discrepancias"
    ),
    Hito.CORRECCION_DE_DISCREPANCIAS: _Fila(
        _HASTA, "14:30", (_PM,), "Corregir ante la UT las transacciones con discrepancias"
    ),
    Hito.INCORPORACION_REGIONAL: _Fila(
        _A_PARTIR, "14:30", (_UT,), "Incorporar las Transacciones Regionales al predespacho"
    ),
    Hito.AUXILIARES_REGIONALES: _Fila(
        _HASTA, "14:30", (_EOR, _UT), "Entregar la cuota de servicios auxiliares, que la UT reparte"
    ),
    Hito.AJUSTE_DE_AUXILIARES: _Fila(
        _HASTA, "16:15", (_UT, _EOR), "Ajustar con el EOR los servicios auxiliares"
    ),
    Hito.AJUSTE_DEL_PREDESPACHO: _Fila(
        _HASTA, "16:15", (_UT, _EOR), "Ajustar con el EOR el predespacho para que sea factible"
    ),
    Hito.PREDESPACHO_REGIONAL: _Fila(
        _HASTA, "17:00", (_EOR,), "Entregar a la UT el predespacho regional, si hubo ajustes"
    ),
    Hito.TRANSACCIONES_ANULADAS: _Fila(
        _ANTES, "17:00", (_UT,), "Publicar las transacciones nacionales anuladas"
    ),
    Hito.PREDESPACHO_DEFINITIVO: _Fila(
        _HASTA, "18:00", (_UT,), "Publicar el predespacho nacional definitivo"
    ),
}


def evento_de(hito: Hito, dia: date) -> EventoDelPredespacho:
    fila = _FILAS[hito]
    actor, *otros = (actor.value for actor in fila.actores)
    return EventoDelPredespacho(
        clave=hito.value,
        cuando=datetime.combine(dia, time.fromisoformat(fila.hora), HORA_LOCAL),
        actor=actor,
        otros_actores=tuple(otros),
        titulo=f"{fila.asunto} ({fila.limite.value} las {fila.hora})",
        provision=fila.provision,
        diario=True,
        limite=fila.limite,
        asunto=fila.asunto,
    )
