schema: 1
id: pa/reglas-comerciales
title: Reglas Comerciales del Mercado Mayorista de Electricidad
short_title: Reglas Comerciales
country: Panamá
summary: >-
  Rigen las transacciones de los agentes del mercado mayorista panameño y su trato con el CND. Los
  títulos de sus capítulos son nuestros: las fuentes no los dan.
instruments:
  - id: pa-11450-2017
    title: Resolución AN No. 11450-Elec, Anexo A
    standing: proposal
    summary: >-
      Propuesta sometida a comentarios del público, fechada el 24 de julio de 2017. Las fuentes no
      dicen si se adoptó, así que las fichas muestran primero la redacción anterior.
    dated: 2017-07-24
    recognised_by: [Resolución AN No. 11450, Modificaciones a las Reglas Comerciales, Se propone]
sections:
  4: Plazos de los contratos
  5: Ajuste y asignación definitiva
  7: Potencia puesta a disposición
  11: Pérdidas de transmisión
  14: Medición, reclamos y pagos
abbreviations:
  ASEP: Autoridad Nacional de los Servicios Públicos
  CND: Centro Nacional de Despacho
  ETESA: Empresa de Transmisión Eléctrica, S.A.
  GGC: Grupo Generador Conjunto
  RMER: Reglamento del Mercado Eléctrico Regional
  RTR: Red de Transmisión Regional
  SMEC: Sistema de Medición Comercial
