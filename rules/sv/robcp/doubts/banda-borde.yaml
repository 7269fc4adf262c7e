schema: 1
id: banda-borde
title: Si desviarse 2 MW justos es cumplir
provisions: [sv/robcp/anexo-10/3.1]
question: >-
  El numeral no dice si el borde pertenece a la banda, ni si se compara la potencia instantánea o la media del intervalo.
readings:
  - text: El borde está dentro. Se compara la potencia que se indique, sea instantánea o media.
    applied: true
  - text: La desviación debe ser menor que 2 MW.
why: >-
  Una tolerancia de más o menos una cifra incluye normalmente esa cifra.
effect: >-
  Con 50 MW despachados, cumplen 48 MW y 52 MW; no cumple 52.001 MW.
