schema: 1
id: sv/robcp/1.1/valor-del-agua
title: Valor del Agua
status: computed
terms: [Valor del Agua, valor marginal del agua]
lacks:
  - El modelo que da el costo de oportunidad y la probabilidad de cada escenario
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:92b5d1acd3f66b96
    restatement: |
      Es el costo de oportunidad del agua guardada en un embalse. Se mide frente a lo que habría que
      usar en su lugar: unidades térmicas, unidades geotérmicas y los Retiros Regionales que
      reemplazan generación nacional o sustituyen déficit.

      Como la hidrología futura es incierta, se toma el valor esperado sobre los distintos
      escenarios.
variables:
  valor_del_agua: {symbol: '\text{VA}', unit: USD/MWh, meaning: Costo de oportunidad esperado del agua del embalse.}
  valor_escenario: {symbol: 'v', unit: USD/MWh, meaning: Costo de oportunidad del agua en cada escenario hidrológico. Es un dato de entrada.}
  probabilidad: {symbol: 'p', unit: '%', meaning: Probabilidad de cada escenario. Es un dato de entrada.}
examples:
  - name: Un año seco, uno medio y uno húmedo
    function: valor_del_agua
    given: {valor_escenario: [150 USD/MWh, 100 USD/MWh, 40 USD/MWh], probabilidad: [20 %, 50 %, 30 %]}
    expect: 92 USD/MWh
    working: Los escenarios aportan 30, 50 y 12.
  - name: Tres escenarios igual de probables, que suman 99.9 %
    function: valor_del_agua
    given: {valor_escenario: [150 USD/MWh, 100 USD/MWh, 50 USD/MWh], probabilidad: [33.3 %, 33.3 %, 33.3 %]}
    expect: 100 USD/MWh
    working: Con pesos iguales es el promedio simple, 300 entre 3.
  - name: Probabilidades redondeadas que suman 100.1 %
    function: valor_del_agua
    given: {valor_escenario: [120 USD/MWh, 80 USD/MWh], probabilidad: [50.05 %, 50.05 %]}
    expect: 100 USD/MWh
  - name: Una suma de 99.89 % se rechaza
    function: valor_del_agua
    given: {valor_escenario: [120 USD/MWh, 80 USD/MWh], probabilidad: [50 %, 49.89 %]}
    refuses: probabilidad
  - name: Una suma de 100.11 % se rechaza
    function: valor_del_agua
    given: {valor_escenario: [120 USD/MWh, 80 USD/MWh], probabilidad: [50 %, 50.11 %]}
    refuses: probabilidad
