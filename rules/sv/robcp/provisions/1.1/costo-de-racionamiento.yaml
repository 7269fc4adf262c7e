schema: 1
id: sv/robcp/1.1/costo-de-racionamiento
title: Costo de Racionamiento
status: narrative
terms: [Costo de Racionamiento]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:94657a02dd4f51f3
    restatement: |
      Es lo que pierden los consumidores, en términos económicos, cuando la electricidad no les
      llega como la necesitan.
