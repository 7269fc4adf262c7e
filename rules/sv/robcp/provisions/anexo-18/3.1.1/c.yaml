schema: 1
id: sv/robcp/anexo-18/3.1.1/c
title: Pronóstico diario de caudales y embalses
status: computed
lacks: [El encabezado y los demás literales del numeral 3.1.1 del Anexo 18]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:e1cd86a61fe8c56e
    restatement: |
      Todos los días, antes de las 08:00, el PM envía:

      - para el predespacho, el caudal afluente medio que prevé en cada hora del día siguiente;
      - el pronóstico de sus embalses, día por día, a una semana vista;
      - la explicación de los datos, hipótesis o supuestos de los que salen esos valores.

      Usa los formatos del Anexo 06, de transacciones del mercado.
variables:
  pronostico_hidrologico_completo: {meaning: Si el pronóstico hidrológico está completo.}
  hito: {meaning: La entrada del horario. La de este literal es el pronóstico de caudales.}
  dia: {meaning: 'Día del intercambio, que es la víspera del día de operación.'}
  momento: {meaning: 'Fecha y hora. Sin zona horaria, es la de El Salvador.'}
  actor: {meaning: 'PM, UT o EOR. Si se omite, cualquiera.'}
  horas_con_caudal: {meaning: Cuántas horas del día siguiente traen su caudal.}
  dias_con_embalse: {meaning: Cuántos días seguidos abarca el pronóstico de los embalses.}
  explica_supuestos: {meaning: Si el envío explica en qué se basa.}
examples:
  - name: Un segundo antes de las 08:00
    function: hito_a_tiempo
    given: {hito: pronostico_de_caudales, dia: 2026-03-16, momento: 2026-03-16 07:59:59}
    expect: {cumple: sí, actor: PM, provision: sv/robcp/anexo-18/3.1.1/c}
  - name: A las 08:00 en punto ya es tarde
    function: hito_a_tiempo
    given: {hito: pronostico_de_caudales, dia: 2026-03-16, momento: 2026-03-16 08:00}
    expect: no
  - name: Un pronóstico completo
    function: pronostico_hidrologico_completo
    given: {horas_con_caudal: 24, dias_con_embalse: 7, explica_supuestos: sí}
    expect: {cumple: sí, faltan: []}
  - name: Faltan una hora y un día
    function: pronostico_hidrologico_completo
    given: {horas_con_caudal: 23, dias_con_embalse: 6, explica_supuestos: sí}
    expect: {cumple: no, faltan: [caudales, embalses]}
  - name: Sobran días, pero falta la explicación
    function: pronostico_hidrologico_completo
    given: {horas_con_caudal: 24, dias_con_embalse: 8, explica_supuestos: no}
    expect: {cumple: no, faltan: [supuestos]}
  - name: Un día no tiene 25 horas
    function: pronostico_hidrologico_completo
    given: {horas_con_caudal: 25, dias_con_embalse: 7, explica_supuestos: sí}
    refuses: horas_con_caudal
