schema: 1
id: sv/robcp/4.3.2
title: Las transacciones bilaterales no alteran el predespacho
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:d7ec46c0e5c510a2
    restatement: |
      Las transacciones bilaterales que los PM informan a la UT son un compromiso solo comercial: no
      cambian lo que inyectan los generadores ni lo que de verdad retiran los consumidores. La UT
      debe dejarlas fuera al hacer el predespacho.
