schema: 1
id: formularios-horas
title: La hora final y las horas que se traslapan
provisions:
  - sv/robcp/anexo-06/7.4.3.10
  - sv/robcp/anexo-06/7.4.3.11
  - sv/robcp/anexo-06/7.4.3.12
  - sv/robcp/anexo-06/7.4.3.13
  - sv/robcp/anexo-06/7.4.3.14
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.2.1/b
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/b
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  No se dice si la hora final queda incluida, cómo se escribe el fin del día ni qué pasa si dos
  líneas de un mismo punto cubren la misma hora.
readings:
  - text: >-
      El periodo acaba justo antes de la hora final, y el día termina a las 24:00. Llevan un aviso
      el fin escrito como 00:00, el periodo que empieza y acaba a la misma hora y el traslape entre
      líneas del mismo punto y la misma contraparte. Acabar antes de empezar es un error. Las líneas
      traslapadas no se suman al comprobar un tope.
    applied: true
  - text: >-
      La hora final nombra el último intervalo, que queda incluido.
why: >-
  Así los periodos consecutivos se escriben sin huecos. Ningún numeral de las fuentes prohíbe el
  traslape, y por eso no es un error.
effect: >-
  De 08:00 a 10:00 hay dos horas; con la hora final incluida serían tres, y la línea chocaría con
  otra que empezara a las 10:00.
