schema: 1
id: sv/robcp/15.6.1
title: Cargo por congestión de una línea
status: computed
cites: [sv/robcp/15.5, sv/robcp/18.5, sv/robcp/18.5.2]
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      Al sumar, en un intervalo, todo lo pagado y cobrado en el MRS según los numerales 15.5 y 18.5
      queda un saldo: el Monto Remanente. El numeral 18.5.2 fija qué parte se atribuye a la congestión.

      Esa parte se reparte entre las líneas congestionadas. Cada línea pesa según el producto de dos
      cifras: la diferencia de costo marginal entre los dos MRS que une y la energía que pasó por ella.
    fingerprint: sha256:975ac7ed61fb2952
    printed:
      - function: cargo_por_congestion
        latex: '$$\text{Cargo por Cong Línea } k = \Delta \text{Precios línea } k * \text{Flujo línea } k * \frac{\text{Monto Rem Asig Congestion}}{\sum \Delta \text{Precios línea } j * \text{Flujo línea } j}$$'
        symbols:
          '\text{Cargo por Cong Línea } k': cargo_por_congestion
          '\Delta \text{Precios línea } k': delta_precios[k]
          '\Delta \text{Precios línea } j': delta_precios[j]
          '\text{Flujo línea } k': flujo[k]
          '\text{Flujo línea } j': flujo[j]
          '\text{Monto Rem Asig Congestion}': monto_remanente_congestion
variables:
  cargo_por_congestion: {symbol: '\text{Cargo}', unit: USD, meaning: Lo que se carga a cada línea congestionada.}
  delta_precios: {symbol: '\Delta\text{Precios}', unit: USD/MWh, meaning: Diferencia de costo marginal entre los dos MRS que une cada línea.}
  flujo: {symbol: '\text{Flujo}', unit: MWh, meaning: Energía que pasó por cada línea.}
  monto_remanente_congestion: {symbol: '\text{Monto asignado}', unit: USD, meaning: Parte del Monto Remanente que el numeral 18.5.2 atribuye a la congestión. Es un dato de entrada.}
examples:
  - name: Dos líneas congestionadas
    function: cargo_por_congestion
    given: {delta_precios: [12 USD/MWh, 5 USD/MWh], flujo: [50 MWh, 80 MWh], monto_remanente_congestion: 900 USD}
    expect: [540 USD, 360 USD]
    working: Los pesos son 600 y 400 USD, es decir, el 60 % y el 40 % de 900 USD.
  - name: Un reparto en tercios no se redondea a centavos
    function: cargo_por_congestion
    given: {delta_precios: [1 USD/MWh, 2 USD/MWh], flujo: [10 MWh, 10 MWh], monto_remanente_congestion: 100 USD}
    expect: [≈ 33.333333 USD, ≈ 66.666667 USD]
  - name: Sin diferencia de precios no hay con qué repartir
    function: cargo_por_congestion
    given: {delta_precios: [0 USD/MWh, 0 USD/MWh], flujo: [50 MWh, 80 MWh], monto_remanente_congestion: 900 USD}
    refuses: delta_precios
