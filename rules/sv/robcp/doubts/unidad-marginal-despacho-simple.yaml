schema: 1
id: unidad-marginal-despacho-simple
title: Con qué despacho se busca la unidad marginal
provisions: [sv/robcp/1.1/unidad-marginal]
question: >-
  La definición supone un despacho económico, pero las fuentes no traen el modelo de la UT ni los
  precios de la URF.
readings:
  - text: >-
      Se cargan las centrales por orden económico, en un solo intervalo y sin límites de red,
      mínimos técnicos ni reservas. La URF va después de todas y su precio queda sin calcular.
    applied: true
  - text: >-
      Se usa el despacho del SAM, con todas sus restricciones, y la URF ocupa el lugar que le dé
      su precio.
why: >-
  Es lo único que puede calcularse con las fuentes. El resultado ilustra la definición y no
  sustituye al costo marginal que publica la UT.
effect: >-
  Si una congestión impide subir a una hidroeléctrica de 95 USD/MWh y sube una térmica de 140
  USD/MWh, aquí sigue saliendo 95.
