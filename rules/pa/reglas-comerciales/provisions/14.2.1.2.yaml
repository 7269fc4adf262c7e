schema: 1
id: pa/reglas-comerciales/14.2.1.2
title: Opciones de medición de un Gran Cliente de menos de 500 kW
status: computed
lacks: [Los requisitos de medición del resto de las Reglas Comerciales y del Reglamento de Operación]
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:9acea29938688742
    restatement: |
      En el SMEC, un Participante Consumidor se mide con medidores horarios. El Gran Cliente cuya
      demanda máxima prevista no llega a 500 kW puede elegir:

      - a) Prescindir de ellos. Su consumo de cada hora se obtiene entonces aplicando a lo medido su Perfil Típico de Consumo, que entrega al CND al pedir su ingreso como Participante. Tiene que contratar toda la energía y la potencia que le correspondan, y no puede operar por sí mismo en el Mercado Ocasional ni en las compensaciones de potencia, ni aportar reserva.
      - b) Instalarlos. Puede entonces operar por sí mismo en el Mercado Ocasional y en las compensaciones de potencia, y aportar reserva, en lo que le corresponda.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:f300d3927096d460
    restatement: |
      En el SMEC, un Participante Consumidor se mide con medidores horarios. El Gran Cliente cuya
      demanda máxima prevista no llega a 500 kW puede elegir:

      - a) Prescindir de ellos, si los medidores de lectura remota de la distribuidora dan su consumo de cada hora y el CND dispone de esa lectura a tiempo. Comunica su elección al CND al pedir su ingreso como Participante, y la medición debe cumplir estas Reglas y el Reglamento de Operación. Tiene que contratar toda la energía y la potencia que le correspondan, según estas Reglas y las demás normas, y no puede operar por sí mismo en el Mercado Mayorista.
      - b) Instalarlos, con todos los requisitos de estas Reglas y del Reglamento de Operación. Puede entonces operar por sí mismo en el Mercado Mayorista, en lo que le corresponda.
variables:
  medicion_admitida: {meaning: Qué medición se admite y qué permite.}
  opcion: {meaning: 'Medidor horario propio, perfil típico o medidor del Distribuidor.'}
  gran_cliente: {meaning: Si el consumidor es un Gran Cliente.}
  demanda_maxima: {unit: kW, meaning: Demanda máxima prevista.}
  lectura_remota: {meaning: Si el medidor del Distribuidor da el consumo horario por lectura remota.}
  lectura_oportuna: {meaning: Si el CND dispone de esa lectura a tiempo.}
examples:
  - name: El perfil típico deja de ser una opción
    function: medicion_admitida
    given: {opcion: perfil_tipico, gran_cliente: sí, demanda_maxima: 300 kW}
    by_version:
      before:pa-11450-2017: {cumple: sí, literal: a, opera_directamente: no, debe_contratar_todo: sí}
      pa-11450-2017: {cumple: no, literal: null}
  - name: El medidor del Distribuidor pasa a serlo, hasta justo antes de los 500 kW
    function: medicion_admitida
    given: {opcion: medidor_del_distribuidor, gran_cliente: sí, demanda_maxima: 499.9 kW, lectura_remota: sí, lectura_oportuna: sí}
    by_version:
      before:pa-11450-2017: {cumple: no}
      pa-11450-2017: {cumple: sí, literal: a, opera_directamente: no, debe_contratar_todo: sí}
  - name: Con medidor horario se opera directamente
    function: medicion_admitida
    given: {opcion: medidor_horario, gran_cliente: sí, demanda_maxima: 300 kW}
    by_version:
      before:pa-11450-2017: {cumple: sí, literal: b, opera_directamente: sí, debe_contratar_todo: no}
      pa-11450-2017: {cumple: sí, literal: b, opera_directamente: sí, debe_contratar_todo: no}
  - name: Con 500 kW justos ya no se elige
    function: medicion_admitida
    given: {opcion: perfil_tipico, gran_cliente: sí, demanda_maxima: 0.5 MW}
    by_version: {before:pa-11450-2017: no, pa-11450-2017: no}
  - name: Quien no es Gran Cliente tampoco elige
    function: medicion_admitida
    given: {opcion: perfil_tipico, gran_cliente: no, demanda_maxima: 300 kW}
    expect: no
  - name: Un consumidor grande cumple con su medidor horario
    function: medicion_admitida
    given: {opcion: medidor_horario, gran_cliente: sí, demanda_maxima: 2 MW}
    expect: {cumple: sí, literal: null, opera_directamente: null, debe_contratar_todo: null}
  - name: El medidor del Distribuidor no se lee a distancia
    function: medicion_admitida
    version: pa-11450-2017
    given: {opcion: medidor_del_distribuidor, gran_cliente: sí, demanda_maxima: 300 kW, lectura_remota: no}
    expect: {cumple: no, literal: a}
  - name: Su lectura no llega a tiempo al CND
    function: medicion_admitida
    version: pa-11450-2017
    given: {opcion: medidor_del_distribuidor, gran_cliente: sí, demanda_maxima: 300 kW, lectura_remota: sí, lectura_oportuna: no}
    expect: {cumple: no, literal: a}
  - name: Hay que decir si la lectura llega a tiempo
    function: medicion_admitida
    version: pa-11450-2017
    given: {opcion: medidor_del_distribuidor, gran_cliente: sí, demanda_maxima: 300 kW, lectura_remota: sí}
    refuses: lectura_oportuna
