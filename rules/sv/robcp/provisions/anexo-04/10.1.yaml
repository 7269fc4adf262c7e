schema: 1
id: sv/robcp/anexo-04/10.1
title: Declaración diaria del precio del combustible
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:ca7a8ac76d8d498c
    restatement: |
      Todos los días, antes de las 08:30, cada PM generador declara a la UT su Precio de Combustible
      Puesto en Planta (PCpep), en dólares por unidad de volumen o de peso. Usa el formulario de precios
      de los combustibles del Anexo 06.
variables:
  hito: {meaning: La entrada del horario. La de este numeral es el precio del combustible.}
  dia: {meaning: 'Día del intercambio, que es la víspera del día de operación.'}
  momento: {meaning: 'Fecha y hora. Sin zona horaria, es la de El Salvador.'}
  actor: {meaning: 'PM, UT o EOR. Si se omite, cualquiera.'}
examples:
  - name: Un segundo antes de las 08:30
    function: hito_a_tiempo
    given: {hito: precio_del_combustible, dia: 2026-03-16, momento: 2026-03-16 08:29:59}
    expect: {cumple: sí, actor: PM, provision: sv/robcp/anexo-04/10.1}
  - name: A las 08:30 en punto ya es tarde
    function: hito_a_tiempo
    given: {hito: precio_del_combustible, dia: 2026-03-16, momento: 2026-03-16 08:30}
    expect: no
