schema: 1
id: sv/robcp/14.5.1
title: Inyección total de un MRS
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:d46c8de3e9a06e11
    restatement: |
      Para cada MRS, la UT suma lo que se inyecta en los nodos de sus líneas. Cuenta también los
      nodos de la RTR que caen dentro de ese MRS. Hace la suma dos veces: con el
      predespacho y con lo que de verdad se registró.
variables:
  inyeccion_total: {symbol: '\text{Inyección total}', unit: MWh, meaning: Energía inyectada en el MRS.}
  inyeccion_nodo: {symbol: '\text{Inyección del nodo}', unit: MWh, meaning: 'Energía inyectada en cada nodo del MRS, incluidos los de la RTR.'}
examples:
  - name: Dos nodos nacionales y uno regional
    function: inyeccion_total
    given: {inyeccion_nodo: [520 MWh, 260.5 MWh, 40000 kWh]}
    expect: 820.5 MWh
    working: 520 + 260.5 + 40.
  - name: Una inyección negativa es un retiro mal anotado
    function: inyeccion_total
    given: {inyeccion_nodo: [520 MWh, -1 MWh]}
    refuses: inyeccion_nodo
