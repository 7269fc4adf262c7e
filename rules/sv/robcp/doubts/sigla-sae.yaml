schema: 1
id: sigla-sae
title: La sigla SAE no se define en las fuentes
provisions: [sv/robcp/13.9.2]
question: >-
  Los valores de inyección y retiro salen «del SIMEC o del SAE». El instrumento no dice qué es el
  SAE ni cuál de los dos prevalece.
readings:
  - text: >-
      La sigla se conserva tal cual, y los valores reales son datos de entrada, vengan de uno u
      otro.
    applied: true
  - text: >-
      Es una errata por SAM.
why: >-
  El instrumento trae solo una parte del glosario, y la sigla puede estar definida en el resto.
