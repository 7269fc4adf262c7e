schema: 1
id: redespacho-umbrales-de-duracion
title: Al menos tres intervalos, pero más de cuatro
provisions: [sv/robcp/13.10.1]
question: >-
  El literal a pide «al menos tres» intervalos y el c, «más de cuatro». La diferencia de giro
  puede ser deliberada o un descuido.
readings:
  - text: >-
      Cada literal se aplica como está escrito, en intervalos enteros: el a desde tres y el c
      desde cinco.
    applied: true
  - text: >-
      El literal c quiso decir cuatro o más.
why: >-
  Nada en las fuentes indica un error. Además, la lista es un mínimo: que ningún literal se cumpla
  no impide que la UT juzgue significativo un cambio.
effect: >-
  Una línea fuera de servicio durante cuatro intervalos justos no obliga a despachar de nuevo. Con
  la otra lectura sí obligaría.
