schema: 1
id: excusa-tras-un-colapso
title: Tras un colapso total, las excusas son otras
provisions:
  - sv/robcp/anexo-10/4.1.1
  - sv/robcp/2.1.2
question: >-
  El numeral 2.1.2 excusa por fuerza mayor o por riesgo, con justificación del PM y verificación de
  la UT. El Anexo 10 nombra solo el riesgo, y pide solo un aviso inmediato.
readings:
  - text: >-
      Cada numeral se aplica por separado. El del anexo dice qué debe hacer el PM en el momento; no
      le quita la excusa de fuerza mayor ni a la UT la verificación.
    applied: true
  - text: >-
      Durante un restablecimiento rige solo el anexo.
why: >-
  El instrumento modifica los dos numerales y no hace que uno excluya al otro.
