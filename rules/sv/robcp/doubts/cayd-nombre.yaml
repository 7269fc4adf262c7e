schema: 1
id: cayd-nombre
title: El CAYD se describe con el nombre del CVNC
provisions: [sv/robcp/anexo-17/9.3.5]
question: >-
  La lista de variables llama al resultado costo variable no combustible, igual que en 9.3.3.
readings:
  - text: Es una errata, y el resultado es el costo de arranque y detención.
    applied: true
  - text: El numeral da una segunda fórmula para el CVNC.
why: >-
  El encabezado del numeral y todos los símbolos de la fórmula hablan del CAYD.
