schema: 1
id: sv/robcp/anexo-17/9.3.3
title: Ajuste del costo variable no combustible (CVNC)
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      El CVNC ajustado es un promedio entre combustibles, ponderado por la parte que cada uno tuvo en
      la energía neta de los últimos doce meses.

      Cada combustible aporta tres costos del año base, ya indexados: CVONC, CH y CVM. Solo el CVM se
      corrige: se multiplica por la energía del año base sobre la de los últimos doce meses, y por las
      horas de operación de esos doce meses sobre las del año base.

      Las energías son las netas despachadas, y la de los últimos doce meses es la que registró el SIMEC.
    fingerprint: sha256:fdc83d02286f15f4
    printed:
      - function: cvnc_ajustado
        latex: '$$CVNC_{paj} = \sum (CVONC_{ci} + CH_{ci} + CVM_{ci} * \frac{E_a}{E_{12}} * \frac{HO_{12}}{HO_a}) * R12_{ci} \quad [3]$$'
        symbols:
          'CVNC_{paj}': cvnc_ajustado
          'CVONC_{ci}': cvonc[j]
          'CH_{ci}': ch[j]
          'CVM_{ci}': cvm[j]
          'R12_{ci}': r12[j]
          E_a: e_a
          'E_{12}': e_12
          HO_a: ho_a
          'HO_{12}': ho_12
variables:
  cvnc_ajustado: {symbol: '\text{CVNC}_{\text{paj}}', unit: USD/MWh, meaning: CVNC ponderado y ajustado.}
  cvonc: {symbol: '\text{CVONC}', unit: USD/MWh, meaning: 'Componente CVONC de cada combustible en el año base, indexado.'}
  ch: {symbol: '\text{CH}', unit: USD/MWh, meaning: 'Componente CH de cada combustible en el año base, indexado.'}
  cvm: {symbol: '\text{CVM}', unit: USD/MWh, meaning: 'Componente CVM de cada combustible en el año base, indexado.'}
  r12: {symbol: '\text{R12}', unit: '%', meaning: Parte de cada combustible en la energía neta de los últimos doce meses.}
  e_a: {symbol: E_a, unit: MWh, meaning: Energía neta despachada en el año base.}
  e_12: {symbol: 'E_{12}', unit: MWh, meaning: Energía neta que el SIMEC registró en los últimos doce meses.}
  ho_a: {symbol: '\text{HO}_a', unit: h, meaning: Horas de operación del año base.}
  ho_12: {symbol: '\text{HO}_{12}', unit: h, meaning: Horas de operación de los últimos doce meses.}
examples:
  - name: Dos combustibles
    function: cvnc_ajustado
    given:
      cvonc: [2 USD/MWh, 3 USD/MWh]
      ch: [1 USD/MWh, 0.5 USD/MWh]
      cvm: [4 USD/MWh, 6 USD/MWh]
      r12: [75 %, 25 %]
      e_a: 300 GWh
      e_12: 200 GWh
      ho_a: 6000 h
      ho_12: 5000 h
    expect: 8.75 USD/MWh
    working: El factor es 1.5 × 5/6 = 1.25. Los combustibles cuestan 8 y 11; 6 + 2.75 = 8.75.
  - name: Las participaciones no llegan al 100 %
    function: cvnc_ajustado
    given:
      cvonc: [2 USD/MWh, 3 USD/MWh]
      ch: [1 USD/MWh, 0.5 USD/MWh]
      cvm: [4 USD/MWh, 6 USD/MWh]
      r12: [75 %, 5 %]
      e_a: 300 GWh
      e_12: 200 GWh
      ho_a: 6000 h
      ho_12: 5000 h
    refuses: r12
