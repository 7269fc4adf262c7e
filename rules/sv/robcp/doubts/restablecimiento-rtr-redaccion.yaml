schema: 1
id: restablecimiento-rtr-redaccion
title: La frase sobre el restablecimiento de la RTR está mal armada
provisions:
  - sv/robcp/anexo-10/4.2.2/f
question: >-
  El literal pone seguidos «las líneas» y «los elementos», sin conjunción, y no separa con claridad
  sus condiciones.
readings:
  - text: >-
      Abarca las líneas y los demás elementos de la RTR, y pide tres cosas a la vez: que estén fuera
      de servicio, que no tengan falla y que el sistema vecino dé su aval.
    applied: true
  - text: >-
      Abarca solo las líneas.
why: >-
  Parece un resto de una corrección que cambiaba una palabra por la otra. Una línea es un elemento
  de la red, así que la lectura amplia recoge las dos.
