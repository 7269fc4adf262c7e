schema: 1
id: discrepancia-por-hora
title: Qué es una discrepancia en una transacción bilateral
provisions: [sv/robcp/anexo-06/4.2]
question: >-
  El horario manda rechazar las horas con discrepancia sin definirla, y no dice qué vale si una parte corrige varias veces.
readings:
  - text: >-
      Discrepa toda hora en que las partes informan energías distintas, por poco que sea, o que informa
      solo una. Vale la última corrección recibida a tiempo, y solo se corrigen horas con discrepancia.
    applied: true
  - text: Se tolera una diferencia pequeña, y una hora sin informar vale cero.
why: >-
  El numeral no fija una tolerancia ni un valor para lo que no se informa.
effect: >-
  Con 10.00 MWh del vendedor y 10.01 MWh del comprador, la hora se rechaza entera.
