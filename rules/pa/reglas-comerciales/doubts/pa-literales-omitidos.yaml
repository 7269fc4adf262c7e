schema: 1
id: pa-literales-omitidos
title: El 11.1.1.2 omite los literales a) a c)
provisions: [pa/reglas-comerciales/11.1.1.2]
question: >-
  Las dos redacciones ponen puntos suspensivos en lugar de los literales anteriores al d).
readings:
  - text: Esos literales siguen como estaban. No los tenemos, y solo se calculan el d) y el e).
    applied: true
  - text: La nueva redacción los suprime.
why: >-
  La omisión es igual antes y después, que es la manera habitual de señalar lo que no cambia.
