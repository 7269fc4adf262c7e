schema: 1
id: sv/robcp/anexo-17/7.3.6.1/a
title: Cargos del Sistema y costos de la reserva rodante
status: depends
cites: [sv/robcp/anexo-09/3.2]
lacks: [El encabezado y los demás literales del numeral 7.3.6.1 del Anexo 17]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:4977a93385dcffb4
    restatement: |
      La lista de este numeral incluye lo que cuesta la reserva rodante y los Cargos del Sistema (CSIS),
      tal como los define el numeral 3.2 del Anexo 09.
