schema: 1
id: secciones-y-bloques-de-2006
title: Qué secciones y cuántos bloques lleva un archivo
provisions:
  - sv/rostmm/anexo-transacciones/3.1.2
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.2.1/b
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/b
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  El acuerdo no dice si todas las secciones son obligatorias ni en qué orden van, ni pone un mínimo
  o un máximo al número de bloques.
readings:
  - text: >-
      El tipo de oferta del encabezado decide si las secciones son las de inyección o las de retiro.
      Puede faltar cualquiera y el orden es libre. Una línea puede no traer bloques, pero no
      saltarse uno. En el 3.5 anterior caben cinco, porque el comercializador ocupa la columna 109.
    applied: true
  - text: >-
      Todas las secciones son obligatorias y cada línea lleva al menos un bloque.
why: >-
  Un PM puede no tener contratos, o tener solo potencia inflexible. No se exige lo que el texto no
  exige, y por eso tampoco se comprueba el orden de los precios.
