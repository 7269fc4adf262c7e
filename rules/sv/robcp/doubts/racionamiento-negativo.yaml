schema: 1
id: racionamiento-negativo
title: La ecuación 2 es negativa cuando la oferta alcanza
provisions: [sv/robcp/anexo-08/3.1.1]
question: >-
  Si la potencia disponible supera a la demanda inflexible, la ecuación 2 da un porcentaje menor
  que cero.
readings:
  - text: No hay racionamiento, y el resultado es 0 MW y 0 %.
    applied: true
  - text: Se informa el valor negativo como margen sobrante.
why: >-
  El numeral solo se aplica cuando el predespacho arroja racionamiento.
effect: >-
  Con 1000 MW de demanda, 1100 MW disponibles y 4 % de reserva, la ecuación daría −5.6 %; se
  informa 0 %.
