"""The ROBCP of El Salvador, as the Anexo I words it."""

__base_version__ = "sv-anexo-i"

from .anexo_06_discrepancias import (
    BilateralDepurada,
    CorreccionDeBilateral,
    rechazo_por_discrepancias,
)
from .anexo_06_horario import ActorDelPredespacho, EventoDelPredespacho, Hito, LimiteHorario
from .anexo_06_ofertas import (
    ReparoDeBloque,
    RevisionDeOferta,
    demanda_con_precios_crecientes,
    demanda_dentro_de_lo_casado,
    enlace_con_precios_crecientes,
    enlace_con_precios_decrecientes,
    generacion_con_precios_crecientes,
    generacion_cubre_su_costo,
    generacion_dentro_de_lo_ofertable,
    precio_minimo_de_generacion,
    retiro_con_precios_decrecientes,
    retiro_dentro_de_lo_ofertable,
    retiro_dentro_del_precio_nacional,
)
from .anexo_06_plazos import (
    HorarioDelPredespacho,
    ProximosHitos,
    Puntualidad,
    hito_a_tiempo,
    horario_del_predespacho,
    plazo_resultados_indicativos,
    proximos_hitos,
)
from .anexo_06_pronostico import debe_informar_pronostico_de_demanda
from .anexo_07_sam import transaccion_regional_completa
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
from .anexo_10_restablecimiento import (
    DeberTrasUnColapso,
    deber_ante_instruccion_de_restablecimiento,
    procede_restablecer_elemento_rtr,
    revision_tras_disturbio_completa,
)
from .anexo_10_tiempo_real import (
    CumplimientoDelPrograma,
    banda_en_nodo_regional,
    dentro_de_banda,
    desviacion_del_programa,
)
from .anexo_12_calidad import (
    ConfiabilidadDelPrograma,
    CriterioAplicable,
    MesSobreElLimite,
    criterio_mas_exigente,
    perdida_de_carga_admisible,
)
from .anexo_17_costos_variables import cayd_ajustado, cvnc_ajustado
from .anexo_18_hidrologia import PronosticoRevisado, pronostico_hidrologico_completo
from .capitulo_01_despacho import (
    Central,
    OrdenDeDespacho,
    RacionamientoForzado,
    UnidadMarginal,
    hay_racionamiento_forzado,
    orden_economico_despacho,
    unidad_marginal,
)
from .capitulo_01_horizontes import (
    HorizonteEnDias,
    HorizonteEnHoras,
    horizonte_predespacho,
    horizonte_programacion_anual,
    horizonte_programacion_semanal,
)
from .capitulo_01_magnitudes import (
    demanda_comprometida,
    demanda_maxima_sistema,
    monto_remanente,
    valor_del_agua,
)
from .capitulo_02_condiciones_generales import excusa_admisible
from .capitulo_03_agenda import vencimientos_de_informes
from .capitulo_03_contenidos import (
    RevisionDeLiterales,
    informe_mensual_completo,
    informe_trimestral_o_anual_completo,
)
from .capitulo_03_informacion import (
    plazo_informe_anual,
    plazo_informe_mensual,
    plazo_informe_trimestral,
)
from .capitulo_03_transacciones_regionales import (
    TratamientoRegional,
    demanda_con_inyeccion_regional,
    generacion_con_retiro_regional,
    tratamiento_transaccion_regional,
)
from .capitulo_04_contratos import EnergiaDeContratoRegional, saldo_mrs, transferencia_completa
from .capitulo_12_servicios_auxiliares import reserva_rodante, reserva_secundaria
from .capitulo_13_faltante import CoberturaDelFaltante, cobertura_del_faltante, faltante_para_urf
from .capitulo_13_redespacho import (
    desvio_de_demanda,
    redespacho_por_demanda,
    redespacho_por_el_mer,
    redespacho_por_generador,
    redespacho_por_solicitud_regional,
    redespacho_por_transmision,
)
from .capitulo_13_resultados import (
    TransaccionEnElMRS,
    plazo_resultados_diarios,
    resultados_completos,
    transaccion_en_el_mrs,
)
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
    "ActorDelPredespacho",
    "BilateralDepurada",
    "Central",
    "CoberturaDelFaltante",
    "ConfiabilidadDelPrograma",
    "CorreccionDeBilateral",
    "CriterioAplicable",
    "CumplimientoDelPrograma",
    "DeberTrasUnColapso",
    "EnergiaDeContratoRegional",
    "EventoDelPredespacho",
    "Extremos",
    "Hito",
    "HorarioDelPredespacho",
    "HorizonteEnDias",
    "HorizonteEnHoras",
    "LimiteHorario",
    "MesSobreElLimite",
    "OrdenDeDespacho",
    "PerdidasDeLinea",
    "PronosticoRevisado",
    "ProximosHitos",
    "Puntualidad",
    "Racionamiento",
    "RacionamientoForzado",
    "RacionamientoPorMRS",
    "ReparoDeBloque",
    "RevisionDeLiterales",
    "RevisionDeOferta",
    "TransaccionEnElMRS",
    "TratamientoRegional",
    "UnidadMarginal",
    "ZonaMRS",
    "banda_en_nodo_regional",
    "cargo_por_congestion",
    "cayd_ajustado",
    "cobertura_del_faltante",
    "criterio_mas_exigente",
    "cvnc_ajustado",
    "debe_informar_pronostico_de_demanda",
    "deber_ante_instruccion_de_restablecimiento",
    "demanda_comprometida",
    "demanda_con_inyeccion_regional",
    "demanda_con_precios_crecientes",
    "demanda_dentro_de_lo_casado",
    "demanda_maxima_sistema",
    "dentro_de_banda",
    "desviacion_del_programa",
    "desvio_de_demanda",
    "enlace_con_precios_crecientes",
    "enlace_con_precios_decrecientes",
    "excusa_admisible",
    "faltante_para_urf",
    "generacion_con_precios_crecientes",
    "generacion_con_retiro_regional",
    "generacion_cubre_su_costo",
    "generacion_dentro_de_lo_ofertable",
    "hay_racionamiento_forzado",
    "hito_a_tiempo",
    "horario_del_predespacho",
    "horizonte_predespacho",
    "horizonte_programacion_anual",
    "horizonte_programacion_semanal",
    "informe_mensual_completo",
    "informe_trimestral_o_anual_completo",
    "inyeccion_total",
    "monto_remanente",
    "orden_economico_despacho",
    "perdida_de_carga_admisible",
    "perdidas_de_linea",
    "perdidas_reales_linea",
    "plazo_informe_anual",
    "plazo_informe_mensual",
    "plazo_informe_trimestral",
    "plazo_resultados_diarios",
    "plazo_resultados_indicativos",
    "porcentaje_racionamiento",
    "potencia_a_racionar",
    "potencia_maxima_disponible",
    "potencia_maxima_racionamiento",
    "precio_minimo_de_generacion",
    "procede_restablecer_elemento_rtr",
    "pronostico_hidrologico_completo",
    "proximos_hitos",
    "racionamiento_por_mrs",
    "rechazo_por_discrepancias",
    "redespacho_por_demanda",
    "redespacho_por_el_mer",
    "redespacho_por_generador",
    "redespacho_por_solicitud_regional",
    "redespacho_por_transmision",
    "reserva_rodante",
    "reserva_secundaria",
    "resultados_completos",
    "retiro_con_precios_decrecientes",
    "retiro_dentro_de_lo_ofertable",
    "retiro_dentro_del_precio_nacional",
    "retiro_total",
    "revision_tras_disturbio_completa",
    "saldo_mrs",
    "transaccion_en_el_mrs",
    "transaccion_regional_completa",
    "transferencia_completa",
    "tratamiento_transaccion_regional",
    "unidad_marginal",
    "valor_del_agua",
    "vencimientos_de_informes",
]
