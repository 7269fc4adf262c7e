schema: 1
id: pa/reglas-comerciales/7.4.1.1
title: Potencia puesta a disposición por un productor
status: computed
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:b0cc351417bfcb7c
    restatement: |
      A diario, el CND determina cuánta potencia tiene cada Participante Productor para atender sus
      Contratos de Suministro o las compensaciones de potencia. Parte de la potencia máxima comercial
      de sus GGC y:

      - resta la que vendió en Contratos de Reserva;
      - resta la que aporta al servicio auxiliar de reserva de largo plazo;
      - suma la que compró a ese servicio auxiliar;
      - suma la que compró en Contratos de Reserva.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:9a31fd87cc1fd1cc
    restatement: |
      A diario, el CND determina cuánta potencia tiene cada Participante Productor para atender sus
      Contratos de Suministro o las compensaciones de potencia. Parte de la potencia máxima comercial
      de sus GGC y:

      - resta la que vendió en Contratos de Reserva;
      - suma la que compró en Contratos de Reserva;
      - resta la que aporta al servicio auxiliar de reserva de largo plazo.
variables:
  potencia_puesta_a_disposicion: {symbol: 'P_{\text{disposición}}', unit: MW, meaning: Potencia con que el productor cuenta ese día.}
  maxima_comercial: {symbol: 'P_{\text{comercial}}', unit: MW, meaning: Potencia máxima comercial de los GGC del productor.}
  reserva_vendida: {symbol: 'R_{\text{vendida}}', unit: MW, meaning: Potencia que vendió en Contratos de Reserva.}
  reserva_comprada: {symbol: 'R_{\text{comprada}}', unit: MW, meaning: Potencia que compró en Contratos de Reserva.}
  aporte_largo_plazo: {symbol: 'L_{\text{aporte}}', unit: MW, meaning: Potencia que aporta a la reserva de largo plazo.}
  compra_largo_plazo: {symbol: 'L_{\text{compra}}', unit: MW, meaning: Potencia que compra a la reserva de largo plazo. La propuesta la suprime.}
examples:
  - name: La compra de reserva de largo plazo deja de sumar
    function: potencia_puesta_a_disposicion
    given: {maxima_comercial: 100 MW, reserva_vendida: 10 MW, reserva_comprada: 5 MW, aporte_largo_plazo: 20 MW, compra_largo_plazo: 8 MW}
    by_version: {before:pa-11450-2017: 83 MW, pa-11450-2017: 75 MW}
    working: Antes, 100 − 10 − 20 + 8 + 5. En la propuesta, 100 − 10 + 5 − 20.
  - name: Quien no compra reserva de largo plazo queda igual
    function: potencia_puesta_a_disposicion
    given: {maxima_comercial: 100 MW, reserva_vendida: 10 MW, reserva_comprada: 5 MW, aporte_largo_plazo: 20 MW, compra_largo_plazo: 0 MW}
    by_version: {before:pa-11450-2017: 75 MW, pa-11450-2017: 75 MW}
  - name: Comprometer más de lo que se tiene da un resultado negativo
    function: potencia_puesta_a_disposicion
    given: {maxima_comercial: 20 MW, reserva_vendida: 15 MW, reserva_comprada: 0 MW, aporte_largo_plazo: 10 MW, compra_largo_plazo: 0 MW}
    by_version: {before:pa-11450-2017: -5 MW, pa-11450-2017: -5 MW}
  - name: Una venta no se escribe con signo negativo
    function: potencia_puesta_a_disposicion
    given: {maxima_comercial: 100 MW, reserva_vendida: -10 MW, reserva_comprada: 5 MW, aporte_largo_plazo: 20 MW, compra_largo_plazo: 8 MW}
    refuses: reserva_vendida
