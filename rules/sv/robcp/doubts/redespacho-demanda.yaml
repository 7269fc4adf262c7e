schema: 1
id: redespacho-demanda
title: Base y frontera del desvío de la demanda
provisions: [sv/robcp/13.10.1]
question: >-
  El literal b no dice si el desvío se mide sobre el pronóstico o sobre la demanda real, ni si
  basta con igualar el porcentaje.
readings:
  - text: >-
      Se mide sobre el pronóstico, y basta igualar el porcentaje, hacia arriba o hacia abajo.
    applied: true
  - text: >-
      Se mide sobre la demanda real, como el margen del literal a.
  - text: >-
      Hay que superar el porcentaje.
why: >-
  Lo que cambia son las condiciones del predespacho, hecho con el pronóstico. El texto nombra una
  diferencia de ese porcentaje, y no una mayor.
effect: >-
  Con 1000 MW pronosticados y un 7 %, obliga una demanda de 1070 MW o más, o de 930 MW o menos.
  Sobre la demanda real, los umbrales serían de unos 1075.27 y 934.58 MW. Con la tercera lectura,
  1070 MW justos no obligarían.
