schema: 1
id: pa-pesos-de-los-promedios
title: Con qué se ponderan los precios de los contratos
provisions: [pa/reglas-comerciales/11.1.1.2]
question: >-
  El literal e) pide un promedio ponderado de los contratos del importador, sin decir por qué se
  pondera ni de qué período. Para el importador sin contratos pide un promedio, sin adjetivo.
readings:
  - text: >-
      Los contratos propios se ponderan por su energía, en el período que elija quien calcula. Los
      registrados se promedian sin ponderar.
    applied: true
  - text: Los dos promedios se ponderan por la energía.
  - text: Los contratos propios se ponderan por la potencia contratada.
why: >-
  La energía es el peso natural de un precio de energía. El mismo literal dice «ponderado» en un caso
  y lo calla en el otro.
effect: >-
  Con 100 MWh a 80 USD/MWh y 300 MWh a 120 USD/MWh, el promedio ponderado es 110 USD/MWh y el simple, 100 USD/MWh.
