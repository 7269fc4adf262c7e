schema: 1
id: sv/robcp/anexo-17/9.3.5
title: Ajuste del costo de arranque y detención (CAYD)
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      Se parte del CAYD indexado del año base para cada combinación de combustible y régimen de
      despacho, y se pondera por la parte que cada combinación tuvo en la energía neta de los últimos
      doce meses.

      Todo ese promedio se multiplica por la energía del año base sobre la de los últimos doce meses,
      y por las horas de operación de esos doce meses sobre las del año base.

      Las energías son las netas despachadas, y la de los últimos doce meses es la que registró el SIMEC.
    fingerprint: sha256:7fa03cafa4f1049a
    printed:
      - function: cayd_ajustado
        latex: '$$CAYD_{paj} = \frac{E_a}{E_{12}} * \frac{HO_{12}}{HO_a} * \sum (CAYD_{d,ci} * R12_{d,ci}) \quad [4]$$'
        symbols:
          'CAYD_{paj}': cayd_ajustado
          'CAYD_{d,ci}': cayd[j]
          'R12_{d,ci}': r12[j]
          E_a: e_a
          'E_{12}': e_12
          HO_a: ho_a
          'HO_{12}': ho_12
variables:
  cayd_ajustado: {symbol: '\text{CAYD}_{\text{paj}}', unit: USD/MWh, meaning: CAYD ponderado y ajustado.}
  cayd: {symbol: '\text{CAYD}', unit: USD/MWh, meaning: 'CAYD de cada combustible y régimen en el año base, indexado.'}
  r12: {symbol: '\text{R12}', unit: '%', meaning: Parte de cada combustible y régimen en la energía neta de los últimos doce meses.}
  e_a: {symbol: E_a, unit: MWh, meaning: Energía neta despachada en el año base.}
  e_12: {symbol: 'E_{12}', unit: MWh, meaning: Energía neta que el SIMEC registró en los últimos doce meses.}
  ho_a: {symbol: '\text{HO}_a', unit: h, meaning: Horas de operación del año base.}
  ho_12: {symbol: '\text{HO}_{12}', unit: h, meaning: Horas de operación de los últimos doce meses.}
examples:
  - name: Dos regímenes
    function: cayd_ajustado
    given:
      cayd: [1.6 USD/MWh, 2.4 USD/MWh]
      r12: [75 %, 25 %]
      e_a: 300 GWh
      e_12: 200 GWh
      ho_a: 6000 h
      ho_12: 5000 h
    expect: 2.25 USD/MWh
    working: El promedio es 1.2 + 0.6 = 1.8, y el factor, 1.25.
  - name: Participaciones redondeadas, justo en la tolerancia
    function: cayd_ajustado
    given:
      cayd: [2 USD/MWh, 2 USD/MWh, 2 USD/MWh]
      r12: [33.3 %, 33.3 %, 33.3 %]
      e_a: 300 GWh
      e_12: 200 GWh
      ho_a: 6000 h
      ho_12: 5000 h
    expect: 2.4975 USD/MWh
    working: 2 × 0.999 × 1.25. Las participaciones se usan tal como vienen.
  - name: Participaciones que pasan de la tolerancia
    function: cayd_ajustado
    given:
      cayd: [1.6 USD/MWh, 2.4 USD/MWh]
      r12: [75 %, 25.11 %]
      e_a: 300 GWh
      e_12: 200 GWh
      ho_a: 6000 h
      ho_12: 5000 h
    refuses: r12
