schema: 1
id: ofertas-precios-iguales
title: Dos bloques seguidos con el mismo precio
provisions:
  - sv/robcp/anexo-06/7.4.3.10.3
  - sv/robcp/anexo-06/7.4.3.11.2
  - sv/robcp/anexo-06/7.4.3.12.2
  - sv/robcp/anexo-06/7.4.3.13.1
  - sv/robcp/anexo-06/7.4.3.14.1
question: >-
  El precio ha de ser «creciente» o «decreciente». Nada se dice de dos bloques seguidos con igual
  precio.
readings:
  - text: >-
      El empate se admite, con un aviso. Solo es falta el precio que va en sentido contrario al del
      bloque anterior.
    applied: true
  - text: >-
      El orden es estricto y el empate es una falta.
why: >-
  Dos bloques al mismo precio equivalen a uno más grande y no alteran el orden de mérito. El aviso
  permite unirlos antes de enviar la oferta.
effect: >-
  Una inyección a 95.00, 95.00 y 118.00 USD/MWh pasa con un aviso; con el orden estricto se
  rechazaría por el bloque 2.
