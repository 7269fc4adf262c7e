schema: 1
id: encabezado-disposicion
title: Cómo se escriben las líneas del encabezado
provisions:
  - sv/rostmm/anexo-transacciones/3.1.2
question: >-
  El numeral enumera los datos del encabezado sin darles columnas. No dice si se escribe la etiqueta
  ni qué la separa del valor, ni de qué siglo es el año.
readings:
  - text: >-
      Se admite la etiqueta seguida de tabulador, espacios, dos puntos o signo igual, y también los
      cinco valores solos y en orden. Se escribe la etiqueta, con el valor en la columna 25. El año
      se cuenta desde 2000, y un día o un mes de un solo dígito llevan un aviso.
    applied: true
  - text: >-
      Solo vale una de esas disposiciones.
why: >-
  Todas dan los mismos cinco datos sin ambigüedad, y las fuentes no permiten preferir una. Antes de
  enviar un archivo hay que confirmar con la UT cuál espera.
