schema: 1
id: sv/robcp/13.4.8
title: Coordinación con el EOR en tiempo real
status: depends
cites: [sv/robcp/11.7.3]
lacks:
  - Los criterios regionales de calidad, seguridad y desempeño
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:be086c4605723b47
    restatement: |
      La UT debe coordinarse con el EOR en tiempo real para dos fines: mantener los criterios
      regionales de calidad, seguridad y desempeño, y controlar cuánto se desvían los Enlaces de las
      Transacciones Regionales programadas. Para ello toma en cuenta el numeral 11.7.3.
