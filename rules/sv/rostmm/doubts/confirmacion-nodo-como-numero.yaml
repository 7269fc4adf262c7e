schema: 1
id: confirmacion-nodo-como-numero
title: El nodo tiene formato de número real
provisions:
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  Las tablas aprobadas dan al nodo el formato de un real de cuatro cifras significativas. En los
  demás formularios un nodo es un código.
readings:
  - text: >-
      El nodo es un código de hasta doce caracteres. Si no es un número, lleva un aviso.
    applied: true
  - text: >-
      El nodo debe ser un número.
  - text: >-
      El campo es una potencia, como en la propuesta, y lo equivocado es su nombre.
why: >-
  En la propuesta esa columna era una potencia: parece que se cambió el nombre y se olvidó el
  formato. Leído como código, el valor se conserva tal como se escribió.
