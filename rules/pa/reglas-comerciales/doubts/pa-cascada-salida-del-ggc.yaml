schema: 1
id: pa-cascada-salida-del-ggc
title: La propuesta ya no manda sacar al productor sin medición
provisions: [pa/reglas-comerciales/14.3.1.2]
question: >-
  La orden de sacar de servicio el GGC no aparece en la redacción propuesta, y la exposición de motivos no lo comenta.
readings:
  - text: La orden desaparece, y el GGC sigue en servicio con sus valores programados.
    applied: true
  - text: Es un olvido, o queda para la Metodología del CND.
why: >-
  La propuesta reescribe el numeral entero, y lo que no repite deja de estar en él.
