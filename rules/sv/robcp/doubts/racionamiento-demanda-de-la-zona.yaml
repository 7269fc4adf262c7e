schema: 1
id: racionamiento-demanda-de-la-zona
title: Qué demanda se raciona en cada MRS
provisions:
  - sv/robcp/anexo-08/3.3.2
question: >-
  El numeral manda tomar la demanda nacional de cada zona, mientras que la ecuación 2 se escribe con
  la demanda mínima inflexible.
readings:
  - text: >-
      Se toma la parte inflexible de la demanda nacional de la zona, sin las Inyecciones Regionales.
    applied: true
  - text: >-
      Se toma toda la demanda nacional de la zona, también la flexible.
why: >-
  El numeral delimita la zona y no da otra fórmula, de modo que sigue rigiendo la del 3.1.1.
effect: >-
  Una zona tiene 240 MW tras apartar la reserva, 400 MW de demanda inflexible y 80 MW de flexible.
  Se raciona el 40 %; con toda la demanda sería el 50 %.
