schema: 1
id: pa-computo-de-plazos
title: Cómo se cuentan los plazos en Panamá
provisions: [pa/reglas-comerciales/4.2.1.2, pa/reglas-comerciales/14.2.1.9, pa/reglas-comerciales/14.8.1.3]
question: >-
  El documento no dice qué días son hábiles, si cuenta el día de partida, ni qué pasa cuando un plazo
  en días calendario termina en un día inhábil.
readings:
  - text: >-
      Son hábiles los días de lunes a viernes que no sean feriado nacional, con los que el usuario añada
      o quite. El día de partida no cuenta, ni hacia adelante ni hacia atrás, y el último cuenta entero.
      Un plazo en días calendario vence donde caiga.
    applied: true
  - text: El día de partida cuenta como el primero.
  - text: Un vencimiento en día inhábil se traslada al día hábil más cercano en el sentido de la cuenta.
why: >-
  Si contara el día de partida, responder en un día y responder el mismo día serían igual cosa, y el
  4.2.1.2 los distingue. Trasladar el vencimiento desharía buena parte del paso a días calendario. Los
  feriados vienen de la biblioteca holidays, no de un calendario del CND. Hay que añadir los demás días
  en que el CND cierre: la anticipación se cuenta hacia atrás, y un cierre omitido da una fecha de
  presentación más tardía que la verdadera.
effect: >-
  En la propuesta, un contrato de diez días que empieza el lunes 16 de marzo de 2026 se presenta hasta
  el sábado 14. Con traslado sería el viernes 13; contando el día de partida, el domingo 15. Con la
  redacción anterior se presenta hasta el jueves 12, o hasta el miércoles 11 si el CND cierra el 13.
