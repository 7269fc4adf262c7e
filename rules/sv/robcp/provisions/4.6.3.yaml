schema: 1
id: sv/robcp/4.6.3
title: Datos de una transacción bilateral de transferencia
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:2815458533196fe6
    restatement: |
      El PM que informa una transacción bilateral de transferencia debe indicar:

      - a) Cuánta energía recibirá, nodo por nodo.
      - b) Cuánta energía retirará, nodo por nodo.
      - c) Cuánta energía recibe o entrega por contratos regionales. Para esta, el nodo de inyección o de retiro es el que corresponda de la RTR.
variables:
  transferencia_completa: {meaning: Qué datos le faltan a una transferencia.}
  a_recibir: {meaning: Energía informada para cada nodo de recepción.}
  a_retirar: {meaning: Energía informada para cada nodo de retiro.}
  contratos_regionales: {meaning: 'Por cada contrato regional informado, su sentido (recibe o entrega), su nodo y su energía.'}
  nodos_rtr: {meaning: Nodos que pertenecen a la RTR. Solo hacen falta si se informan contratos regionales.}
examples:
  - name: Una transferencia con un contrato regional
    function: transferencia_completa
    given:
      a_recibir: {NORTE: 60 MWh}
      a_retirar: {CENTRO: 50 MWh, SUR: 30 MWh}
      contratos_regionales: [{sentido: recibe, nodo: FRONTERA, energia: 20 MWh}]
      nodos_rtr: [FRONTERA]
    expect: {cumple: sí, faltan: []}
  - name: Sin contratos regionales bastan los literales a y b, y un cero es un dato
    function: transferencia_completa
    given: {a_recibir: {NORTE: 60 MWh}, a_retirar: {CENTRO: 60 MWh, SUR: 0 MWh}}
    expect: sí
  - name: No se informa nada
    function: transferencia_completa
    given: {}
    expect: {cumple: no, faltan: [a, b]}
  - name: Un nodo de retiro viene sin energía
    function: transferencia_completa
    given: {a_recibir: {NORTE: 60 MWh}, a_retirar: {CENTRO: 60 MWh, SUR: null}}
    expect: {cumple: no, faltan: [b], motivo: 'Falta lo siguiente: b) la energía por retirar en SUR.'}
  - name: Una energía viene sin nodo
    function: transferencia_completa
    given: {a_recibir: {' ': 60 MWh}, a_retirar: {CENTRO: 60 MWh}}
    expect: {cumple: no, faltan: [a]}
  - name: Lo recibido por un contrato regional suple el literal a, pero no el b
    function: transferencia_completa
    given:
      contratos_regionales: [{sentido: recibe, nodo: FRONTERA, energia: 20 MWh}]
      nodos_rtr: [FRONTERA]
    expect: {cumple: no, faltan: [b]}
  - name: Lo entregado por un contrato regional suple el literal b, pero no el a
    function: transferencia_completa
    given:
      contratos_regionales: [{sentido: entrega, nodo: FRONTERA, energia: 0 MWh}]
      nodos_rtr: [FRONTERA]
    expect: {cumple: no, faltan: [a]}
  - name: El contrato regional señala un nodo ajeno a la RTR
    function: transferencia_completa
    given:
      a_retirar: {CENTRO: 20 MWh}
      contratos_regionales: [{sentido: recibe, nodo: NORTE, energia: 20 MWh}]
      nodos_rtr: [FRONTERA]
    expect: {cumple: no, faltan: [c], motivo: 'Falta lo siguiente: c) un nodo de la RTR para el contrato regional 1 (NORTE no lo es).'}
  - name: El contrato regional viene sin energía ni nodo
    function: transferencia_completa
    given:
      a_retirar: {CENTRO: 20 MWh}
      contratos_regionales: [{sentido: recibe}]
      nodos_rtr: [FRONTERA]
    expect:
      faltan: [c]
      motivo: 'Falta lo siguiente: c) la energía del contrato regional 1, un nodo de la RTR para el contrato regional 1.'
  - name: Sin la lista de nodos de la RTR no se puede revisar el literal c
    function: transferencia_completa
    given:
      a_retirar: {CENTRO: 20 MWh}
      contratos_regionales: [{sentido: recibe, nodo: FRONTERA, energia: 20 MWh}]
    refuses: nodos_rtr
