schema: 1
id: ofertas-energia-por-hora
title: La energía de una línea que abarca varias horas
provisions:
  - sv/robcp/anexo-06/7.4.3.10
  - sv/robcp/anexo-06/7.4.3.11
  - sv/robcp/anexo-06/7.4.3.12
  - sv/robcp/anexo-06/7.4.3.13
  - sv/robcp/anexo-06/7.4.3.14
  - sv/robcp/anexo-06/7.4.3.10.1
  - sv/robcp/anexo-06/7.4.3.11.1
  - sv/robcp/anexo-06/7.4.3.12.3
question: >-
  Los bloques van en MWh y una línea puede abarcar varias horas. No se dice si la energía es de cada
  hora o de todo el periodo, ni si cada bloque incluye a los anteriores.
readings:
  - text: >-
      Cada bloque es energía adicional, ofrecida en cada hora del periodo. La línea se compara con
      las cifras de cada hora que toca, aunque sea en parte.
    applied: true
  - text: >-
      La energía se reparte entre las horas del periodo.
why: >-
  Los topes se aplican a la suma de los bloques, lo que solo tiene sentido si no se incluyen unos a
  otros. Leer por hora es además lo más exigente de las dos opciones.
effect: >-
  Una línea de 01:00 a 03:00 con 19.5 MWh incumple un tope de 15 MWh por hora; repartida, serían
  9.75 MWh por hora y cumpliría.
