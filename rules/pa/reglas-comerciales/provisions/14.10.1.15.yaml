schema: 1
id: pa/reglas-comerciales/14.10.1.15
title: Régimen de la garantía de la Empresa de Transmisión
status: depends
lacks: [Las reglas sobre las garantías de los Participantes, La Metodología de Detalle para constituir la garantía]
versions:
  - version: pa-11450-2017
    action: add
    fingerprint: sha256:31b0462fe35710c6
    restatement: |
      La garantía de la Empresa de Transmisión sigue las mismas reglas que las de los Participantes en
      su cálculo, en sus plazos de ejecución y en lo demás. El CND fija en una Metodología de Detalle
      cómo se constituye.
