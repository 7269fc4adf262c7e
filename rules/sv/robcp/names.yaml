schema: 1
names:
  SV: El Salvador
  a_recibir: por recibir
  a_retirar: por retirar
  afecta_operacion_normal: afecta la operación normal
  afecta_transacciones: afecta las transacciones
  anio: año
  aval_del_vecino: aval del sistema vecino
  cargo_congestion: cargo por congestión
  categoria: categoría
  cayd: CAYD
  ch: CH
  codigos: códigos
  csis: CSIS
  cuando: cuándo
  cvm: CVM
  cvonc: CVONC
  delta_precios: diferencia de precios
  desconexion: desconexión
  desviacion: desviación
  dia: día
  dia_de_operacion: día de operación
  dias_con_embalse: días con pronóstico de embalses
  e_12: energía de los últimos doce meses
  e_a: energía del año base
  energia: energía
  energias: energías
  es_urf: es la URF
  excedente_desviaciones: excedente de las desviaciones
  excedente_retiros_regionales: excedente de los Retiros Regionales
  explica_supuestos: explica los supuestos
  generacion_disponible: generación disponible
  generacion_nacional: generación nacional
  generacion_neta: generación neta
  ho_12: horas de los últimos doce meses
  ho_a: horas del año base
  incorporacion_regional: incorporación de las Transacciones Regionales
  inyeccion_comprometida: inyección comprometida
  inyeccion_nodo: inyección en cada nodo
  inyeccion_real: inyección real
  inyeccion_regional: Inyección Regional
  inyeccion_regional_firme: Inyección Regional firme
  inyecciones_regionales: Inyecciones Regionales
  limite: límite
  lineas: líneas
  medicion_directa: medición directa
  monto_remanente_congestion: Monto Remanente asignado a la congestión
  nodo_rtr: nodo de la RTR
  nodos_rtr: nodos de la RTR
  ofertas_al_mer: ofertas al MER
  operacion: operación
  perdidas: pérdidas
  perdidas_linea: pérdidas de cada línea
  perdidas_totales: pérdidas totales
  porcentaje_reserva_rodante: porcentaje de reserva rodante
  porcentaje_reserva_secundaria: porcentaje de reserva secundaria
  potencia_contratos_firmes: potencia de los contratos firmes
  potencia_maxima: potencia máxima
  potencia_perdida: potencia perdida
  preve_retiros: prevé retiros
  pronostico_de_caudales: pronóstico de caudales
  r12: R12
  reserva_emergencia: reserva de emergencia
  retiro_nodo: retiro en cada nodo
  retiro_regional: Retiro Regional
  retiros_regionales: Retiros Regionales
  rtr: RTR
  simec: SIMEC
  ultimo_dia: último día
  urf: URF
  valor_agua: valor del agua
  valor_escenario: valor en cada escenario
