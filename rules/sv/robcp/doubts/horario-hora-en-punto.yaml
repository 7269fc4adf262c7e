schema: 1
id: horario-hora-en-punto
title: Si la hora en punto está dentro del horario
provisions: [sv/robcp/anexo-06/4.2, sv/robcp/anexo-04/10.1, sv/robcp/anexo-18/3.1.1/c]
question: >-
  El horario usa «hasta», «antes de» y «a partir de» con horas y minutos. No dice qué pasa en el
  instante exacto ni con los segundos que le siguen.
readings:
  - text: >-
      «Hasta» y «a partir de» admiten el instante exacto, y «antes de» no. Un segundo después de un
      «hasta» ya es tarde. Entregar con adelanto, incluso otro día, no es falta. «A partir de» no
      tiene hora de cierre. Si el hecho es de otro día, el resultado lo advierte.
    applied: true
  - text: «Hasta» admite todo el minuto que nombra.
  - text: «Hasta» y «antes de» significan lo mismo.
why: >-
  El numeral usa las dos expresiones para las 17:00, en entradas seguidas, y no concede ningún margen.
effect: >-
  Una oferta al MER recibida a las 12:30:00 está a tiempo. A las 12:30:01 no, aunque con la segunda lectura lo estaría.
