schema: 1
id: sv/rostmm
title: Reglamento de Operación del Sistema de Transmisión y del Mercado Mayorista
short_title: ROSTMM
country: El Salvador
summary: Regía el mercado mayorista salvadoreño antes del ROBCP.
instruments:
  - id: sv-21-e-2006
    title: Acuerdo 21-E-2006
    standing: adopted
    summary: >-
      Cambia los formularios de ofertas y suprime el cifrado del archivo. Se adoptó el 2 de febrero
      de 2006 y se notificó el día 7; no dice cuándo entra en vigor.
    dated: 2006-02-02
    notified: 2006-02-07
    recognised_by: [Acuerdo No. 21-E-2006, Formatos de Ofertas, dos de febrero de dos mil seis]
sections:
  anexo-transacciones: Transacciones del mercado
abbreviations:
  GGP: Grupo Generador a Programar
  MRS: Mercado Regulador del Sistema
  PM: Participante del Mercado
  SIGET: Superintendencia General de Electricidad y Telecomunicaciones
  UT: Unidad de Transacciones
