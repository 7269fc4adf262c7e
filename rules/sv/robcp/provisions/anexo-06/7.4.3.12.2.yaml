schema: 1
id: sv/robcp/anexo-06/7.4.3.12.2
title: Precios decrecientes de la demanda flexible no casada
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:42353bc1a044941d
    restatement: |
      En la oferta de retiro regional de demanda flexible no casada, el precio tiene que bajar de
      cada bloque al siguiente.
variables:
  retiro_con_precios_decrecientes: {meaning: Si los precios bajan de un bloque al siguiente.}
  precios: {unit: USD/MWh, meaning: 'Precio de cada bloque, del primero al último.'}
examples:
  - name: Tres precios que bajan
    function: retiro_con_precios_decrecientes
    given: {precios: [105 USD/MWh, 97.5 USD/MWh, 82 USD/MWh]}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: El segundo precio sube un centavo
    function: retiro_con_precios_decrecientes
    given: {precios: [105 USD/MWh, 105.01 USD/MWh, 82 USD/MWh]}
    expect: {cumple: no, faltas: [{bloque: 2}], avisos: []}
  - name: Dos precios iguales pasan con un aviso
    function: retiro_con_precios_decrecientes
    given: {precios: [105 USD/MWh, 104.99 USD/MWh, 104.99 USD/MWh]}
    expect: {cumple: sí, faltas: [], avisos: [{bloque: 3}]}
  - name: Cada bloque se compara con el anterior
    function: retiro_con_precios_decrecientes
    given: {precios: [105 USD/MWh, 120 USD/MWh, 110 USD/MWh, 115 USD/MWh]}
    expect: {cumple: no, faltas: [{bloque: 2}, {bloque: 4}], avisos: []}
  - name: Un solo bloque siempre cumple
    function: retiro_con_precios_decrecientes
    given: {precios: [105 USD/MWh]}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Una oferta necesita al menos un bloque
    function: retiro_con_precios_decrecientes
    given: {precios: []}
    refuses: precios
