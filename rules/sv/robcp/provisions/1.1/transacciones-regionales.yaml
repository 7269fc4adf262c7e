schema: 1
id: sv/robcp/1.1/transacciones-regionales
title: Transacciones Regionales
status: narrative
terms: [Transacciones Regionales, Transacción Regional]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c818bcfa25204b80
    restatement: |
      Son las que se hacen en el MER, ya nazcan de un contrato o de una oferta de oportunidad
      presentada allí.
