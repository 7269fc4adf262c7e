schema: 1
id: perdidas-costo-o-energia
title: El numeral anuncia un costo y la fórmula da energía
provisions: [sv/robcp/14.4.1]
question: >-
  El texto habla del costo de las pérdidas, pero en la fórmula no hay ningún precio. Además,
  el total que reparte sale del numeral 14.5.3, que no está en las fuentes.
readings:
  - text: El resultado es energía, y las pérdidas totales son un dato de entrada.
    applied: true
  - text: El resultado se valora a algún precio para obtener un costo.
why: >-
  Las fuentes no dicen a qué precio se valoraría. Se calcula lo que está impreso.
