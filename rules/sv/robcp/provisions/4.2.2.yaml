schema: 1
id: sv/robcp/4.2.2
title: Los contratos son compromisos financieros
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c08de2db53758320
    restatement: |
      Lo que se pacta en el Mercado de Contratos nacional obliga solo en lo financiero. Las unidades
      y los GGP se despachan por costo: el variable, si son térmicas, y el Valor del Agua, si son
      hidroeléctricas. Los acuerdos financieros y comerciales de los PM en ese mercado no influyen
      en el despacho.
