schema: 1
id: transferencia-datos-exigidos
title: Qué literales debe llenar toda transferencia
provisions: [sv/robcp/4.6.3]
question: >-
  No se dice si los tres literales hacen falta siempre, ni si lo recibido tiene que igualar lo
  retirado.
readings:
  - text: >-
      Debe constar energía que entra y energía que sale, cada una con su nodo, y un contrato
      regional puede ser cualquiera de las dos. El literal c se revisa solo en los contratos
      regionales que se informen. No se exige que las cantidades cuadren.
    applied: true
  - text: >-
      Los tres literales son obligatorios, aunque sea con ceros.
  - text: >-
      Además, lo recibido debe igualar lo retirado.
why: >-
  Un PM sin contratos regionales no tiene qué informar en el literal c. El numeral enumera datos y
  no fija un balance. Un contrato regional que el PM calle no puede descubrirse con solo leer lo
  informado.
effect: >-
  Recibir 60 MWh en un nodo y retirar 50 MWh en otro es un informe completo. Con cualquiera de las
  otras lecturas no lo sería.
