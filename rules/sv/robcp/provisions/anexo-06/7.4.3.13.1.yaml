schema: 1
id: sv/robcp/anexo-06/7.4.3.13.1
title: Precios crecientes de la inyección en un Nodo de Enlace
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:5247a9b6afa05fa0
    restatement: |
      En la oferta de inyección regional en un Nodo de Enlace, el precio tiene que subir de cada
      bloque al siguiente.
variables:
  enlace_con_precios_crecientes: {meaning: Si los precios suben de un bloque al siguiente.}
  precios: {unit: USD/MWh, meaning: 'Precio de cada bloque, del primero al último.'}
examples:
  - name: Tres precios que suben
    function: enlace_con_precios_crecientes
    given: {precios: [95 USD/MWh, 102.5 USD/MWh, 118 USD/MWh]}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: El segundo precio baja un centavo
    function: enlace_con_precios_crecientes
    given: {precios: [95 USD/MWh, 94.99 USD/MWh, 118 USD/MWh]}
    expect: {cumple: no, faltas: [{bloque: 2}], avisos: []}
  - name: Dos precios iguales pasan con un aviso
    function: enlace_con_precios_crecientes
    given: {precios: [95 USD/MWh, 95.01 USD/MWh, 95.01 USD/MWh]}
    expect: {cumple: sí, faltas: [], avisos: [{bloque: 3}]}
  - name: Cada bloque se compara con el anterior
    function: enlace_con_precios_crecientes
    given: {precios: [95 USD/MWh, 80 USD/MWh, 90 USD/MWh, 85 USD/MWh]}
    expect: {cumple: no, faltas: [{bloque: 2}, {bloque: 4}], avisos: []}
  - name: Un solo bloque siempre cumple
    function: enlace_con_precios_crecientes
    given: {precios: [95 USD/MWh]}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Una oferta necesita al menos un bloque
    function: enlace_con_precios_crecientes
    given: {precios: []}
    refuses: precios
