schema: 1
id: sv/robcp/anexo-06/7.4.3.11
title: Oferta de inyección regional de demanda flexible casada
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:09687098d5174c3e
    restatement: |
      Formulario de columnas fijas para ofrecer al MER, como inyección, la demanda flexible que
      quedó casada en el predespacho nacional. Cada línea lleva:

      - El punto de medida del MER, con un código alfanumérico de hasta doce caracteres, en la columna 1.
      - Las horas de inicio y de fin, como HH:MM, en las columnas 13 y 25.
      - Hasta cinco bloques, cada uno con la disponibilidad que se ofrece, en MWh, y su precio, en USD/MWh, ambos con dos decimales.

      La tabla pone el primer bloque en las columnas 37 y 49, y para el bloque n indica 25+24n y
      37+24n.
