schema: 1
id: sv/rostmm/anexo-transacciones/3.2.1/b
title: Transacciones bilaterales de retiro
status: computed
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:1e9bfc4ffbc964c4
    restatement: |
      Quien retira declara sus contratos en dos secciones de columnas fijas. Los códigos admiten
      doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas.

      Bajo [TRANSACCIONES BILATERALES], cada línea lleva:

      - El nodo de retiro, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - Si se quiere, la unidad que inyecta, en la columna 49.

      Bajo [TOTAL CONTRATOS], cada línea lleva:

      - El código de quien compra, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - El código de quien vende, en la columna 49.
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:fe56d3f5bc6f4cff
    restatement: |
      Quien retira declara sus contratos en dos secciones de columnas fijas. Los códigos admiten
      doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas.

      Bajo [TRANSACCIONES BILATERALES], cada línea lleva:

      - El equipo que retira, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - Si se quiere, la unidad que inyecta, en la columna 49.

      Bajo [TOTAL CONTRATOS], cada línea lleva:

      - El código de quien compra, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - El código de quien vende, en la columna 49.
