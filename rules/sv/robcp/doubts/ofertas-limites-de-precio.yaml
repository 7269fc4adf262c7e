schema: 1
id: ofertas-limites-de-precio
title: A qué bloques alcanza el límite de precio
provisions:
  - sv/robcp/anexo-06/7.4.3.10.2
  - sv/robcp/anexo-06/7.4.3.12.1
question: >-
  Los numerales hablan de un solo precio, pero la oferta regional tiene hasta cinco y la nacional
  también puede tener varios. Tampoco precisan si los Csis se promedian hora por hora o en un solo
  valor.
readings:
  - text: >-
      Todos los bloques deben respetar el límite. El límite es un dato de entrada, uno por punto y
      hora.
    applied: true
  - text: >-
      Cada bloque regional se compara con el bloque nacional del que procede.
  - text: >-
      Basta con que lo respete el precio medio de la oferta.
why: >-
  El texto no da ninguna regla para emparejar bloques, y cada bloque puede resultar casado por
  separado.
effect: >-
  Con un mínimo de 93.75 USD/MWh, dos bloques iguales a 90 y 110 incumplen por el primero, aunque su
  media sea 100.
