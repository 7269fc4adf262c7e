schema: 1
id: sv/robcp/1.1/demanda-comprometida
title: Demanda Comprometida
status: computed
terms: [Demanda Comprometida]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:e8e30669d1b203a0
    restatement: |
      Es la energía que los compromisos comerciales de un PM, sean nacionales o regionales, le dan
      derecho a retirar en un nodo.
variables:
  demanda_comprometida: {symbol: 'R_{\text{comp}}', unit: MWh, meaning: Energía que el PM tiene derecho a retirar en el nodo.}
  compromisos_nacionales: {symbol: 'C_{\text{nacional}}', unit: MWh, meaning: Derecho de retiro que le dan sus compromisos nacionales.}
  compromisos_regionales: {symbol: 'C_{\text{regional}}', unit: MWh, meaning: Derecho de retiro que le dan sus compromisos regionales.}
examples:
  - name: Compromisos nacionales y regionales
    function: demanda_comprometida
    given: {compromisos_nacionales: 80 MWh, compromisos_regionales: 15 MWh}
    expect: 95 MWh
  - name: Sin compromisos regionales
    function: demanda_comprometida
    given: {compromisos_nacionales: 80 MWh, compromisos_regionales: 0 MWh}
    expect: 80 MWh
  - name: Un derecho de retiro no puede ser negativo
    function: demanda_comprometida
    given: {compromisos_nacionales: 80 MWh, compromisos_regionales: -15 MWh}
    refuses: compromisos_regionales
