schema: 1
id: sv/robcp/3.1.15
title: Acceso a la información y a los modelos
status: narrative
lacks:
  - Las reglas de confidencialidad de la Regulación Regional
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:b7e2a5827e74e6d7
    restatement: |
      Es pública toda la información con que la UT programa la operación (anual, semanal o diaria),
      calcula costos y precios y determina las transacciones entre PM. Se respetan las reglas de
      confidencialidad de la Regulación Regional.

      Los PM tienen derecho a ver los datos que entran y salen de los modelos matemáticos con que la
      UT toma decisiones o fija valores que afecten a cualquiera de ellos. Entre esos modelos están
      los de cada etapa de la programación, los de precios, el de capacidad firme y los de
      transacciones entre PM.

      Los PM también deben poder adquirir los programas informáticos que ejecutan esos modelos: o
      los compran a un proveedor comercial, o le pagan a la UT lo que costó directamente
      desarrollarlos.
