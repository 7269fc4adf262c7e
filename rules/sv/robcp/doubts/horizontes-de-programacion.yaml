schema: 1
id: horizontes-de-programacion
title: Dónde termina el horizonte de cada programación
provisions:
  - sv/robcp/1.1/programacion-anual
  - sv/robcp/1.1/programacion-semanal
  - sv/robcp/1.1/programacion-diaria-o-predespacho
question: >-
  Los horizontes corren «a partir de» una fecha o una hora, sin decir si el inicio cuenta ni qué
  pasa con un 29 de febrero.
readings:
  - text: >-
      El inicio cuenta, y los días son corridos. Los doce meses terminan la víspera del
      aniversario; si empiezan un 29 de febrero, el 28 de febrero siguiente.
    applied: true
  - text: >-
      Los doce meses incluyen el día del aniversario.
why: >-
  Así un programa empieza justo donde acaba el anterior, sin hueco ni solape.
effect: >-
  La Programación Anual que empieza el 1 de junio de 2026 llega al 31 de mayo de 2027, y no al 1
  de junio.
