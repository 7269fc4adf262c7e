schema: 1
id: redespacho-generador
title: Cómo se compara la salida de una unidad con la reserva rodante
provisions: [sv/robcp/13.10.1]
question: >-
  El literal a no dice si se compara la capacidad de la unidad o lo que tenía asignado, ni si el
  margen debe alcanzarse en cada intervalo, en todos los de la salida o en promedio.
readings:
  - text: >-
      Se compara la potencia asignada que se pierde, intervalo por intervalo. Basta que alcance el
      margen en tres intervalos seguidos.
    applied: true
  - text: >-
      Debe alcanzarlo en todos los intervalos que dure la salida.
  - text: >-
      Basta que lo alcance en promedio.
  - text: >-
      Se compara la capacidad de la unidad, sea cual sea su asignación.
why: >-
  Lo que la reserva tiene que suplir es lo asignado. Si se exigiera en toda la salida, una salida
  más larga podría dejar de obligar al nuevo despacho solo por llegar a horas de poca asignación.
effect: >-
  Con un margen de 70 MW, perder 80, 80, 80 y 10 MW obliga a despachar de nuevo, y no obligaría
  con la segunda lectura. Perder 100, 100 y 40 MW no obliga, y sí obligaría con el promedio, que
  es 80 MW.
