schema: 1
id: sv/robcp/14.4.1
title: Pérdidas reales de una línea
status: computed
cites: [sv/robcp/14.5.3]
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      En cada intervalo, la UT calcula el costo que prevé para las pérdidas de transmisión a partir de
      las mismas inyecciones y retiros con que liquida el MRS.

      Las pérdidas totales, que vienen del numeral 14.5.3, se reparten entre las líneas del MRS en
      proporción a lo que pierde cada una. Lo que pierde una línea es la energía que entra menos la
      que sale. Si el SIMEC mide directamente ambos extremos, vale esa medición; si no, se usa el
      balance de inyecciones y retiros en esos puntos.
    fingerprint: sha256:7d7e55c709c59e01
    printed:
      - function: perdidas_reales_linea
        latex: '$$\text{Pérdidas Reales Línea k} = \text{Pérdidas Línea k} * \frac{\text{Pérdidas Totales}}{\sum \text{Pérdidas Línea j}}$$'
        symbols:
          '\text{Pérdidas Reales Línea k}': perdidas_reales_linea
          '\text{Pérdidas Línea k}': perdidas_linea[k]
          '\text{Pérdidas Línea j}': perdidas_linea[j]
          '\text{Pérdidas Totales}': perdidas_totales
variables:
  perdidas_de_linea: {meaning: Lo que pierde una línea según su medición.}
  perdidas_reales_linea: {symbol: '\text{Pérdidas Reales Línea}', unit: MWh, meaning: Parte de las pérdidas totales que toca a cada línea.}
  perdidas_linea: {symbol: '\text{Pérdidas Línea}', unit: MWh, meaning: Lo que pierde cada línea del MRS según su medición.}
  perdidas_totales: {symbol: '\text{Pérdidas Totales}', unit: MWh, meaning: Las pérdidas totales según el numeral 14.5.3. Es un dato de entrada.}
  balance: {meaning: Energía de entrada y de salida de la línea según el balance de inyecciones y retiros.}
  simec: {meaning: 'Energía de entrada y de salida medida directamente, si la hay.'}
examples:
  - name: Tres líneas
    function: perdidas_reales_linea
    given: {perdidas_linea: [1.2 MWh, 0.8 MWh, 2 MWh], perdidas_totales: 4200 kWh}
    expect: [1.26 MWh, 0.84 MWh, 2.1 MWh]
    working: Las líneas suman 4 MWh y el total es 4.2 MWh, así que cada una se multiplica por 1.05.
  - name: Una sola línea carga con todo
    function: perdidas_reales_linea
    given: {perdidas_linea: [0.3 MWh], perdidas_totales: 0.5 MWh}
    expect: [0.5 MWh]
  - name: Una línea con medición negativa recibe una parte negativa
    function: perdidas_reales_linea
    given: {perdidas_linea: [3 MWh, -1 MWh], perdidas_totales: 4 MWh}
    expect: [6 MWh, -2 MWh]
    working: La suma es 2 MWh; el factor es 4 / 2 = 2.
  - name: Si las líneas suman cero no hay reparto posible
    function: perdidas_reales_linea
    given: {perdidas_linea: [1 MWh, -1 MWh], perdidas_totales: 4 MWh}
    refuses: perdidas_linea
  - name: La medición directa prevalece sobre el balance
    function: perdidas_de_linea
    given:
      balance: {entrada: 100 MWh, salida: 98 MWh}
      simec: {entrada: 100 MWh, salida: 98.8 MWh}
    expect: {perdidas: 1.2 MWh, medicion_directa: sí}
  - name: Sin medición directa vale el balance
    function: perdidas_de_linea
    given: {balance: {entrada: 100 MWh, salida: 98 MWh}}
    expect: {perdidas: 2 MWh, medicion_directa: no}
  - name: Si sale más de lo que entra, el resultado es negativo y lo advierte
    function: perdidas_de_linea
    given: {simec: {entrada: 100 MWh, salida: 100.2 MWh}}
    expect:
      perdidas: -0.2 MWh
      motivo: 'Prevalece la medición directa del SIMEC en ambos extremos de la línea. Sale más de lo que entra: revise la medición y el sentido del flujo.'
  - name: Una medición directa de cero también prevalece
    function: perdidas_de_linea
    given:
      balance: {entrada: 100 MWh, salida: 98 MWh}
      simec: {entrada: 0 MWh, salida: 0 MWh}
    expect: {perdidas: 0 MWh, motivo: Prevalece la medición directa del SIMEC en ambos extremos de la línea.}
  - name: Sin ninguna medición no hay pérdidas que calcular
    function: perdidas_de_linea
    refuses: balance
