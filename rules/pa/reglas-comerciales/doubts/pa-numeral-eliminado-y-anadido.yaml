schema: 1
id: pa-numeral-eliminado-y-anadido
title: El 14.2.1.8 se elimina y se añade a la vez
provisions: [pa/reglas-comerciales/14.2.1.8]
question: >-
  El mismo número figura entre los numerales que se eliminan y entre los que se añaden, con textos distintos.
readings:
  - text: Sale el texto sobre los perfiles típicos, y su número pasa al texto sobre la adecuación de medidores.
    applied: true
  - text: El texto nuevo se suma a un 14.2.1.8 que resultaría de renumerar los siguientes.
why: >-
  La eliminación va primero y deja libre el número. La otra lectura dejaría dos numerales con el mismo.
