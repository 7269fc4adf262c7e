schema: 1
id: monto-remanente-partes
title: El Monto Remanente se describe de dos maneras
provisions: [sv/robcp/1.1/monto-remanente, sv/robcp/15.6.1]
question: >-
  El glosario lo compone de tres partes, una de ellas el cargo por congestión. El numeral 15.6.1
  lo obtiene de los pagos y cobros de los numerales 15.5 y 18.5, que faltan, y saca de él ese
  cargo. Tampoco se dice si un «excedente» puede ser negativo.
readings:
  - text: >-
      Las dos descripciones dan el mismo monto. Se suman las tres partes, que son datos de
      entrada, cada una con su signo. La de los Retiros Regionales ya trae incluidos sus cargos.
    applied: true
  - text: >-
      Solo se suman las partes positivas.
why: >-
  El monto reúne abonos y cargos, así que una parte puede restar. Sin los numerales 15.5 y 18.5 no
  se puede llegar a él desde los pagos y cobros.
effect: >-
  Sin congestión, con −400 USD por desviaciones y 310 USD por retiros resultan −90 USD; sumando
  solo lo positivo, 310 USD.
