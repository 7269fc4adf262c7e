schema: 1
id: sv/robcp/anexo-06/7.4.3.12
title: Oferta de retiro regional de demanda flexible no casada
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:36accdf8d3ed8f66
    restatement: |
      Formulario de columnas fijas para pedir al MER la energía de la demanda flexible que el
      predespacho nacional dejó sin casar. Cada línea lleva:

      - El punto de medida del MER, con un código alfanumérico de hasta doce caracteres, en la columna 1.
      - Las horas de inicio y de fin, como HH:MM, en las columnas 13 y 25.
      - Hasta cinco bloques, cada uno con la energía, en MWh, y su precio, en USD/MWh, ambos con dos decimales.

      La tabla pone el primer bloque en las columnas 37 y 49, y para el bloque n indica 25+24n y
      37+24n.
