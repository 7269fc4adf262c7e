schema: 1
id: demanda-maxima-contratos-firmes
title: Cómo entran los contratos firmes en la demanda máxima
provisions: [sv/robcp/1.1/demanda-maxima-del-sistema-en-el-periodo-de-control-de-la-capacidad-firme]
question: >-
  Se suman las «potencias máximas» de los contratos firmes de Inyección Regional, sin decir si
  tienen que coincidir con la hora de punta.
readings:
  - text: >-
      Se suma la potencia máxima de cada contrato en el periodo de control, caiga en la hora que
      caiga. Las inyecciones que se restan cada hora son todas, firmes o no.
    applied: true
  - text: >-
      Se suma solo lo comprometido en la hora de punta.
why: >-
  El texto habla de potencias máximas del periodo, en plural. Si las inyecciones firmes no se
  restaran antes, quedarían contadas dos veces.
effect: >-
  Con una punta de 1100 MW y un contrato que llega a 25 MW, pero compromete 10 MW en esa hora,
  resultan 1125 MW en vez de 1110 MW.
