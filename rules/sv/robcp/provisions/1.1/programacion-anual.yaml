schema: 1
id: sv/robcp/1.1/programacion-anual
title: Programación Anual
status: computed
terms: [Programación Anual]
lacks:
  - El modelo con que la UT optimiza el programa
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:36fb6d6838e70e88
    restatement: |
      Es el plan para los 12 meses que corren desde la fecha en que empieza a aplicarse. Abarca el
      despacho de las unidades generadoras y los GGP, los Retiros Regionales que se prevén y la
      operación de la transmisión.

      Debe atender la demanda y las Inyecciones Regionales previstas, con la calidad y la seguridad
      exigidas, al menor costo total de operación y de déficit.
variables:
  horizonte_programacion_anual: {meaning: Hasta cuándo llega una programación anual.}
  inicio: {meaning: Fecha en que el programa empieza a aplicarse.}
examples:
  - name: Un programa que empieza el 1 de junio
    function: horizonte_programacion_anual
    given: {inicio: 2026-06-01}
    expect: {ultimo_dia: 2027-05-31}
  - name: Un programa que empieza a mitad de mes
    function: horizonte_programacion_anual
    given: {inicio: 2026-05-18}
    expect: {ultimo_dia: 2027-05-17}
  - name: El último día puede ser un 29 de febrero
    function: horizonte_programacion_anual
    given: {inicio: 2027-03-01}
    expect: {ultimo_dia: 2028-02-29}
  - name: Si empieza un 29 de febrero, cubre todo el febrero siguiente
    function: horizonte_programacion_anual
    given: {inicio: 2028-02-29}
    expect: {ultimo_dia: 2029-02-28}
  - name: El fin debe ser una fecha que se pueda escribir
    function: horizonte_programacion_anual
    given: {inicio: 9999-06-01}
    refuses: inicio
