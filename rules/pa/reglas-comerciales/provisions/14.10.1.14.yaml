schema: 1
id: pa/reglas-comerciales/14.10.1.14
title: Monto de la garantía de la Empresa de Transmisión
status: depends
lacks: [El método con que el CND calcula el monto de la garantía]
versions:
  - version: pa-11450-2017
    action: add
    fingerprint: sha256:72e9c5b82d93916e
    restatement: |
      El CND calcula de cuánto debe ser la garantía de la Empresa de Transmisión. Entre otros factores,
      toma en cuenta la energía que no se entregó porque la red de transmisión estuvo indisponible, por
      un tiempo o de forma permanente.
