schema: 1
id: encabezado-ascii-con-ene
title: Un encabezado ASCII con una Ñ
provisions:
  - sv/rostmm/anexo-transacciones/3.1.2
question: >-
  El archivo debe ser ASCII, pero la etiqueta del año lleva una Ñ y el tipo «inyección» lleva tilde.
  Ninguna de las dos existe en ASCII.
readings:
  - text: >-
      Se leen con tilde o sin ella, y el año como AÑO, ANO o ANIO. Lo que no es ASCII lleva un
      aviso. Al escribir se usan ANO e INYECCION.
    applied: true
  - text: >-
      «ASCII» quiere decir texto sin formato, y la Ñ va en la página de códigos que use la UT.
why: >-
  El texto no nombra ninguna página de códigos, y el ASCII puro es lo único que se lee igual en
  todas.
