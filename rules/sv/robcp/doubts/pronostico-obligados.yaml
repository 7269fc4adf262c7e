schema: 1
id: pronostico-obligados
title: Quién debe informar el pronóstico de demanda
provisions:
  - sv/robcp/anexo-06/7.2.3.1
question: >-
  La frase enumera a los obligados y termina con dos condiciones, tener un contrato firme de
  Inyección Regional y prever retiros, sin aclarar a quiénes alcanza cada una.
readings:
  - text: >-
      Prever retiros se exige a todos. El contrato firme solo se exige a los PM que no son de
      ninguna de las categorías nombradas.
    applied: true
  - text: >-
      El contrato firme se exige también a los generadores.
  - text: >-
      Los distribuidores, usuarios finales, autoproductores y cogeneradores informan siempre,
      prevean retiros o no.
why: >-
  El pronóstico sirve para conocer la demanda, y todo el que retira forma parte de ella.
effect: >-
  Un generador que prevé retiros y no tiene contrato firme debe informar; con la segunda lectura
  quedaría libre.
