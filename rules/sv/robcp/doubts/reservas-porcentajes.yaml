schema: 1
id: reservas-porcentajes
title: Los porcentajes de reserva no están en las fuentes
provisions: [sv/robcp/12.4.3.1, sv/robcp/12.6.3.1, sv/robcp/13.10.1]
question: >-
  Las fuentes no dan el porcentaje de reserva rodante ni el de reserva secundaria. Tampoco aclaran
  si los compromisos regionales van dentro del primero o se le suman.
readings:
  - text: >-
      Los dos porcentajes son datos de entrada, y el de reserva rodante ya incluye los compromisos
      regionales. Los porcentajes de los ejemplos son inventados.
    applied: true
  - text: >-
      Los compromisos regionales se suman, en MW, al margen que da el porcentaje.
why: >-
  Lo que el numeral 12.4.3.1 calcula como porcentaje es el margen con esos compromisos incluidos.
effect: >-
  Con 1100 MW de demanda, un 7 % y 10 MW de compromisos regionales se exigen 77 MW, y no 87 MW.
