schema: 1
id: sv/robcp/12.4.3.1
title: Margen de reserva rodante
status: computed
lacks:
  - El porcentaje de reserva rodante
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c071fa989dbb7f01
    restatement: |
      La reserva rodante que se exige es un porcentaje de la demanda de potencia. Ese margen ya
      comprende los compromisos regionales de reserva que fija el EOR.
variables:
  reserva_rodante: {symbol: 'R_{\text{rodante}}', unit: MW, meaning: Margen de reserva rodante que se exige.}
  demanda: {symbol: 'D', unit: MW, meaning: Demanda de potencia.}
  porcentaje_reserva_rodante: {symbol: '\%\text{Rodante}', unit: '%', meaning: 'Porcentaje exigido, con los compromisos regionales incluidos. Es un dato de entrada.'}
examples:
  - name: Un 7 % inventado sobre 1100 MW
    function: reserva_rodante
    given: {demanda: 1100 MW, porcentaje_reserva_rodante: 7 %}
    expect: 77 MW
  - name: Sin demanda no se exige reserva
    function: reserva_rodante
    given: {demanda: 0 MW, porcentaje_reserva_rodante: 7 %}
    expect: 0 MW
  - name: El porcentaje no puede pasar de 100
    function: reserva_rodante
    given: {demanda: 1100 MW, porcentaje_reserva_rodante: 101 %}
    refuses: porcentaje_reserva_rodante
  - name: Un número sin unidad es ambiguo
    function: reserva_rodante
    given: {demanda: 1100 MW, porcentaje_reserva_rodante: 0.07}
    refuses: porcentaje_reserva_rodante
