schema: 1
id: pa/reglas-comerciales/14.3.1.2
title: Cómo se completa una medición que falta
status: computed
lacks: [El procedimiento de estimación del RMER, La Metodología del CND para completar mediciones]
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:29ca9d6c41c27b34
    restatement: |
      Si al CND le falta un dato de la medición comercial, sea cual sea la causa, debe completarlo. A
      falta del medidor principal, toma la primera de estas fuentes que lo tenga:

      - a) El medidor de respaldo.
      - b) La medición propia del CND en los puntos de entrega o de retiro.
      - c) El SCADA.
      - d) Los datos horarios recogidos en el sitio, en coordinación con el personal del Participante dueño del punto, y enviados al CND por el medio que haya.
      - e) Los valores horarios programados en el despacho. Si es un Participante Productor, el CND además ordena sacar el GGC y lo tiene por indisponible hasta que vuelva la medición; en racionamiento o emergencia debe dejarlo en servicio.

      Un punto con un solo medidor sigue los pasos b) a e). En un nodo de la RTR, lo que haya que
      estimar se estima según el RMER y, como último recurso, con el paso e).
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:849186e635c24599
    restatement: |
      Si al CND le falta un dato de la medición comercial, sea cual sea la causa, debe completarlo. A
      falta del medidor principal, toma la primera de estas fuentes que lo tenga:

      - a) El medidor de respaldo.
      - b) La medición propia del CND en los puntos de entrega o de retiro.
      - c) El SCADA.
      - d) Los datos horarios recogidos en el sitio, en coordinación con el personal del Participante dueño del punto, y enviados al CND por el medio que haya.
      - e) Otro medidor. Para un Participante Consumidor, el más próximo, con las mediciones que aporten él, su Distribuidor o ambos. Un Participante Productor puede pedir que se use uno que, por su ubicación y sus características, permita corroborar el dato; antes debe haber informado al menos esas dos cosas al CND, que tiene que validarlas.
      - f) Una estimación. Para un Participante Consumidor, el promedio de los días similares de las tres últimas semanas. Para un Participante Productor, los valores horarios programados en el despacho.

      Un punto con un solo medidor sigue los pasos b) a f). En un nodo de la RTR, lo que haya que
      estimar se estima según el RMER y, como último recurso, con el paso f).

      El CND desarrolla los detalles en una Metodología.
variables:
  completar_medicion: {meaning: Con qué dato se completa una medición.}
  pasos_de_la_cascada: {meaning: Orden en que se buscan los datos.}
  punto: {meaning: 'Punto con dos medidores, con uno solo, o nodo de la RTR.'}
  participante: {meaning: Productor o consumidor.}
  principal: {unit: MWh, meaning: 'Lectura de la hora en el medidor principal, o en el único. Toda fuente sin dato se deja vacía; un cero es una lectura.'}
  respaldo: {unit: MWh, meaning: Lectura del medidor de respaldo.}
  medicion_cnd: {unit: MWh, meaning: Lectura de la medición propia del CND.}
  scada: {unit: MWh, meaning: Energía de la hora según el SCADA.}
  lectura_local: {unit: MWh, meaning: Dato recogido en el sitio.}
  rmer: {unit: MWh, meaning: 'En un nodo de la RTR, el valor que resulta del RMER. Es un dato de entrada.'}
  programado: {unit: MWh, meaning: Valor programado en el despacho para esa hora.}
  racionamiento_o_emergencia: {meaning: Si hay racionamiento o emergencia. Solo hace falta cuando un productor llega al valor programado.}
  medidor_alterno: {unit: MWh, meaning: 'Lectura del medidor más próximo al consumidor, o del otro medidor del productor.'}
  alterno_solicitado: {meaning: Si el productor pidió que se use su otro medidor.}
  alterno_validado: {meaning: Si antes informó de ese medidor y el CND validó la información.}
  dia: {meaning: Día al que le falta el dato. Solo hace falta para el promedio.}
  dias_similares: {meaning: 'Cada día similar de las tres semanas anteriores, con su lectura de la misma hora.'}
  lecturas: {symbol: E, unit: MWh, meaning: Lectura de la misma hora en cada día similar.}
  promedio_dias_similares: {symbol: 'E_{\text{estimada}}', unit: MWh, meaning: Consumo estimado de la hora.}
