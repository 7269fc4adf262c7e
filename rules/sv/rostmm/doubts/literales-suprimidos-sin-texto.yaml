schema: 1
id: literales-suprimidos-sin-texto
title: No consta qué decían los literales suprimidos
provisions:
  - sv/rostmm/anexo-transacciones/3.2.1/d
  - sv/rostmm/anexo-transacciones/3.3.1/c
  - sv/rostmm/anexo-transacciones/3.3.1/d
question: >-
  El acuerdo suprime tres literales sin copiarlos. Tampoco copia el literal C del numeral 3.2.1, que
  no toca.
readings:
  - text: >-
      Se registran como suprimidos y sin redacción anterior. Si un archivo trae una sección de
      alguno de ellos, se informa como desconocida.
    applied: true
  - text: >-
      Se reconstruyen por analogía con los demás formularios.
why: >-
  Reconstruirlos sería inventar un texto legal.
