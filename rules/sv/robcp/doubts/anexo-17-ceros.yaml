schema: 1
id: anexo-17-ceros
title: Una unidad que no operó en uno de los dos períodos
provisions:
  - sv/robcp/anexo-17/9.3.3
  - sv/robcp/anexo-17/9.3.5
question: >-
  Las fórmulas dividen por la energía de los últimos doce meses y por las horas del año base, y no
  prevén que esas cifras, o las otras dos del factor, sean cero.
readings:
  - text: >-
      Un cero en un denominador se rechaza con un error. Un cero en un numerador se aplica tal cual,
      y anula el CVM o el CAYD.
    applied: true
  - text: >-
      El factor vale uno, y el costo queda sin ajustar.
why: >-
  Dejar el costo sin ajustar sería una regla que las fuentes no dan.
effect: >-
  Con un CAYD ponderado de 1.8 USD/MWh, cero energía en el año base da 0 USD/MWh, y cero energía en
  los últimos doce meses da un error. Sin ajuste serían 1.8 USD/MWh en ambos casos.
