schema: 1
id: orden-economico-empates
title: Empates y tecnologías que el orden económico no menciona
provisions: [sv/robcp/1.1/orden-economico-de-despacho, sv/robcp/1.1/unidad-marginal]
question: >-
  La definición no dice qué central va primero si dos cuestan lo mismo, ni dónde van las que no
  son térmicas, geotérmicas o hidroeléctricas.
readings:
  - text: >-
      Las centrales empatadas quedan en el orden en que se dieron, y el empate se señala. Las
      demás tecnologías se rechazan.
    applied: true
  - text: >-
      El empate se resuelve por otro criterio, o las centrales empatadas se reparten la carga. Las
      demás tecnologías entran con costo cero.
why: >-
  Un criterio de desempate o un costo para otras tecnologías sería una regla que las fuentes no
  dan.
effect: >-
  Si dos centrales de 100 MWh cuestan 95 USD/MWh y la demanda es de 50 MWh, la marginal es la que
  se escribió primero. El costo es 95 USD/MWh en cualquier caso.
