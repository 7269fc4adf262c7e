schema: 1
id: sv/robcp/4.1.1
title: Objeto del Mercado de Contratos y saldo en el MRS
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:2259b839553a2602
    restatement: |
      Las reglas del Mercado de Contratos nacional regulan tres cosas: cómo informan los PM a la UT
      de los contratos que firman, cómo valida la UT las transacciones bilaterales informadas y qué
      se hace con las desviaciones respecto de ellas.

      Su fin es obtener los saldos que se liquidan en el MRS. Un saldo es la diferencia entre lo
      comprometido comercialmente y lo que de verdad se inyectó y se retiró.
variables:
  saldo_mrs: {symbol: '\text{Saldo}', unit: MWh, meaning: 'Energía que el PM liquida en el MRS: la vende si es positiva y la compra si es negativa.'}
  inyeccion_real: {symbol: 'I_{\text{real}}', unit: MWh, meaning: 'Lo que el PM inyectó en el nodo durante el intervalo, incluidos sus Retiros Regionales.'}
  inyeccion_comprometida: {symbol: 'I_{\text{comp}}', unit: MWh, meaning: Lo que sus compromisos comerciales le obligan a entregar en ese nodo.}
  retiro_real: {symbol: 'R_{\text{real}}', unit: MWh, meaning: 'Lo que el PM retiró en el nodo durante el intervalo, incluidas sus Inyecciones Regionales.'}
  retiro_comprometido: {symbol: 'R_{\text{comp}}', unit: MWh, meaning: 'Su Demanda Comprometida: lo que sus compromisos le dan derecho a retirar en ese nodo.'}
examples:
  - name: Un PM inyecta 20 MWh de más y retira 5 de más
    function: saldo_mrs
    given: {inyeccion_real: 120 MWh, inyeccion_comprometida: 100 MWh, retiro_real: 35 MWh, retiro_comprometido: 30 MWh}
    expect: 15 MWh
    working: Le sobran 20 por un lado y le faltan 5 por el otro.
  - name: Un generador no despachado compra todo lo que vendió por contrato
    function: saldo_mrs
    given: {inyeccion_real: 0 MWh, inyeccion_comprometida: 100 MWh, retiro_real: 0 MWh, retiro_comprometido: 0 MWh}
    expect: -100 MWh
  - name: Un distribuidor vende lo que contrató y no retiró
    function: saldo_mrs
    given: {inyeccion_real: 0 MWh, inyeccion_comprometida: 0 MWh, retiro_real: 70 MWh, retiro_comprometido: 80 MWh}
    expect: 10 MWh
  - name: Sin desviaciones no hay saldo
    function: saldo_mrs
    given: {inyeccion_real: 100 MWh, inyeccion_comprometida: 100 MWh, retiro_real: 30 MWh, retiro_comprometido: 30 MWh}
    expect: 0 MWh
  - name: Un retiro se escribe en positivo
    function: saldo_mrs
    given: {inyeccion_real: 0 MWh, inyeccion_comprometida: 0 MWh, retiro_real: -70 MWh, retiro_comprometido: 80 MWh}
    refuses: retiro_real
