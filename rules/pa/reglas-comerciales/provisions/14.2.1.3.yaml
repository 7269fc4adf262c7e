schema: 1
id: pa/reglas-comerciales/14.2.1.3
title: Metodologías de medición a cargo del CND
status: narrative
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:b3f5a9926e57181d
    restatement: |
      El CND fija en una Metodología qué deben cumplir los medidores comerciales, sus comunicaciones y
      su enlace de datos. Habilita los puntos de medición y vigila que cumplan mediante auditorías
      técnicas, que también regula una Metodología.

      Fija además, en una Metodología de Detalle, cómo se obtiene el consumo de cada hora de los
      Participantes Consumidores que elijan su perfil típico.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:bf1660ba90ba0257
    restatement: |
      El CND fija en una Metodología qué deben cumplir los medidores comerciales, sus comunicaciones y
      su enlace de datos. Habilita los puntos de medición y vigila que cumplan mediante auditorías
      técnicas, que también regula una Metodología.

      Fija además, en una Metodología de Detalle, cómo se aplica y se le envía la medición de cada hora
      de los Participantes Consumidores que elijan los medidores de las distribuidoras.
