schema: 1
id: sv/robcp/1.1/inyeccion-regional
title: Inyección Regional
status: narrative
terms: [Inyección Regional, Inyecciones Regionales, Inyección Regionales]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:ec28c0d39d1d92a3
    restatement: |
      Es la transacción del MER por la que un PM le entrega a ese mercado energía salida de recursos
      del Mercado Mayorista. Vista desde El Salvador, es una exportación.
