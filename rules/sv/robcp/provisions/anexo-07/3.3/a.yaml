schema: 1
id: sv/robcp/anexo-07/3.3/a
title: Topología de la red en el SAM
status: narrative
lacks: [El encabezado y los demás literales del numeral 3.3 del Anexo 07]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c62dd128c8a49aef
    restatement: Se pide reflejar cómo está conectada la red eléctrica, sin dejar fuera la RTR.
