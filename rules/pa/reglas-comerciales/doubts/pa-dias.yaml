schema: 1
id: pa-dias
title: Qué son los «días» a secas
provisions: [pa/reglas-comerciales/4.2.1.2, pa/reglas-comerciales/14.8.1.3]
question: >-
  Unos plazos van en días hábiles y otros en días, sin más. El documento no define ninguno de los dos.
readings:
  - text: Son días calendario, y una semana son siete.
    applied: true
  - text: Son también días hábiles.
why: >-
  Un mismo literal usa las dos expresiones, y lo único que la propuesta cambia en el 4.2.1.2 es quitar
  la palabra «hábil». Si fueran lo mismo, no cambiaría nada.
effect: >-
  El análisis de un reclamo presentado el 2 de marzo de 2026 vence el día 17. En días hábiles vencería el 23.
