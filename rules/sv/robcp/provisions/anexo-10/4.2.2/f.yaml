schema: 1
id: sv/robcp/anexo-10/4.2.2/f
title: Restablecimiento de la RTR
status: narrative
lacks: [El encabezado y los demás literales del numeral 4.2.2 del Anexo 10]
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      La vuelta al servicio de las líneas y elementos de la RTR que hayan salido se coordina con el EOR.
      Deben estar libres de falla, y el sistema vecino debe dar su aval.
