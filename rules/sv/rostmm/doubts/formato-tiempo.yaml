schema: 1
id: formato-tiempo
title: El «formato tiempo» no está definido
provisions:
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.2.1/b
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/b
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  Las horas de los formularios de 2006 llevan un «formato tiempo» que el acuerdo no describe.
readings:
  - text: >-
      Es HH:MM. Las formas 8:00, 08:00:00 y 8 se leen como 08:00, con un aviso.
    applied: true
  - text: >-
      Es el número del intervalo, de 1 a 24.
why: >-
  Los formularios regionales del reglamento posterior, que repiten estas columnas, piden HH:MM.
effect: >-
  Un 8 se lee como las 08:00; como número de intervalo, empezaría a las 07:00.
