schema: 1
id: reparto-denominador-cero
title: Un reparto cuyo denominador es cero
provisions: [sv/robcp/14.4.1, sv/robcp/15.6.1]
question: >-
  Ninguno de los dos numerales dice qué hacer si la suma que sirve de base al reparto es cero.
readings:
  - text: El cálculo se rechaza con un error.
    applied: true
  - text: Cada línea recibe cero, o todas reciben lo mismo.
why: >-
  Dar cero haría desaparecer el monto por repartir, y dar partes iguales sería inventar un
  método.
effect: >-
  Con 900 USD y dos líneas sin diferencia de precios, las otras lecturas darían 0 o 450 USD a
  cada una.
