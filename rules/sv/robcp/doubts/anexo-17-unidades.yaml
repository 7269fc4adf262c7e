schema: 1
id: anexo-17-unidades
title: El Anexo 17 no da unidades
provisions: [sv/robcp/anexo-17/9.3.3, sv/robcp/anexo-17/9.3.5]
question: >-
  Ninguno de los dos numerales dice en qué se expresan los costos.
readings:
  - text: Todos los costos van en USD/MWh.
    applied: true
  - text: El CAYD va en USD por arranque.
why: >-
  Los costos se ponderan por energía y se corrigen con un cociente de energías, como
  corresponde a un costo por unidad de energía.
