schema: 1
id: pa/reglas-comerciales/14.10.1.13
title: Garantía de la Empresa de Transmisión
status: computed
versions:
  - version: pa-11450-2017
    action: add
    fingerprint: sha256:d09208785f9d6369
    restatement: |
      La Empresa de Transmisión constituye una garantía que responde por sus impagos en el Mercado.
      Debe alcanzar para un mes de lo que los Documentos de Transacciones Económicas le carguen por
      Generación Obligada.
variables:
  garantia_suficiente: {meaning: Si la garantía cubre un mes.}
  faltante_de_garantia: {symbol: 'G_{\text{faltante}}', unit: USD, meaning: 'Lo que le falta a la garantía, en su misma moneda; cero si alcanza.'}
  garantia: {symbol: G, unit: USD, meaning: Monto de la garantía constituida.}
  cargos_del_mes: {symbol: 'C_{\text{obligada}}', unit: USD, meaning: 'Cada cargo por Generación Obligada del mes que se compara. Si no hubo ninguno, se indica un cargo de cero.'}
examples:
  - name: La garantía se queda corta
    function: garantia_suficiente
    given: {garantia: 500000 PAB, cargos_del_mes: [320000 PAB, 210000 PAB]}
    by_version:
      before:pa-11450-2017: {refuses: version}
      pa-11450-2017: {cumple: no, faltante: 30000 PAB}
    working: Los cargos suman 530000.
  - name: Alcanza justo
    function: garantia_suficiente
    version: pa-11450-2017
    given: {garantia: 530000 USD, cargos_del_mes: [320000 USD, 210000 USD]}
    expect: {cumple: sí, faltante: 0 USD}
  - name: No se mezclan dólares y balboas
    function: garantia_suficiente
    version: pa-11450-2017
    given: {garantia: 530000 USD, cargos_del_mes: [320000 PAB]}
    refuses: cargos_del_mes
  - name: Falta un centavo
    function: faltante_de_garantia
    version: pa-11450-2017
    given: {garantia: 529999.99 USD, cargos_del_mes: [320000 USD, 210000 USD]}
    expect: 0.01 USD
  - name: Si sobra, no falta nada
    function: faltante_de_garantia
    version: pa-11450-2017
    given: {garantia: 600000 USD, cargos_del_mes: [320000 USD, 210000 USD]}
    expect: 0 USD
