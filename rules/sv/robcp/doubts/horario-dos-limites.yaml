schema: 1
id: horario-dos-limites
title: Dos anexos piden «antes de» lo que el horario admite «hasta»
provisions: [sv/robcp/anexo-06/4.2, sv/robcp/anexo-04/10.1, sv/robcp/anexo-18/3.1.1/c]
question: >-
  El horario recibe la información hidrológica hasta las 08:00 y el precio del combustible hasta las
  08:30. Los anexos 18 y 04 piden el pronóstico de caudales y ese precio antes de esas mismas horas.
readings:
  - text: >-
      Cada numeral se comprueba por separado, y el PM debe cumplir los dos. En la hora exacta, el
      resultado del horario avisa de que el otro anexo ya no se cumple.
    applied: true
  - text: El horario prevalece, y la hora exacta vale para todo.
why: >-
  El mismo documento dicta los tres textos y no da preferencia a ninguno. Quien entrega antes de la hora los cumple todos.
effect: >-
  Un precio de combustible recibido a las 08:30:00 cumple el Anexo 06 y llega tarde para el Anexo 04.
