schema: 1
id: reparto-redondeo
title: Redondeo de un reparto
provisions: [sv/robcp/14.4.1, sv/robcp/15.6.1]
question: >-
  Los numerales no dicen con cuántos decimales se reparte ni quién absorbe el residuo.
readings:
  - text: No se redondea. En las tablas puede pedirse el redondeo a centavos por el método del mayor residuo, que conserva el total.
    applied: true
  - text: Cada parte se redondea por separado.
why: >-
  Redondear cada parte por separado hace que la suma deje de coincidir con el monto repartido.
effect: >-
  100 USD entre tres líneas iguales dan 33.33 USD a cada una y pierden un centavo; por mayor
  residuo, 33.34, 33.33 y 33.33 USD.
