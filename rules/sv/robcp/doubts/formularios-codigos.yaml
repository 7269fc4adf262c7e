schema: 1
id: formularios-codigos
title: Qué es un código alfanumérico
provisions:
  - sv/robcp/anexo-06/7.4.3.10
  - sv/robcp/anexo-06/7.4.3.11
  - sv/robcp/anexo-06/7.4.3.12
  - sv/robcp/anexo-06/7.4.3.13
  - sv/robcp/anexo-06/7.4.3.14
  - sv/robcp/anexo-06/7.2.3.1
  - sv/rostmm/anexo-transacciones/3.1.2
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.2.1/b
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/b
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  Los códigos son alfanuméricos, pero las fuentes no traen la lista de códigos ni dicen si cuentan
  las mayúsculas.
readings:
  - text: >-
      Además de letras y dígitos se admiten el guion, el guion bajo y el punto. Otros signos llevan
      un aviso. Al comparar códigos no se distinguen las mayúsculas.
    applied: true
  - text: >-
      Solo valen letras y dígitos.
why: >-
  Los códigos los asigna el operador, y rechazar uno válido impediría ofertar. Solo se rechaza el
  que se confundiría con una hora, con una bandera o con dos valores.
