schema: 1
id: sv/robcp/14.5.2
title: Retiro total de un MRS
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:6fa680686e1a90b0
    restatement: |
      En cada intervalo, la UT suma lo que se retira en los nodos de las líneas del MRS. Cuenta
      también los nodos de la RTR que caen dentro de ese MRS. Hace la suma dos veces: con el
      predespacho y con lo que de verdad se registró.
variables:
  retiro_total: {symbol: '\text{Retiro total}', unit: MWh, meaning: Energía retirada en el MRS.}
  retiro_nodo: {symbol: '\text{Retiro del nodo}', unit: MWh, meaning: 'Energía retirada en cada nodo del MRS, incluidos los de la RTR.'}
examples:
  - name: Tres nodos, uno sin retiro
    function: retiro_total
    given: {retiro_nodo: [700 MWh, 104.8 MWh, 0 MWh]}
    expect: 804.8 MWh
  - name: Un retiro negativo es una inyección mal anotada
    function: retiro_total
    given: {retiro_nodo: [700 MWh, -1 MWh]}
    refuses: retiro_nodo
