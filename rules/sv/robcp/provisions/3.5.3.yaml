schema: 1
id: sv/robcp/3.5.3
title: Informes trimestral y anual
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:7b41be9bfd933ce2
    restatement: |
      La UT debe publicar y remitir a la SIGET otros dos informes. Para el de cada trimestre tiene
      15 días hábiles desde que este termina; para el de cada año, 30 días hábiles desde su cierre.
      Los dos deben traer, por lo menos:

      - a) Los precios que resultaron en el MRS, componente por componente.
      - b) Cuánta energía generó y consumió cada PM en cada nodo.
      - c) El desglose de las Transacciones Regionales.
      - d) Las fallas de generación y de transmisión, y la energía que no se entregó.
      - e) Qué parámetros de calidad y seguridad rigen la operación y en qué medida se cumplieron.
      - f) Lo que cuesta hacer funcionar el sistema: por ejemplo, los cargos por transmisión, por operación y por servicios auxiliares.
      - g) El Costo de Racionamiento.
variables:
  informe_trimestral_o_anual_completo: {meaning: Qué contenidos le faltan al informe trimestral o anual.}
  plazo_informe_trimestral: {meaning: Último día para el informe trimestral.}
  plazo_informe_anual: {meaning: Último día para el informe anual.}
  anio: {meaning: 'Año sobre el que se informa, o al que pertenece el trimestre.'}
  trimestre: {meaning: 'Trimestre del año calendario, de 1 a 4.'}
  calendario: {meaning: 'Calendario de días hábiles. Si no se indica, el nacional de El Salvador.'}
  incluidos: {meaning: 'Letras de los literales que el informe ya contiene, de la a a la g.'}
examples:
  - name: Segundo trimestre de 2026
    function: plazo_informe_trimestral
    given: {anio: 2026, trimestre: 2}
    expect: 2026-07-21
    working: Cuentan del 1 al 3 de julio (tres días), dos semanas (trece) y el 20 y el 21.
  - name: El primer trimestre vence junto con el informe de marzo
    function: plazo_informe_trimestral
    given: {anio: 2026, trimestre: 1}
    expect: 2026-04-23
  - name: El cuarto trimestre vence al año siguiente
    function: plazo_informe_trimestral
    given: {anio: 2026, trimestre: 4}
    expect: 2027-01-22
    working: El viernes 1 de enero es asueto. Siguen tres semanas completas, del 4 al 22.
  - name: Un día inhábil añadido corre el plazo trimestral
    function: plazo_informe_trimestral
    given: {anio: 2026, trimestre: 2, calendario: {country: SV, days_off: [2026-07-21]}}
    expect: 2026-07-22
  - name: No hay trimestre 0
    function: plazo_informe_trimestral
    given: {anio: 2026, trimestre: 0}
    refuses: trimestre
  - name: No hay trimestre 5
    function: plazo_informe_trimestral
    given: {anio: 2026, trimestre: 5}
    refuses: trimestre
  - name: Informe del año 2025
    function: plazo_informe_anual
    given: {anio: 2025}
    expect: 2026-02-12
    working: >-
      Enero de 2026 tiene 21 días hábiles, quitado el asueto del 1. Los otros nueve son del 2 al 6
      y del 9 al 12 de febrero.
  - name: Dos días inhábiles añadidos pasan el plazo al lunes
    function: plazo_informe_anual
    given: {anio: 2025, calendario: {country: SV, days_off: [2026-01-02, 2026-01-05]}}
    expect: 2026-02-16
  - name: Un año de cinco cifras no es una fecha
    function: plazo_informe_anual
    given: {anio: 20250}
    refuses: anio
  - name: Falta el Costo de Racionamiento
    function: informe_trimestral_o_anual_completo
    given: {incluidos: [a, b, c, d, e, f]}
    expect: {cumple: no, faltan: [g]}
  - name: Están los siete contenidos
    function: informe_trimestral_o_anual_completo
    given: {incluidos: [a, b, c, d, e, f, g]}
    expect: {cumple: sí, faltan: []}
  - name: El literal h es del informe mensual
    function: informe_trimestral_o_anual_completo
    given: {incluidos: [a, h]}
    refuses: incluidos
