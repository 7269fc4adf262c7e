schema: 1
id: sv/robcp/anexo-06/3.3/f
title: Compromisos firmes regionales
status: narrative
lacks: [El encabezado y los demás literales del numeral 3.3 del Anexo 06]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:245f84a4887e7579
    restatement: La lista de este numeral incluye los compromisos regionales firmes, sean de inyección o de retiro.
