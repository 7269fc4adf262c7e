schema: 1
id: pa-cascada-numero
title: El 14.3.1.2 reaparece con el número 14.3.1.1
provisions: [pa/reglas-comerciales/14.3.1.2]
question: >-
  La redacción anterior lleva el número 14.3.1.2 y la propuesta, el 14.3.1.1. El documento no anuncia
  ese cambio ni dice qué pasaría con el 14.3.1.1 existente.
readings:
  - text: Es una errata, y las dos redacciones son del 14.3.1.2.
    applied: true
  - text: El numeral cambia de número y ocupa el lugar del 14.3.1.1.
why: >-
  Las dos redacciones van emparejadas y tratan lo mismo. Cuando el documento quiere renumerar, como
  en el 14.2.1.10, lo dice en una nota.
