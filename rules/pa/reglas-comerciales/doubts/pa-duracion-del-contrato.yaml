schema: 1
id: pa-duracion-del-contrato
title: Cómo se mide la duración de un contrato
provisions: [pa/reglas-comerciales/4.2.1.2]
question: >-
  El numeral no dice cuánto son dos meses ni si el último día del contrato cuenta.
readings:
  - text: >-
      Cuentan el primer día y el último. Los dos meses se cumplen al terminar la víspera de la misma
      fecha dos meses después; si ese mes no tiene tal fecha, al terminar el mes. Un contrato de unas
      horas dura los días del calendario que toca.
    applied: true
  - text: Dos meses son 60 días.
why: >-
  El numeral usa meses en un límite y días en los otros. Un contrato por dos meses completos del
  calendario debe caer en el literal a), tengan los días que tengan.
effect: >-
  Un contrato del 1 de febrero al 31 de marzo de 2026 tiene 59 días y se presenta hasta el 17 de enero.
  Con meses de 30 días caería en el literal b), y se presentaría hasta el 25. Uno que empieza el 31 de
  diciembre de 2026 cumple los dos meses el 28 de febrero, y no el 27.
