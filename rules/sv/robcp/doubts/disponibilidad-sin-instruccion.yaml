schema: 1
id: disponibilidad-sin-instruccion
title: Un formulario que ninguna instrucción aprueba
provisions:
  - sv/robcp/anexo-06/7.2.3.1
question: >-
  La instrucción modifica los numerales 6.1 y 7.2.3.1, y este trata del pronóstico de demanda.
  Debajo aparece un formulario de disponibilidad que la instrucción no menciona.
readings:
  - text: >-
      El formulario se da por válido y se cita con el numeral 7.2.3.1, bajo el que está impreso.
    applied: true
  - text: >-
      Pertenece a otro numeral, cuya instrucción se omitió.
  - text: >-
      Se coló por error y no forma parte de la modificación.
why: >-
  Está dentro del texto modificado y no hay otro numeral al que atribuirlo. Conviene confirmar con
  la UT que lo recibe así.
