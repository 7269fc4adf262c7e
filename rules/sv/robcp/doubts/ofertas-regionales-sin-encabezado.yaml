schema: 1
id: ofertas-regionales-sin-encabezado
title: Los formularios regionales no traen encabezado ni bandera
provisions:
  - sv/robcp/anexo-06/7.4.3.10
  - sv/robcp/anexo-06/7.4.3.11
  - sv/robcp/anexo-06/7.4.3.12
  - sv/robcp/anexo-06/7.4.3.13
  - sv/robcp/anexo-06/7.4.3.14
question: >-
  Los cinco formularios tienen las mismas columnas, y las fuentes no les dan encabezado, bandera ni
  codificación.
readings:
  - text: >-
      El archivo contiene solo líneas de oferta y quien lo revisa indica de qué formulario es. Lo
      que no sea ASCII lleva un aviso.
    applied: true
  - text: >-
      Van dentro de un archivo con encabezado, definido en una parte del Anexo 06 que no tenemos.
why: >-
  No se inventa un encabezado. Los precios tampoco sirven para adivinar el formulario, porque su
  orden es justo lo que se comprueba.
