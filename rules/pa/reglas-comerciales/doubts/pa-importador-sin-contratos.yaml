schema: 1
id: pa-importador-sin-contratos
title: Cuándo se entiende que un importador no tiene contratos
provisions:
  - pa/reglas-comerciales/11.1.1.2
question: >-
  El literal e) promedia los contratos de solo energía y los de potencia y energía, pero reserva el
  promedio general a quien no tenga contratos de suministro. Queda sin precio quien solo los tenga
  de potencia, o sin registrar.
readings:
  - text: >-
      Cuentan solo los contratos registrados que incluyen energía. Quien no tiene ninguno recibe el
      promedio general. Si los tiene y su energía suma cero, el cálculo se rechaza.
    applied: true
  - text: >-
      Cualquier contrato de suministro excluye el promedio general.
why: >-
  Así todo importador recibe uno de los dos precios que da el literal.
