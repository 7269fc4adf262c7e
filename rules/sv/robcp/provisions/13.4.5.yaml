schema: 1
id: sv/robcp/13.4.5
title: Despacho ajustado tras una falla o emergencia
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:b97e5f874c026b9d
    restatement: |
      Pasada una falla o una emergencia, y en cuanto sepa en qué estado espera que quede el sistema,
      la UT debe ajustar el despacho lo antes posible y dar a conocer a los PM las nuevas
      inyecciones y retiros programados. Si hace falta, el ajuste incluye redespachar las
      Transacciones Regionales coordinadas con el EOR.
