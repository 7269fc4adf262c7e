schema: 1
id: pa-dias-similares
title: Cuáles son los «días similares» y cómo se promedian
provisions: [pa/reglas-comerciales/14.3.1.2]
question: >-
  El paso f) de la propuesta promedia los días similares de tres semanas, sin definirlos ni darles pesos.
readings:
  - text: >-
      Quien calcula indica los días, que deben estar entre los 21 anteriores al que falta. Se toma el
      promedio simple de su lectura en la misma hora.
    applied: true
  - text: Son siempre los tres días anteriores del mismo día de la semana.
  - text: Son todos los días de la misma clase, laborables o no, de esas semanas.
why: >-
  El numeral deja los detalles a una Metodología del CND que no tenemos. Solo se exige lo que sí dice, que son las tres semanas.
effect: >-
  Con 9, 10 y 14 MWh en los tres lunes anteriores se estiman 11 MWh. Si el primero fue feriado y se descarta, 12 MWh.
