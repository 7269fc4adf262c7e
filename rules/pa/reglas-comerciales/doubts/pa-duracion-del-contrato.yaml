schema: 1
id: pa-duracion-del-contrato
title: Cómo se mide la duración de un contrato
provisions: [pa/reglas-comerciales/4.2.1.2]
question: >-
  El numeral no dice cuánto son dos meses ni si el último día del contrato cuenta.
readings:
  - text: >-
      Cuentan el primer día y el último. Los meses van de fecha a fecha, y si el mes final no tiene esa
      fecha se toma su último día. Un contrato de unas horas dura los días del calendario que toca.
    applied: true
  - text: Dos meses son 60 días.
why: >-
  El numeral usa meses en un límite y días en los otros. Un contrato por dos meses completos del
  calendario debe caer en el literal a), tengan los días que tengan.
effect: >-
  Un contrato del 1 de febrero al 31 de marzo de 2026 tiene 59 días y se presenta hasta el 17 de enero.
  Con meses de 30 días caería en el literal b), y se presentaría hasta el 25.
