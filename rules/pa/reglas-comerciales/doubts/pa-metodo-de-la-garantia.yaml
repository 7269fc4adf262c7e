schema: 1
id: pa-metodo-de-la-garantia
title: El método de la garantía queda en manos del CND
provisions: [pa/reglas-comerciales/14.10.1.13, pa/reglas-comerciales/14.10.1.14, pa/reglas-comerciales/14.10.1.15]
question: >-
  La garantía debe cubrir un mes de Generación Obligada, pero no se dice qué mes, ni cómo entra en el
  monto la energía no entregada.
readings:
  - text: >-
      Solo se comprueba si una garantía dada cubre los cargos del mes que se indique. Cubrirlos con
      exactitud basta. No se calcula el monto exigible.
    applied: true
  - text: Se exige el mes más caro, o el mes promedio, de un período anterior.
why: >-
  Elegir el mes o la fórmula sería escribir la Metodología que la propuesta encarga al CND.
effect: >-
  Una garantía de 500000 PAB cubre un mes de 400000 PAB y se queda 30000 PAB corta ante uno de 530000 PAB.
