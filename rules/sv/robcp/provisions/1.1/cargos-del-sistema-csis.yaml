schema: 1
id: sv/robcp/1.1/cargos-del-sistema-csis
title: Cargos del Sistema CSIS
status: depends
terms: [Cargos del Sistema, CSIS]
lacks:
  - El numeral 3.2 del Anexo 9, que define los cargos
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:87d544b37a465119
    restatement: |
      Son costos que se suman al de producir la energía y que se trasladan directamente a la demanda
      y a las Inyecciones Regionales. Se expresan en dólares por MWh.

      Pagan los servicios que hacen falta para transportar la energía y para que el suministro tenga
      calidad, seguridad y eficiencia económica. También recuperan gastos de administración y
      operación del sistema, como los servicios de la UT, los de la SIGET y otros parecidos.
