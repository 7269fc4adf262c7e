schema: 1
id: sv/robcp/1.1/monto-remanente
title: Monto Remanente
status: computed
terms: [Monto Remanente]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:9e3df1d80f8e097c
    restatement: |
      Es el saldo que queda en cada Intervalo de Mercado al sumar todo lo que los PM y el EOR abonan
      o cargan cuando se concilian las transacciones. Tiene tres partes:

      - El cargo por congestión.
      - El excedente que dejan las desviaciones que asigna el EOR.
      - El excedente que dejan los Retiros Regionales hechos para reemplazar generación nacional o sustituir déficit, contando los cargos nacionales o regionales de esos retiros.
variables:
  monto_remanente: {symbol: '\text{MR}', unit: USD, meaning: Saldo de la conciliación en el intervalo.}
  cargo_congestion: {symbol: 'C_{\text{congestión}}', unit: USD, meaning: Cargo por congestión de todas las líneas. Es un dato de entrada.}
  excedente_desviaciones: {symbol: 'E_{\text{desviaciones}}', unit: USD, meaning: Excedente de las desviaciones que asigna el EOR. Es negativo si dejan un faltante.}
  excedente_retiros_regionales: {symbol: 'E_{\text{retiros}}', unit: USD, meaning: 'Excedente de los Retiros Regionales de reemplazo o por déficit, con sus cargos ya incluidos. Es negativo si dejan un faltante.'}
examples:
  - name: Las tres partes dejan excedente
    function: monto_remanente
    given: {cargo_congestion: 900 USD, excedente_desviaciones: 120.50 USD, excedente_retiros_regionales: 310 USD}
    expect: 1330.50 USD
  - name: Un faltante por desviaciones puede dejar el monto en negativo
    function: monto_remanente
    given: {cargo_congestion: 0 USD, excedente_desviaciones: -400 USD, excedente_retiros_regionales: 310 USD}
    expect: -90 USD
  - name: Las partes son dinero, no precios
    function: monto_remanente
    given: {cargo_congestion: 12 USD/MWh, excedente_desviaciones: 0 USD, excedente_retiros_regionales: 0 USD}
    refuses: cargo_congestion
