schema: 1
id: hidrologia-semana
title: Cuántos días abarca el pronóstico de los embalses
provisions:
  - sv/robcp/anexo-18/3.1.1/c
question: >-
  Se piden pronósticos diarios a una semana vista, sin decir si la semana incluye el día siguiente.
readings:
  - text: >-
      Bastan siete días seguidos. Solo se cuentan las horas y los días enviados; no se revisan sus
      fechas ni sus valores.
    applied: true
  - text: >-
      Son ocho días: el siguiente y una semana más.
why: >-
  El literal nombra una semana y no la suma al día del predespacho.
effect: >-
  Un envío con siete días está completo; con la otra lectura le faltaría uno.
