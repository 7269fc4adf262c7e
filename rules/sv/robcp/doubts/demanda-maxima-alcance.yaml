schema: 1
id: demanda-maxima-alcance
title: Sobre qué se toma el máximo de la demanda
provisions: [sv/robcp/1.1/demanda-maxima-del-sistema-en-el-periodo-de-control-de-la-capacidad-firme]
question: >-
  La palabra «máxima» puede referirse solo a la generación neta o a toda la suma de generación,
  Retiros Regionales e Inyecciones Regionales.
readings:
  - text: >-
      Se calcula la suma neta de cada hora y se toma la mayor.
    applied: true
  - text: >-
      Se busca la hora de mayor generación y se le aplican los intercambios de esa hora.
  - text: >-
      Se toma por separado el máximo de cada término.
why: >-
  Lo que se define es una demanda, y la demanda de una hora es la suma neta. La hora de mayor
  generación puede ser una de mucha exportación y poco consumo, y los máximos por separado mezclan
  horas distintas.
effect: >-
  Tres horas tienen 1080, 1020 y 990 MW de generación, 0, 90 y 60 MW de retiros y 50, 10 y 0 MW de
  inyecciones, y hay 25 MW en contratos firmes. Resultan 1125 MW; con la segunda lectura, 1055 MW;
  con la tercera, 1145 MW.
