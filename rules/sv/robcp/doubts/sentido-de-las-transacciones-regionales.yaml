schema: 1
id: sentido-de-las-transacciones-regionales
title: Una inyección regional es demanda y un retiro regional es generación
provisions: [sv/robcp/3.2.5.1, sv/robcp/3.2.5.2]
question: >-
  Los numerales tratan como consumidor a quien inyecta y como generador a quien retira, lo que
  puede parecer un cruce de palabras.
readings:
  - text: >-
      Inyección y retiro se nombran desde el MER. Lo inyectado allí sale de El Salvador y se suma
      a la demanda; lo retirado entra y se suma a la generación.
    applied: true
  - text: >-
      Las palabras están cruzadas: la inyección es generación y el retiro es demanda.
why: >-
  Coincide con las definiciones de Inyección Regional y Retiro Regional y con los literales g y h
  del numeral 3.5.2.
effect: >-
  Un nodo con 120 MWh de consumo y 30 MWh de Inyección Regional tiene 150 MWh de demanda; con la
  otra lectura seguiría en 120 MWh.
