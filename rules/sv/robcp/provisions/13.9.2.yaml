schema: 1
id: sv/robcp/13.9.2
title: Resultados de cada intervalo
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:5f98e41a7d8c975e
    restatement: |
      La UT debe ofrecer a cada PM, para cada intervalo, lo inyectado y lo retirado en cada nodo
      según el SIMEC o el SAE. En esos resultados señala:

      - a) Las ventas y compras de cada intervalo, que salen de comparar la inyección y el retiro reales con la Demanda Comprometida. Se cuentan las Transacciones Regionales.
      - b) Cualquier restricción que haya cambiado el despacho previsto.
      - c) La generación obligada.
      - d) Las restricciones de transmisión que de hecho se dieron.
      - e) Los Costos Marginales de Operación.
      - f) Los precios del MRS, con carácter indicativo.
      - g) Los Cargos del Sistema, también indicativos.
variables:
  resultados_completos: {meaning: Qué contenidos les faltan a los resultados.}
  transaccion_en_el_mrs: {meaning: 'Si un PM compró o vendió en el MRS, y cuánto.'}
  inyeccion_real: {unit: MWh, meaning: 'Lo que el PM inyectó en el nodo durante el intervalo, incluidos sus Retiros Regionales.'}
  inyeccion_comprometida: {unit: MWh, meaning: Lo que sus compromisos comerciales le obligan a entregar en ese nodo.}
  retiro_real: {unit: MWh, meaning: 'Lo que el PM retiró en el nodo durante el intervalo, incluidas sus Inyecciones Regionales.'}
  retiro_comprometido: {unit: MWh, meaning: 'Su Demanda Comprometida: lo que sus compromisos le dan derecho a retirar en ese nodo.'}
  incluidos: {meaning: 'Letras de los literales que los resultados ya contienen, de la a a la g.'}
examples:
  - name: Un distribuidor retira más de lo contratado
    function: transaccion_en_el_mrs
    given: {inyeccion_real: 0 MWh, inyeccion_comprometida: 0 MWh, retiro_real: 95 MWh, retiro_comprometido: 80 MWh}
    expect: {sentido: compra, energia: 15 MWh, literal: a}
  - name: Un generador inyecta medio MWh de más
    function: transaccion_en_el_mrs
    given: {inyeccion_real: 100.5 MWh, inyeccion_comprometida: 100 MWh, retiro_real: 0 MWh, retiro_comprometido: 0 MWh}
    expect: {sentido: venta, energia: 0.5 MWh, literal: a}
  - name: Un generador inyecta medio MWh de menos
    function: transaccion_en_el_mrs
    given: {inyeccion_real: 99.5 MWh, inyeccion_comprometida: 100 MWh, retiro_real: 0 MWh, retiro_comprometido: 0 MWh}
    expect: {sentido: compra, energia: 0.5 MWh}
  - name: Las dos desviaciones se compensan
    function: transaccion_en_el_mrs
    given: {inyeccion_real: 105 MWh, inyeccion_comprometida: 100 MWh, retiro_real: 35 MWh, retiro_comprometido: 30 MWh}
    expect: {sentido: ninguna, energia: 0 MWh}
  - name: Falta la generación obligada
    function: resultados_completos
    given: {incluidos: [a, b, d, e, f, g]}
    expect: {cumple: no, faltan: [c]}
  - name: Están los siete contenidos
    function: resultados_completos
    given: {incluidos: [a, b, c, d, e, f, g]}
    expect: sí
  - name: El numeral no tiene literal h
    function: resultados_completos
    given: {incluidos: [h]}
    refuses: incluidos
