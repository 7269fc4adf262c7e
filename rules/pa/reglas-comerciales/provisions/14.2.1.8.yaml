schema: 1
id: pa/reglas-comerciales/14.2.1.8
title: Quién paga la campaña de medición o la adecuación de medidores
status: computed
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:effe40a8470e2d7e
    restatement: |
      El Distribuidor, o uno o varios Grandes Clientes, pueden pedir con la debida justificación que
      los Perfiles Típicos de Consumo de esos clientes se actualicen fuera de turno. Quien lo pide paga
      la campaña de medición. Los perfiles en vigor se publican en el sitio web de la ASEP.
  - version: pa-11450-2017
    action: replace
    fingerprint: sha256:7762d2b17959cc91
    restatement: |
      El Gran Cliente que elige medirse con los medidores del Distribuidor paga las adecuaciones
      técnicas que eso requiera.
variables:
  pago_adecuacion_de_medidores: {meaning: Quién paga la adecuación de los medidores.}
  pago_campana_de_medicion: {meaning: Quién paga la campaña de medición.}
  solicitante: {meaning: 'Quién pide la actualización: el Distribuidor o un Gran Cliente.'}
  solicitud_justificada: {meaning: Si la solicitud está debidamente justificada.}
  opcion: {meaning: La opción de medición que eligió el Gran Cliente.}
examples:
  - name: El Distribuidor pide actualizar los perfiles
    function: pago_campana_de_medicion
    given: {solicitante: Distribuidor, solicitud_justificada: sí}
    by_version:
      before:pa-11450-2017: {paga: Distribuidor}
      pa-11450-2017: {refuses: version}
  - name: Lo pide un Gran Cliente
    function: pago_campana_de_medicion
    given: {solicitante: Gran Cliente, solicitud_justificada: sí}
    expect: {paga: Gran Cliente}
  - name: Sin justificación no hay campaña
    function: pago_campana_de_medicion
    given: {solicitante: Gran Cliente, solicitud_justificada: no}
    expect: {paga: null}
  - name: El Gran Cliente elige el medidor del Distribuidor
    function: pago_adecuacion_de_medidores
    given: {opcion: medidor_del_distribuidor}
    by_version:
      before:pa-11450-2017: {refuses: version}
      pa-11450-2017: {paga: Gran Cliente}
  - name: Con medidor propio no hay adecuación
    function: pago_adecuacion_de_medidores
    version: pa-11450-2017
    given: {opcion: medidor_horario}
    expect: {paga: null}
