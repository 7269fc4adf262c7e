schema: 1
id: sv/robcp/13.8.1
title: Precios ex post del MRS
status: depends
lacks:
  - El Anexo Cálculo del Precio en el MRS
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:f6989dc8c9b8eb45
    restatement: |
      Le toca a la UT calcular los precios ex post del MRS. El método está en el Anexo Cálculo del
      Precio en el MRS.
