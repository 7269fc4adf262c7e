schema: 1
id: cifras-significativas
title: Qué son cuatro cifras significativas
provisions:
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.2.1/b
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/b
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  Las potencias llevan cuatro cifras significativas y las pérdidas, dos. No se dice si son un máximo
  ni si cuentan los ceros finales.
readings:
  - text: >-
      Son un máximo, y los ceros finales no cuentan. Si hay que quitar ceros decimales para no
      pasarse, el valor lleva un aviso.
    applied: true
  - text: >-
      Deben escribirse exactamente esas cifras.
why: >-
  Se rechaza solo el valor que habría que redondear.
effect: >-
  45.5 y 1250 pasan; 100.00 pasa con un aviso; 100.25 es un error.
