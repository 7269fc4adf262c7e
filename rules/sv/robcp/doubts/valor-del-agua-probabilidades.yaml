schema: 1
id: valor-del-agua-probabilidades
title: Cuánto pesa cada escenario hidrológico
provisions: [sv/robcp/1.1/valor-del-agua]
question: >-
  La definición pide un valor esperado, pero no da los escenarios ni sus probabilidades.
readings:
  - text: >-
      El valor y la probabilidad de cada escenario son datos de entrada. Las probabilidades deben
      sumar entre 99.9 % y 100.1 %, y el resultado se divide por esa suma.
    applied: true
  - text: >-
      Todos los escenarios pesan lo mismo.
why: >-
  Dar pesos iguales es un caso particular de la lectura aplicada. La tolerancia es nuestra: admite
  probabilidades redondeadas, y la división evita que el redondeo sesgue el valor.
effect: >-
  Con 150, 100 y 40 USD/MWh al 20 %, 50 % y 30 % resultan 92 USD/MWh; con pesos iguales, cerca de
  96.67 USD/MWh.
