schema: 1
id: confirmacion-sin-bandera
title: Las confirmaciones no tienen bandera
provisions:
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  Las tablas del numeral 3.5 no llevan bandera, y el encabezado del 3.1.2 se pide solo para las
  transacciones bilaterales y las ofertas de oportunidad.
readings:
  - text: >-
      Van en un archivo aparte, sin bandera, que puede llevar el encabezado o no llevarlo.
    applied: true
  - text: >-
      Van en el archivo de ofertas, bajo una bandera que el acuerdo no reproduce.
why: >-
  No se inventa una bandera, y no hay motivo para rechazar un encabezado correcto.
