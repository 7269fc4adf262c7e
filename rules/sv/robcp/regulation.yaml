schema: 1
id: sv/robcp
title: Reglamento de Operación del Sistema de Transmisión y del Mercado Mayorista Basado en Costos de Producción
short_title: ROBCP
country: El Salvador
summary: Rige la operación de la red de transmisión y el mercado mayorista salvadoreño. Sucedió al ROSTMM.
instruments:
  - id: sv-anexo-i
    title: Anexo I de modificaciones al ROBCP
    standing: adopted
    summary: >-
      Adapta el ROBCP al Mercado Eléctrico Regional. El documento no dice a qué acuerdo pertenece,
      no lleva fecha y no reproduce la redacción anterior. No consta su aprobación: este sitio lo
      toma por adoptado.
    recognised_by: [Anexo I, Basado en Costos de Producción, Monto Remanente, Nodo de Enlace, Adicionar en orden alfabético]
sections:
  1: Glosario
  2: Condiciones generales
  3: Manejo de la información
  4: Mercado de contratos
  12: Servicios auxiliares
  13: Operación en tiempo real
  14: Pérdidas de transmisión
  15: Congestión en la red de transmisión
  16: Coordinación de mantenimientos
  anexo-01: Inscripción
  anexo-04: Precios de los combustibles
  anexo-06: Transacciones del mercado
  anexo-07: Sistema de administración de mercado
  anexo-08: Racionamiento
  anexo-10: Operación en tiempo real
  anexo-11: Servicios auxiliares
  anexo-12: Normas de calidad y seguridad operativas
  anexo-13: Medición comercial
  anexo-17: Costos variables no combustibles y de arranque y detención
  anexo-18: Tratamiento de la hidrología
abbreviations:
  CAYD: Costos de Arranque y Detención
  CRIE: Comisión Regional de Interconexión Eléctrica
  CVNC: Costo Variable No Combustible
  CVT: Cargo Variable de Transmisión
  DTE: Documento de Transacciones Económicas
  EOR: Ente Operador Regional
  GGP: Grupo Generador a Programar
  MER: Mercado Eléctrico Regional
  MRS: Mercado Regulador del Sistema
  PM: Participante del Mercado
  RTR: Red de Transmisión Regional
  SIGET: Superintendencia General de Electricidad y Telecomunicaciones
  SIMEC: Sistema de Medición Comercial
  URF: Unidad de Racionamiento Forzado
  UT: Unidad de Transacciones
