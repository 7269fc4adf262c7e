schema: 1
id: excusa-verificacion
title: Si la excusa vale antes de que la UT la verifique
provisions: [sv/robcp/2.1.2]
question: >-
  La UT verifica la fuerza mayor o el riesgo, pero no se dice cuándo, ni en qué situación queda el
  PM mientras tanto.
readings:
  - text: >-
      La excusa se tiene por admitida solo cuando está justificada y verificada. Mientras falte la
      verificación, el resultado es negativo y dice que eso es lo que falta.
    applied: true
  - text: >-
      La excusa vale desde que se justifica, salvo que la UT la rechace después.
why: >-
  El numeral nombra los dos requisitos. El resultado dice si la excusa ya quedó admitida; no
  significa que el PM deba esperar a la UT para evitar un peligro.
