schema: 1
id: sv/robcp/1.1/programacion-semanal
title: Programación Semanal
status: computed
terms: [Programación Semanal]
lacks:
  - El modelo con que la UT optimiza el programa
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:d4a1cfd507518a78
    restatement: |
      Es el plan para los 7 días que corren desde la hora en que empieza a aplicarse. Abarca el
      despacho de las unidades generadoras y los GGP, y los Retiros Regionales que se prevén.

      De él salen, para ese lapso, los programas de inyección y de retiro y la operación de la
      transmisión. Deben atender la demanda y las Inyecciones Regionales previstas, con la calidad,
      la seguridad y los servicios auxiliares exigidos, al menor costo total de operación y de
      déficit.
variables:
  horizonte_programacion_semanal: {meaning: Hasta cuándo llega una programación semanal.}
  inicio: {meaning: 'Fecha y hora en que el programa empieza a aplicarse. Sin zona horaria, es la de El Salvador.'}
examples:
  - name: De un lunes al siguiente, con asuetos en medio
    function: horizonte_programacion_semanal
    given: {inicio: '2026-03-30 00:00'}
    expect: {fin: '2026-04-06 00:00'}
