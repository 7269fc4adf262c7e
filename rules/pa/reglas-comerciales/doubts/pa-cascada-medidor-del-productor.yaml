schema: 1
id: pa-cascada-medidor-del-productor
title: Qué debe informar el productor de su otro medidor
provisions: [pa/reglas-comerciales/14.3.1.2]
question: >-
  En el paso e) de la propuesta, la frase sobre lo que el productor informa de antemano está incompleta.
readings:
  - text: Informa al menos las características técnicas y la ubicación, y el CND las valida antes de que el medidor se use.
    applied: true
  - text: Basta con que informe antes; la validación puede venir después de la falta.
why: >-
  La frase condiciona la validez del método, y parece un resto de la fórmula «incluyendo, sin limitarse a».
effect: >-
  Con 54 MWh en un medidor aún sin validar y 55 MWh programados, se toman 55 MWh.
