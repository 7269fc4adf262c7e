schema: 1
id: sv/robcp/1.1/programacion-diaria-o-predespacho
title: Programación Diaria o Predespacho
status: computed
terms: [Programación Diaria, Predespacho]
lacks:
  - El modelo con que la UT optimiza el programa
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:155afd1062f5df9f
    restatement: |
      Es el plan que la UT prepara para las 24 horas que corren desde la hora en que empieza a
      aplicarse. Abarca la operación de las unidades generadoras y los GGP, y los Retiros
      Regionales.

      De él salen, para ese lapso, los programas de inyección y de retiro y la operación de la
      transmisión. Deben atender la demanda y las Inyecciones Regionales previstas, con la calidad,
      la seguridad y los servicios auxiliares exigidos, al menor costo total de operación y de
      déficit.
variables:
  horizonte_predespacho: {meaning: Hasta cuándo llega un predespacho.}
  inicio: {meaning: 'Fecha y hora en que el programa empieza a aplicarse. Sin zona horaria, es la de El Salvador.'}
examples:
  - name: Un predespacho que empieza a medianoche
    function: horizonte_predespacho
    given: {inicio: '2026-03-16 00:00'}
    expect: {fin: '2026-03-17 00:00'}
  - name: Una hora dada en UTC pasa a hora local
    function: horizonte_predespacho
    given: {inicio: '2026-03-16T06:00Z'}
    expect: {fin: '2026-03-17 00:00'}
    working: El Salvador va seis horas por detrás de UTC.
  - name: Hace falta la hora de inicio
    function: horizonte_predespacho
    given: {inicio: 2026-03-16}
    refuses: inicio
