schema: 1
id: numerales-ausentes-del-cuerpo
title: Numerales citados en el cuerpo que no están en las fuentes
provisions: [sv/robcp/13.4.8, sv/robcp/13.6.2, sv/robcp/14.4.1, sv/robcp/15.6.1, sv/robcp/16.2.1.5]
question: >-
  El instrumento cita numerales que no reproduce: el 11.7.3 (desde el 13.4.8), el 11.8 (desde el
  13.6.2), el 14.5.3 (desde el 14.4.1), el 15.5, el 18.5 y el 18.5.2 (desde el 15.6.1) y el 7.8
  (desde el 16.2.1.5).
readings:
  - text: >-
      Lo que saldría de ellos es un dato de entrada: los Retiros Regionales posibles, las pérdidas
      totales y el monto asignado a la congestión. Los numerales 13.4.8 y 16.2.1.5 quedan sin
      calcular.
    applied: true
  - text: >-
      Su contenido se deduce del contexto.
why: >-
  Deducirlo sería inventar la norma. Esos numerales pueden imponer condiciones que aquí no se
  comprueban.
