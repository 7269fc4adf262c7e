schema: 1
id: pa-moneda
title: En qué moneda van los precios y la garantía
provisions:
  - pa/reglas-comerciales/11.1.1.2
  - pa/reglas-comerciales/14.10.1.13
question: >-
  El documento no nombra ninguna moneda.
readings:
  - text: >-
      Se admiten dólares o balboas, sin mezclarlos en un mismo cálculo. El resultado sale en la
      moneda de los datos.
    applied: true
  - text: >-
      Dólares y balboas se suman a la par.
why: >-
  Las fuentes no dan un tipo de cambio, y convertir queda a cargo de quien calcula.
