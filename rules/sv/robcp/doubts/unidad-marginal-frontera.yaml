schema: 1
id: unidad-marginal-frontera
title: Qué unidad es la marginal cuando una llega a su tope
provisions: [sv/robcp/1.1/unidad-marginal]
question: >-
  La demanda puede agotar justo una central, o dejarle menos de 1 MWh libre, y entonces el MWh
  adicional se reparte entre dos.
readings:
  - text: >-
      Es marginal la primera del orden económico a la que le quede algo libre. Si es menos de 1
      MWh, el resultado lo advierte.
    applied: true
  - text: >-
      Es marginal la última que se despachó, aunque esté al tope.
  - text: >-
      Es marginal la que termina de cubrir el MWh adicional.
why: >-
  La definición mira a la unidad que aumenta su producción, y una central al tope no puede
  aumentarla. La que tiene algo libre es la primera en hacerlo.
effect: >-
  Hay 450 MWh a 95 USD/MWh o menos, y la central siguiente cuesta 140 USD/MWh. Con 450 MWh de
  demanda el costo es 140, y sería 95 con la segunda lectura. Con 449.5 MWh es 95, y sería 140 con
  la tercera.
