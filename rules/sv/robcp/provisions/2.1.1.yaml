schema: 1
id: sv/robcp/2.1.1
title: Objeto del Reglamento
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:d667e0a4e19c3a81
    restatement: |
      El Reglamento fija las normas y los procedimientos para dos tareas: operar el sistema de
      transmisión y administrar las transacciones del mercado mayorista de electricidad salvadoreño.
      Al hacerlo toma en cuenta las transacciones con el MER.
