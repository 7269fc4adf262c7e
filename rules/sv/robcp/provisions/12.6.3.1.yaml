schema: 1
id: sv/robcp/12.6.3.1
title: Nivel de reserva secundaria
status: computed
lacks:
  - El porcentaje que fija el Anexo Servicios Auxiliares
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:065b0b35dfbabe66
    restatement: |
      La potencia disponible para la regulación secundaria de frecuencia es un porcentaje de la
      demanda, que fija el Anexo Servicios Auxiliares.

      Para decidir cuánta reserva secundaria se pone bajo control automático de generación se
      atiende a dos criterios:

      - El técnico: la sensibilidad del sistema pide un mínimo de regulación.
      - El de eficiencia económica: se compara lo que cuesta dar esa reserva con lo que cuesta no tener la suficiente, es decir, peor calidad de servicio y mayor probabilidad de energía no servida.
variables:
  reserva_secundaria: {symbol: 'R_{\text{secundaria}}', unit: MW, meaning: Potencia que debe quedar disponible para regulación secundaria.}
  demanda: {symbol: 'D', unit: MW, meaning: Demanda de potencia.}
  porcentaje_reserva_secundaria: {symbol: '\%\text{Secundaria}', unit: '%', meaning: Porcentaje que fija el Anexo Servicios Auxiliares. Es un dato de entrada.}
examples:
  - name: Un 4 % inventado sobre 1100 MW
    function: reserva_secundaria
    given: {demanda: 1100 MW, porcentaje_reserva_secundaria: 4 %}
    expect: 44 MW
  - name: Sin demanda no se exige reserva
    function: reserva_secundaria
    given: {demanda: 0 MW, porcentaje_reserva_secundaria: 4 %}
    expect: 0 MW
  - name: El porcentaje no puede ser negativo
    function: reserva_secundaria
    given: {demanda: 1100 MW, porcentaje_reserva_secundaria: -4 %}
    refuses: porcentaje_reserva_secundaria
