schema: 1
id: sv/robcp/anexo-06/7.4.3.14
title: Oferta de retiro regional en un Nodo de Enlace
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:b4640157e3ea9318
    restatement: |
      Formulario de columnas fijas para pedir al MER un retiro en un Nodo de Enlace. Cada línea
      lleva:

      - El punto de medida del MER, con un código alfanumérico de hasta doce caracteres, en la columna 1.
      - Las horas de inicio y de fin, como HH:MM, en las columnas 13 y 25.
      - Hasta cinco bloques, cada uno con la energía, en MWh, y su precio, en USD/MWh, ambos con dos decimales.

      La tabla pone el primer bloque en las columnas 37 y 49, y para el bloque n indica 25+24n y
      37+24n.
