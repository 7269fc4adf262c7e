schema: 1
id: numerales-ausentes-de-los-anexos
title: Numerales citados en los anexos que no están en las fuentes
provisions:
  - sv/robcp/anexo-06/4.2
  - sv/robcp/anexo-06/7.4.3.10.1
  - sv/robcp/anexo-06/7.4.3.12.3
  - sv/robcp/anexo-07/2.1/d
  - sv/robcp/anexo-07/3.4
  - sv/robcp/anexo-10/3.1
  - sv/robcp/anexo-12/1
  - sv/robcp/anexo-17/7.3.6.1/a
question: >-
  Los anexos citan numerales que el instrumento no reproduce: el 10.1.6 (desde el Anexo 06), el 11.5
  (desde el 07), el 11.1.5 (desde el 10 y el 12) y el 3.2 del Anexo 09 (desde el 17).
readings:
  - text: >-
      La cantidad ofertable y los Cargos del Sistema son datos de entrada. No se comprueba cómo
      representa el SAM una Transacción Regional ni se aplica la salvedad del 11.1.5.
    applied: true
  - text: >-
      Su contenido se deduce del contexto.
why: >-
  Deducirlo sería inventar la norma. Un resultado favorable no dice nada de lo que esos numerales
  exijan.
