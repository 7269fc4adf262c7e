schema: 1
id: redondeo
title: Redondeo del peaje
provisions: [xx/peaje/2.1]
question: El texto no dice si se redondea.
readings:
  - {text: No se redondea., applied: true}
  - {text: Se redondea a centavos.}
why: El texto no lo manda.
effect: Hasta medio centavo.
