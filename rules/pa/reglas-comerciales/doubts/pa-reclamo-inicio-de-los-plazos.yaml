schema: 1
id: pa-reclamo-inicio-de-los-plazos
title: Desde cuándo corren los 15 días de un reclamo
provisions: [pa/reglas-comerciales/14.8.1.3]
question: >-
  Ni el plazo del análisis ni el de la disconformidad dicen desde qué hecho se cuentan.
readings:
  - text: El análisis corre desde que el CND recibe el reclamo; la disconformidad, desde que se comunica el rechazo.
    applied: true
  - text: La disconformidad corre desde que termina el plazo del análisis.
why: >-
  Cada plazo empieza cuando quien debe actuar conoce aquello a lo que responde, como dice el propio numeral para la elevación.
effect: >-
  Con un reclamo del 2 de marzo de 2026 rechazado el 10, se puede objetar hasta el 25. Con la otra lectura, hasta el 1 de abril.
