schema: 1
id: pa-cascada-lecturas
title: Cuándo falta una lectura
provisions:
  - pa/reglas-comerciales/14.3.1.2
question: >-
  El procedimiento empieza cuando el CND no cuenta con un dato. No dice si un cero, un valor
  negativo o uno inverosímil cuentan como dato.
readings:
  - text: >-
      Falta solo la lectura que no se indica. Un cero o un valor negativo se toman tal cual, y no se
      coteja una fuente con otra.
    applied: true
  - text: >-
      Un cero o un valor anómalo hacen pasar a la fuente siguiente.
why: >-
  Un punto puede estar parado o invertir su flujo. Descartar una lectura exige un criterio de
  validación que las fuentes no dan.
effect: >-
  Con 0 MWh en el medidor principal y 5 MWh en el de respaldo se toman 0 MWh, y no 5.
