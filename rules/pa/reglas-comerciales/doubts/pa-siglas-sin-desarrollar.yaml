schema: 1
id: pa-siglas-sin-desarrollar
title: Siglas que la propuesta usa sin desarrollar
provisions:
  - pa/reglas-comerciales/7.4.1.1
  - pa/reglas-comerciales/14.2.1.2
  - pa/reglas-comerciales/14.3.1.2
  - pa/reglas-comerciales/14.10.1.1
question: >-
  El documento usa ETESA, GGC, RMER, RTR y SMEC sin decir qué significan.
readings:
  - text: >-
      Se muestran con el desarrollo que suelen tener en el sector, que no se ha cotejado con las
      definiciones de las Reglas Comerciales.
    applied: true
  - text: >-
      Se dejan sin desarrollar.
why: >-
  El desarrollo ayuda a leer, y ningún cálculo depende de él.
