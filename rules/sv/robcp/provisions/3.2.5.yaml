schema: 1
id: sv/robcp/3.2.5
title: Transacciones Regionales
status: narrative
cites: [sv/robcp/3.2.5.1, sv/robcp/3.2.5.2, sv/robcp/3.2.5.3]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c5f55caf160ae799
    restatement: |
      Es solo un encabezado. Agrupa los numerales 3.2.5.1, 3.2.5.2 y 3.2.5.3, que dicen qué
      información debe dar quien hace Transacciones Regionales.
