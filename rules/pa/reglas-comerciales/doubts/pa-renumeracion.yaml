schema: 1
id: pa-renumeracion
title: La renumeración no da los números nuevos
provisions: [pa/reglas-comerciales/14.2.1.10]
question: >-
  Una nota dice que los numerales 14.2.1.10 a 14.2.1.16 recibirán el número que les toque, sin decir cuál.
readings:
  - text: Se deja constancia de la renumeración y no se asigna ningún número.
    applied: true
  - text: Bajan un puesto, del 14.2.1.9 al 14.2.1.15, porque el nuevo 14.2.1.8 ocupa uno de los dos huecos.
  - text: Bajan dos puestos, del 14.2.1.8 al 14.2.1.14, porque se eliminan dos numerales.
why: >-
  Bajar un puesto es lo más probable, pero el documento no lo dice, y un número supuesto acabaría citado como cierto.
