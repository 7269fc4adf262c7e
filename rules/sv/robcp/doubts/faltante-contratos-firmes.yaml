schema: 1
id: faltante-contratos-firmes
title: Cuándo se recortan las inyecciones de contratos firmes
provisions: [sv/robcp/13.6.2]
question: >-
  La UT elige el orden de las medidas, pero debe conservar los contratos firmes regionales «de ser
  posible». No se dice cuándo deja de serlo.
readings:
  - text: >-
      Cada medida se agota antes de pasar a la siguiente. Las inyecciones firmes se recortan solo
      cuando las tres no alcanzan, y antes de acudir a la URF.
    applied: true
  - text: >-
      Se recortan justo después de las no firmes, en el turno de esa medida.
  - text: >-
      No se recortan nunca: antes se restringe el suministro nacional.
why: >-
  Mientras otra medida pueda cubrir el faltante, es posible conservarlas. La URF queda para cuando
  todo lo anterior sea insuficiente, y el Anexo 08 da prioridad a la demanda nacional. Si la UT no
  puede recortarlas, se indica 0 MW como inyección firme recortable.
effect: >-
  Faltan 125 MW y hay 40 MW de inyecciones no firmes, 30 de reserva, 50 de retiros y 20 de
  inyecciones firmes. Se recortan 5 MW firmes. Con la segunda lectura, empezando por las
  inyecciones, se recortan los 20; con la tercera, ninguno, y la URF toma 5 MW.
