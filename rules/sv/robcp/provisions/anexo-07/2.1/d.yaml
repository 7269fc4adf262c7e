schema: 1
id: sv/robcp/anexo-07/2.1/d
title: Las Transacciones Regionales en el SAM
status: depends
cites: [sv/robcp/11.5]
lacks: [El encabezado y los demás literales del numeral 2.1 del Anexo 07]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:2622a856c23c8ad4
    restatement: |
      La lista de este numeral incluye las Transacciones Regionales que se hayan coordinado con el EOR.
      El numeral 11.5 dice cómo se representan.
