schema: 1
id: perdida-de-carga-limite
title: Contra qué se compara la probabilidad de pérdida de carga
provisions: [sv/robcp/anexo-12/11.4]
question: >-
  El numeral no da los límites de confiabilidad ni dice si basta con cumplirlos en promedio.
readings:
  - text: Hay un solo límite, que es un dato. Ningún mes de ningún escenario puede superarlo; igualarlo se admite.
    applied: true
  - text: Basta con que no lo supere el promedio del año, o el de los escenarios.
why: >-
  El cálculo se pide para cada mes y para todos los escenarios, y lo que se prohíbe es sobrepasar.
effect: >-
  Con un límite del 2 %, once meses al 1 % y uno al 2.01 %, el programa incumple, aunque promedia 1.08 %.
