schema: 1
id: sv/robcp/1.1/racionamiento-forzado
title: Racionamiento Forzado
status: computed
terms: [Racionamiento Forzado]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:8c9498d80832f7b3
    restatement: |
      Ocurre cuando toda la generación disponible, sumada a los Retiros Regionales, no alcanza para
      la demanda mínima inflexible. La potencia disponible ya no puede equilibrarse con las ofertas
      de retiro de oportunidad, y hay que recortar a la fuerza esa demanda para que el suministro
      quede balanceado con la calidad y la seguridad establecidas.
variables:
  hay_racionamiento_forzado: {meaning: Si hay racionamiento forzado.}
  potencia_inflexible: {unit: MW, meaning: Demanda mínima inflexible del intervalo.}
  generacion_disponible: {unit: MW, meaning: Máxima generación disponible.}
  retiros_regionales: {unit: MW, meaning: Potencia que se trae del MER.}
  reserva_emergencia: {unit: '%', meaning: 'Reserva de emergencia que se aparta según el Anexo 08. Con 0 % se compara la potencia sin descuento.'}
examples:
  - name: Ni con los Retiros Regionales alcanza
    function: hay_racionamiento_forzado
    given: {potencia_inflexible: 1000 MW, generacion_disponible: 900 MW, retiros_regionales: 50 MW, reserva_emergencia: 4 %}
    expect: {cumple: sí, faltante: 88 MW}
    working: El 96 % de 950 es 912; faltan 88 para 1000.
  - name: Los Retiros Regionales cubren justo lo que falta
    function: hay_racionamiento_forzado
    given: {potencia_inflexible: 1000 MW, generacion_disponible: 900 MW, retiros_regionales: 100 MW, reserva_emergencia: 0 %}
    expect: {cumple: no, faltante: 0 MW}
  - name: Falta una décima de MW
    function: hay_racionamiento_forzado
    given: {potencia_inflexible: 1000 MW, generacion_disponible: 900 MW, retiros_regionales: 99.9 MW, reserva_emergencia: 0 %}
    expect:
      cumple: sí
      faltante: 0.1 MW
      motivo: 'Hay Racionamiento Forzado: faltan 0.1 MW para la demanda mínima inflexible.'
  - name: La reserva de emergencia decide
    function: hay_racionamiento_forzado
    given: {potencia_inflexible: 1000 MW, generacion_disponible: 920 MW, retiros_regionales: 100 MW, reserva_emergencia: 4 %}
    expect: {cumple: sí, faltante: 20.8 MW}
    working: El 96 % de 1020 es 979.2.
  - name: Sobra potencia
    function: hay_racionamiento_forzado
    given: {potencia_inflexible: 1000 MW, generacion_disponible: 1100 MW, retiros_regionales: 0 MW, reserva_emergencia: 4 %}
    expect: {cumple: no, faltante: 0 MW}
  - name: Los Retiros Regionales no pueden ser negativos
    function: hay_racionamiento_forzado
    given: {potencia_inflexible: 1000 MW, generacion_disponible: 900 MW, retiros_regionales: -50 MW, reserva_emergencia: 4 %}
    refuses: retiros_regionales
