"""The Reglas Comerciales of Panama. The 2017 proposal applies only when named."""

__base_version__ = "before:pa-11450-2017"

from .capitulo_04_contratos import (
    PresentacionDeContrato,
    TipoDeContrato,
    contrato_bien_presentado,
    plazo_presentacion_contrato,
    plazo_respuesta_contrato,
)
from .capitulo_07_potencia import potencia_puesta_a_disposicion
from .capitulo_11_perdidas import (
    ContratoDelImportador,
    PerdidasValoradas,
    costo_economico_perdidas,
    costo_perdidas_autogenerador,
    costo_perdidas_importacion,
    precio_ponderado_contratos,
    precio_promedio_registrados,
)
from .capitulo_14_cascada import (
    Cascada,
    MedicionCompletada,
    PasoDeCascada,
    TipoDeParticipante,
    TipoDePunto,
    completar_medicion,
    pasos_de_la_cascada,
    promedio_dias_similares,
)
from .capitulo_14_medicion import (
    CostoDeMedicion,
    MedicionAdmitida,
    OpcionDeMedicion,
    ParteEnLaMedicion,
    medicion_admitida,
    pago_adecuacion_de_medidores,
    pago_campana_de_medicion,
    plazo_datos_perfil_tipico,
)
from .capitulo_14_pagos import (
    CoberturaDeGarantia,
    SujetoDePago,
    faltante_de_garantia,
    garantia_suficiente,
    obligado_al_pago,
)
from .capitulo_14_reclamos import (
    EstadoDeReclamo,
    EtapaDeReclamo,
    SituacionDeReclamo,
    TramiteDeReclamo,
    estado_del_reclamo,
    etapas_del_reclamo,
    plazo_analisis_reclamo,
    plazo_disconformidad,
    plazo_elevacion_reclamo,
)
from .lapsos import Lapso

__all__ = [
    "Cascada",
    "CoberturaDeGarantia",
    "ContratoDelImportador",
    "CostoDeMedicion",
    "EstadoDeReclamo",
    "EtapaDeReclamo",
    "Lapso",
    "MedicionAdmitida",
    "MedicionCompletada",
    "OpcionDeMedicion",
    "ParteEnLaMedicion",
    "PasoDeCascada",
    "PerdidasValoradas",
    "PresentacionDeContrato",
    "SituacionDeReclamo",
    "SujetoDePago",
    "TipoDeContrato",
    "TipoDeParticipante",
    "TipoDePunto",
    "TramiteDeReclamo",
    "completar_medicion",
    "contrato_bien_presentado",
    "costo_economico_perdidas",
    "costo_perdidas_autogenerador",
    "costo_perdidas_importacion",
    "estado_del_reclamo",
    "etapas_del_reclamo",
    "faltante_de_garantia",
    "garantia_suficiente",
    "medicion_admitida",
    "obligado_al_pago",
    "pago_adecuacion_de_medidores",
    "pago_campana_de_medicion",
    "pasos_de_la_cascada",
    "plazo_analisis_reclamo",
    "plazo_datos_perfil_tipico",
    "plazo_disconformidad",
    "plazo_elevacion_reclamo",
    "plazo_presentacion_contrato",
    "plazo_respuesta_contrato",
    "potencia_puesta_a_disposicion",
    "precio_ponderado_contratos",
    "precio_promedio_registrados",
    "promedio_dias_similares",
]
