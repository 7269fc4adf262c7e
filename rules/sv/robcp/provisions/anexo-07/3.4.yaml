schema: 1
id: sv/robcp/anexo-07/3.4
title: Datos de una Transacción Regional en el SAM
status: computed
cites: [sv/robcp/11.5]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:d53c0392291ceff3
    restatement: |
      El modelo tiene que poder representar cada Transacción Regional con tres datos:

      - a) Quién participa: el código de los PM en el mercado salvadoreño, o el de la UT.
      - b) Si es una Inyección Regional o un Retiro Regional.
      - c) El nombre del nodo de la RTR en que se intercambia la energía.

      El numeral 11.5 dice cómo entran estas transacciones en el SAM.
variables:
  transaccion_regional_completa: {meaning: Si el registro de una Transacción Regional está completo.}
  codigos: {meaning: 'Código de cada PM que participa, o el de la UT.'}
  operacion: {meaning: Inyección o retiro.}
  nodo_rtr: {meaning: Nombre del nodo de la RTR.}
examples:
  - name: Un registro con los tres datos
    function: transaccion_regional_completa
    given: {codigos: [G01], operacion: inyección, nodo_rtr: NODO-230}
    expect: {cumple: sí, faltan: []}
  - name: Un retiro de la UT sin nodo
    function: transaccion_regional_completa
    given: {codigos: [UT], operacion: retiro}
    expect: {cumple: no, faltan: [c]}
  - name: Un texto en blanco no es un dato
    function: transaccion_regional_completa
    given: {codigos: [G01, ' '], operacion: retiro, nodo_rtr: ' '}
    expect: {cumple: no, faltan: [a, c]}
  - name: Un registro vacío
    function: transaccion_regional_completa
    given: {codigos: []}
    expect: {cumple: no, faltan: [a, b, c]}
  - name: Solo hay inyecciones y retiros
    function: transaccion_regional_completa
    given: {codigos: [G01], operacion: permuta, nodo_rtr: NODO-230}
    refuses: operacion
