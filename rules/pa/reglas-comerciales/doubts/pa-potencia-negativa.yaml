schema: 1
id: pa-potencia-negativa
title: La potencia puesta a disposición puede salir negativa
provisions: [pa/reglas-comerciales/7.4.1.1]
question: >-
  Si el productor comprometió más de lo que tiene, la suma queda por debajo de cero.
readings:
  - text: Se informa el valor negativo.
    applied: true
  - text: El resultado se limita a cero.
why: >-
  El numeral no pone un mínimo, y un cero ocultaría cuánto le falta al productor.
effect: >-
  Con 20 MW comerciales, 15 MW vendidos y 10 MW aportados, el resultado es −5 MW y no 0 MW.
