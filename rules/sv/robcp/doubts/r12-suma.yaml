schema: 1
id: r12-suma
title: Las participaciones deben sumar 100 %
provisions: [sv/robcp/anexo-17/9.3.3, sv/robcp/anexo-17/9.3.5]
question: >-
  R12 reparte la energía de doce meses, pero el texto no exige que las partes sumen el total ni
  dice qué hacer si no lo suman.
readings:
  - text: Se exige una suma de entre 99.9 % y 100.1 %, y las partes se usan sin normalizar.
    applied: true
  - text: Se acepta cualquier suma, o se normaliza.
why: >-
  Una suma lejana del 100 % delata un combustible omitido o una fracción escrita como
  porcentaje. La tolerancia es nuestra y admite partes redondeadas.
effect: >-
  En el ejemplo de dos combustibles, con 75 % y 5 % saldrían 6.55 USD/MWh en vez de 8.75, sin
  aviso.
