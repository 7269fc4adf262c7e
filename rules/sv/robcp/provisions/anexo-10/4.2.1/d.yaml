schema: 1
id: sv/robcp/anexo-10/4.2.1/d
title: Revisión de la red después de un disturbio
status: computed
lacks: [El encabezado y los demás literales del numeral 4.2.1 del Anexo 10]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:9212542d9ab7816e
    restatement: |
      Hay que comprobar cómo quedó la red tras el disturbio, con el diagrama mímico, el SCADA o ambos.
      Como mínimo se mira:

      - qué líneas de transmisión salieron de servicio;
      - cómo está la RTR;
      - si el disturbio dejó islas eléctricas;
      - qué unidades siguen sincronizadas;
      - cuáles perdieron el sincronismo pero aún giran y pueden volver; si no hay señal de ello, se pregunta a cada PM generador que tenía unidades sincronizadas al ocurrir la contingencia;
      - los voltajes, y cómo están los bancos de capacitores;
      - cuántas etapas actuaron en los esquemas de desconexión, el de baja frecuencia y el de bajo voltaje;
      - la frecuencia, o las frecuencias, del sistema.
variables:
  revision_tras_disturbio_completa: {meaning: Qué le falta a la revisión de la red.}
  incluidos: {meaning: 'Puntos ya revisados, entre estos: lineas, rtr, islas, sincronizadas, girando, voltaje, desconexion y frecuencia.'}
examples:
  - name: Faltan la RTR y los esquemas de desconexión
    function: revision_tras_disturbio_completa
    given: {incluidos: [lineas, islas, sincronizadas, girando, voltaje, frecuencia]}
    expect:
      cumple: no
      faltan: [rtr, desconexion]
      motivo: 'Falta lo siguiente: estado de la RTR; etapas de desconexión que actuaron.'
  - name: Se revisaron los ocho puntos
    function: revision_tras_disturbio_completa
    given: {incluidos: [lineas, rtr, islas, sincronizadas, girando, voltaje, desconexion, frecuencia]}
    expect: {cumple: sí, faltan: []}
  - name: Un punto ajeno a la lista se rechaza
    function: revision_tras_disturbio_completa
    given: {incluidos: [lineas, embalses]}
    refuses: incluidos
