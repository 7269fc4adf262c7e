schema: 1
id: horario-dias-y-zona
title: En qué días y con qué reloj rige el horario
provisions: [sv/robcp/anexo-06/4.2, sv/robcp/anexo-04/10.1, sv/robcp/anexo-18/3.1.1/c]
question: >-
  El horario se aplica cada día y no nombra una zona horaria, aunque parte de los envíos son con el EOR.
readings:
  - text: Rige también en fines de semana y feriados, en la hora de El Salvador, y prepara el día siguiente.
    applied: true
  - text: Rige solo en días hábiles.
why: >-
  El sistema se despacha todos los días, y el mismo anexo dice «día hábil» cuando lo quiere decir.
effect: >-
  El sábado 14 de marzo de 2026 por la tarde, lo próximo para un PM vence el domingo 15 a las 08:00, y no el lunes 16.
