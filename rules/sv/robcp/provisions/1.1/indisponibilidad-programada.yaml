schema: 1
id: sv/robcp/1.1/indisponibilidad-programada
title: Indisponibilidad (o Salida) Programada
status: narrative
terms: [Indisponibilidad Programada, Salida Programada]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:66971bdee9ad1b9b
    restatement: |
      Es sacar de servicio una unidad generadora, entera o en parte y según un programa, para
      inspeccionarla, darle mantenimiento o repararla. Necesita la aprobación de la UT, que se
      coordina con el EOR cuando corresponde.
