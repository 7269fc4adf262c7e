schema: 1
id: sv/robcp/anexo-12/11.4
title: Probabilidad de pérdida de carga del programa de mantenimientos
status: computed
lacks: [Los límites de confiabilidad, El método para calcular la probabilidad de pérdida de carga]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:0a62cac872520ed5
    restatement: |
      Para comprobar que el programa anual de mantenimientos mayores respeta los límites de
      confiabilidad, la UT calcula la probabilidad de pérdida de carga de cada mes en cada escenario.

      Los escenarios los define la UT a partir de la demanda, de las Inyecciones y Retiros Regionales que
      se prevean y de la generación probable, vista la hidrología histórica que haya.
variables:
  perdida_de_carga_admisible: {meaning: Si la probabilidad de pérdida de carga respeta su límite.}
  probabilidades: {unit: '%', meaning: 'Por cada escenario, la probabilidad de los doce meses del programa, en orden. Son datos de entrada.'}
  limite: {unit: '%', meaning: Límite de confiabilidad. Es un dato de entrada.}
examples:
  - name: El cuarto mes de un año seco supera el límite
    function: perdida_de_carga_admisible
    given:
      limite: 2 %
      probabilidades:
        medio: [1 %, 1 %, 1 %, 2 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %]
        seco: [1 %, 1 %, 2 %, 2.01 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %]
    expect: {cumple: no, excesos: [{escenario: seco, mes: 4, probabilidad: 2.01 %}]}
  - name: Igualar el límite no es superarlo
    function: perdida_de_carga_admisible
    given:
      limite: 2 %
      probabilidades:
        medio: [0 %, 1 %, 1 %, 2 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 2 %]
    expect: {cumple: sí, excesos: []}
  - name: No puede faltar ningún mes
    function: perdida_de_carga_admisible
    given:
      limite: 2 %
      probabilidades:
        seco: [1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %]
    refuses: probabilidades[seco]
  - name: No puede sobrar ningún mes
    function: perdida_de_carga_admisible
    given:
      limite: 2 %
      probabilidades:
        seco: [1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %, 1 %]
    refuses: probabilidades[seco]
  - name: Hace falta al menos un escenario
    function: perdida_de_carga_admisible
    given: {limite: 2 %, probabilidades: {}}
    refuses: probabilidades
