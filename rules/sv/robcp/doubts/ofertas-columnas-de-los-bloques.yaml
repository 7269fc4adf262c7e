schema: 1
id: ofertas-columnas-de-los-bloques
title: La fórmula de las columnas contradice a su tabla
provisions:
  - sv/robcp/anexo-06/7.4.3.10
  - sv/robcp/anexo-06/7.4.3.11
  - sv/robcp/anexo-06/7.4.3.12
  - sv/robcp/anexo-06/7.4.3.13
  - sv/robcp/anexo-06/7.4.3.14
question: >-
  Las tablas ponen el bloque 1 en las columnas 37 y 49, pero las fórmulas 25+24n y 37+24n dan 49 y
  61 para n = 1. ¿Dónde empieza cada bloque?
readings:
  - text: >-
      Los campos van seguidos: el bloque n empieza en 13+24n y 25+24n. Así se escriben los archivos.
      Las otras dos disposiciones también se leen, con un aviso que dice cuál se encontró.
    applied: true
  - text: >-
      Manda la fórmula en todos los bloques, y las columnas 37 a 48 quedan vacías.
  - text: >-
      El bloque 1 va donde dice la tabla y los demás donde dice la fórmula, con las columnas 61 a 72
      vacías.
why: >-
  Las fórmulas son las del formulario de 2006, que tiene un campo más antes de los bloques, el
  mínimo inflexible. Todo indica que se copiaron sin ajustarlas.
effect: >-
  El precio del bloque 5 empieza en la columna 145 con los campos seguidos, y en la 157 con la
  fórmula.
