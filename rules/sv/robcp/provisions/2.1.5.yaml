schema: 1
id: sv/robcp/2.1.5
title: Cumplimiento de la Regulación Regional
status: depends
lacks:
  - La Regulación Regional
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:0690fab379b6fec0
    restatement: |
      Al aplicar el Reglamento, la UT y los PM deben respetar toda la Regulación Regional en lo que
      le toque a cada uno. Eso incluye sus procedimientos para coordinar, supervisar, entregar
      información, y programar y conciliar transacciones.
