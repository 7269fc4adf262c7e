schema: 1
id: anexo-17-limites-de-la-suma
title: Las sumas no llevan límites
provisions: [sv/robcp/anexo-17/9.3.3, sv/robcp/anexo-17/9.3.5]
question: >-
  Las sumatorias no dicen qué recorren. En 9.3.3, además, R12 queda fuera del paréntesis.
readings:
  - text: En 9.3.3 la suma recorre los combustibles y abarca a R12; en 9.3.5, cada par de combustible y régimen.
    applied: true
  - text: En 9.3.3 la suma termina en el paréntesis.
why: >-
  R12 lleva el subíndice del combustible, que solo tiene sentido dentro de la suma.
