schema: 1
id: reparto-signos
title: Valores negativos en un reparto
provisions: [sv/robcp/14.4.1, sv/robcp/15.6.1]
question: >-
  No se dice si una pérdida, un flujo o una diferencia de precios puede ser negativa, ni si se
  toma su valor absoluto.
readings:
  - text: Cada valor entra con su signo.
    applied: true
  - text: Se toman valores absolutos.
why: >-
  Las fórmulas impresas no llevan valor absoluto. Con signo, las partes siguen sumando el total.
effect: >-
  Con líneas de 3 y −1 MWh y un total de 4 MWh resultan 6 y −2 MWh; con valores absolutos, 3
  y 1 MWh.
