schema: 1
id: pa-antes-del-tercer-dia-habil
title: Cuál es el último día «antes del tercer día hábil»
provisions: [pa/reglas-comerciales/14.2.1.9]
question: >-
  El numeral nombra el día antes del cual se envían los datos, no el último en que se puede.
readings:
  - text: La víspera del tercer día hábil, aunque sea inhábil.
    applied: true
  - text: El segundo día hábil.
  - text: El propio tercer día hábil.
why: >-
  «Antes de» deja fuera el día que nombra, y el numeral no exige que el envío se haga en día hábil.
effect: >-
  En octubre de 2026 el plazo vence el domingo 4. Con las otras lecturas, el viernes 2 o el lunes 5.
