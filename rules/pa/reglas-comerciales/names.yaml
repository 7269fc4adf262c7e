schema: 1
names:
  PA: Panamá
  anio: año
  aporte_largo_plazo: aporte a la reserva de largo plazo
  compra_largo_plazo: compra de reserva de largo plazo
  demanda_maxima: demanda máxima
  dia: día
  dias_similares: días similares
  energia: energía
  exportacion: exportación
  garantia: garantía
  gran_cliente: Gran Cliente
  importacion: importación
  maxima_comercial: potencia máxima comercial
  medicion_cnd: medición del CND
  medidor_del_distribuidor: medidor del Distribuidor
  nodo_rtr: nodo de la RTR
  opcion: opción
  perdidas: pérdidas
  perfil_tipico: perfil típico
  principal: medidor principal
  programado: valor programado
  registrado_en_asep: registrado en la ASEP
  respaldo: medidor de respaldo
  retirar_ggc: se retira el GGC
  rmer: valor según el RMER
  scada: SCADA
