schema: 1
id: sv/robcp/3.3.4
title: Transacciones Regionales en la demanda prevista
status: narrative
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:10d36ce7318c5fff
    restatement: |
      La UT debe incluir su mejor estimación de las Transacciones Regionales en la demanda que prevé
      para coordinar los mantenimientos y para la Programación Anual y la Programación Semanal.