examples:
  - name: Un consumidor sin ninguna medición
    function: completar_medicion
    given:
      punto: dos_medidores
      participante: consumidor
      programado: 12 MWh
      dia: 2026-03-23
      dias_similares: {2026-03-02: 9 MWh, 2026-03-09: 10 MWh, 2026-03-16: 14 MWh}
    by_version:
      before:pa-11450-2017: {literal: e, fuente: programado, energia: 12 MWh, retirar_ggc: no}
      pa-11450-2017: {literal: f, fuente: dias_similares, energia: 11 MWh, retirar_ggc: no}
    working: (9 + 10 + 14) ÷ 3 = 11.
  - name: Un cero en el medidor principal es una lectura
    function: completar_medicion
    given: {punto: dos_medidores, participante: productor, principal: 0 MWh, respaldo: 5 MWh}
    by_version:
      before:pa-11450-2017: {literal: null, fuente: principal, energia: 0 MWh, retirar_ggc: no}
      pa-11450-2017: {literal: null, fuente: principal, energia: 0 MWh, retirar_ggc: no}
  - name: Falla el principal y responde el respaldo
    function: completar_medicion
    given: {punto: dos_medidores, participante: productor, respaldo: 50 MWh, medicion_cnd: 51 MWh}
    by_version:
      before:pa-11450-2017: {literal: a, energia: 50 MWh}
      pa-11450-2017: {literal: a, energia: 50 MWh}
  - name: Con un solo medidor se pasa a la medición del CND
    function: completar_medicion
    given: {punto: un_medidor, participante: productor, medicion_cnd: 51 MWh, scada: 52 MWh}
    by_version:
      before:pa-11450-2017: {literal: b, energia: 51 MWh}
      pa-11450-2017: {literal: b, energia: 51 MWh}
  - name: El SCADA va antes que la lectura en el sitio
    function: completar_medicion
    given: {punto: dos_medidores, participante: consumidor, scada: 52 MWh, lectura_local: 53 MWh}
    by_version:
      before:pa-11450-2017: {literal: c, energia: 52 MWh}
      pa-11450-2017: {literal: c, energia: 52 MWh}
  - name: La lectura en el sitio va antes que otro medidor o el programa
    function: completar_medicion
    given: {punto: un_medidor, participante: productor, lectura_local: 53 MWh, medidor_alterno: 54 MWh, programado: 55 MWh}
    by_version:
      before:pa-11450-2017: {literal: d, energia: 53 MWh}
      pa-11450-2017: {literal: d, energia: 53 MWh}
  - name: El productor sin medición deja de salir de servicio
    function: completar_medicion
    given: {punto: dos_medidores, participante: productor, programado: 55 MWh, racionamiento_o_emergencia: no}
    by_version:
      before:pa-11450-2017: {literal: e, energia: 55 MWh, retirar_ggc: sí}
      pa-11450-2017: {literal: f, energia: 55 MWh, retirar_ggc: no}
  - name: En una emergencia el GGC sigue en servicio
    function: completar_medicion
    given: {punto: un_medidor, participante: productor, programado: 55 MWh, racionamiento_o_emergencia: sí}
    by_version:
      before:pa-11450-2017: {energia: 55 MWh, retirar_ggc: no}
      pa-11450-2017: {energia: 55 MWh, retirar_ggc: no}
  - name: El consumidor aporta el medidor más próximo
    function: completar_medicion
    given: {punto: un_medidor, participante: consumidor, medidor_alterno: 13 MWh, programado: 12 MWh}
    by_version:
      before:pa-11450-2017: {literal: e, fuente: programado, energia: 12 MWh}
      pa-11450-2017: {literal: e, fuente: medidor_alterno, energia: 13 MWh}
  - name: En un nodo de la RTR manda el RMER
    function: completar_medicion
    given: {punto: nodo_rtr, participante: productor, scada: 52 MWh, rmer: 49 MWh, programado: 55 MWh}
    by_version:
      before:pa-11450-2017: {literal: null, fuente: rmer, energia: 49 MWh}
      pa-11450-2017: {literal: null, fuente: rmer, energia: 49 MWh}
  - name: Un nodo de la RTR sin estimación del RMER
    function: completar_medicion
    given: {punto: nodo_rtr, participante: consumidor, programado: 12 MWh, dia: 2026-03-23, dias_similares: {2026-03-22: 8 MWh}}
    by_version:
      before:pa-11450-2017: {literal: e, energia: 12 MWh}
      pa-11450-2017: {literal: f, energia: 8 MWh}
  - name: El productor pide usar un medidor ya validado
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: dos_medidores, participante: productor, medidor_alterno: 54 MWh, alterno_solicitado: sí, alterno_validado: sí, programado: 55 MWh}
    expect: {literal: e, energia: 54 MWh}
  - name: El otro medidor del productor no cuenta sin validar
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: dos_medidores, participante: productor, medidor_alterno: 54 MWh, alterno_solicitado: sí, alterno_validado: no, programado: 55 MWh}
    expect: {literal: f, energia: 55 MWh}
  - name: El otro medidor no cuenta si el productor no lo pide
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: dos_medidores, participante: productor, medidor_alterno: 54 MWh, alterno_solicitado: no, alterno_validado: sí, programado: 55 MWh}
    expect: {literal: f, energia: 55 MWh}
  - name: Hay que decir si el medidor fue validado
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: dos_medidores, participante: productor, medidor_alterno: 54 MWh, alterno_solicitado: sí}
    refuses: alterno_validado
  - name: Hay que decir si hay racionamiento o emergencia
    function: completar_medicion
    given: {punto: dos_medidores, participante: productor, programado: 55 MWh}
    refuses: racionamiento_o_emergencia
  - name: Sin ninguna fuente no hay resultado
    function: completar_medicion
    given: {punto: dos_medidores, participante: consumidor}
    refuses: programado
  - name: En la propuesta, el programa ya no sirve para un consumidor
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: dos_medidores, participante: consumidor, programado: 12 MWh}
    refuses: dias_similares
  - name: Un día de hace más de tres semanas no entra
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: un_medidor, participante: consumidor, dia: 2026-03-23, dias_similares: {2026-03-01: 9 MWh}}
    refuses: dias_similares
  - name: El día que falta no entra en su promedio
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: un_medidor, participante: consumidor, dia: 2026-03-23, dias_similares: {2026-03-23: 9 MWh}}
    refuses: dias_similares
  - name: Un día posterior no entra en el promedio
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: un_medidor, participante: consumidor, dia: 2026-03-23, dias_similares: {2026-03-30: 9 MWh}}
    refuses: dias_similares
  - name: Para promediar hay que decir qué día falta
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: un_medidor, participante: consumidor, dias_similares: {2026-03-16: 9 MWh}}
    refuses: dia
  - name: Con una lectura no se mira el promedio
    function: completar_medicion
    version: pa-11450-2017
    given: {punto: un_medidor, participante: consumidor, scada: 7 MWh, dias_similares: {2026-03-16: 9 MWh}}
    expect: {literal: c, energia: 7 MWh}
  - name: Un punto con un solo medidor no tiene respaldo
    function: completar_medicion
    given: {punto: un_medidor, participante: consumidor, respaldo: 5 MWh}
    refuses: respaldo
  - name: Fuera de la RTR no se estima con el RMER
    function: completar_medicion
    given: {punto: dos_medidores, participante: consumidor, rmer: 5 MWh}
    refuses: rmer
  - name: Los pasos de un consumidor con dos medidores
    function: pasos_de_la_cascada
    given: {punto: dos_medidores, participante: consumidor}
    by_version:
      before:pa-11450-2017:
        pasos: [{fuente: principal}, {literal: a}, {literal: b}, {literal: c}, {literal: d}, {literal: e, fuente: programado}]
      pa-11450-2017:
        pasos: [{fuente: principal}, {literal: a}, {literal: b}, {literal: c}, {literal: d}, {literal: e, fuente: medidor_alterno}, {literal: f, fuente: dias_similares}]
  - name: Los pasos de un productor en un nodo de la RTR
    function: pasos_de_la_cascada
    given: {punto: nodo_rtr, participante: productor}
    by_version:
      before:pa-11450-2017:
        pasos: [{fuente: principal}, {fuente: rmer}, {literal: e, fuente: programado}]
      pa-11450-2017:
        pasos: [{fuente: principal}, {fuente: rmer}, {literal: f, fuente: programado}]
  - name: Tres días similares, uno de ellos sin consumo
    function: promedio_dias_similares
    version: pa-11450-2017
    given: {lecturas: [9 MWh, 0 MWh, 15 MWh]}
    expect: 8 MWh
