schema: 1
id: xx/peaje/2.1
title: Peaje
status: computed
terms: [peaje]
cites: [xx/peaje/9.1]
lacks: [El pliego de tarifas]
versions:
  - version: base
    restatement: Se paga la tarifa por cada MWh retirado.
    fingerprint: sha256:f786bb47b286af3f
    printed: [{function: peaje, latex: $$P = E * T$$, symbols: {P: peaje, E: energia, T: tarifa}}]
  - version: xx-7-2027
    action: modify
    restatement: Se paga la tarifa por cada MWh retirado, más un 2 %.
    fingerprint: sha256:f30670975c62cc71
    printed:
      - function: peaje
        latex: $$P = E * T * (1 + 2\%)$$
        symbols: {P: peaje, E: energia, T: tarifa}
variables:
  energia: {symbol: E, unit: MWh, meaning: Energía retirada.}
examples:
  - name: Cien MWh
    function: peaje
    given: {energia: 100 MWh, tarifa: 5 USD/MWh}
    by_version: {base: 500 USD, xx-7-2027: 510 USD}
    working: 100 × 5, y después un 2 % más.
  - name: Aproximado
    function: peaje
    version: base
    given: {energia: 1.111 MWh, tarifa: 1 USD/MWh}
    expect: ≈ 1.11 USD
  - name: Energía negativa
    function: peaje
    given: {energia: -1 MWh, tarifa: 5 USD/MWh}
    refuses: energia
