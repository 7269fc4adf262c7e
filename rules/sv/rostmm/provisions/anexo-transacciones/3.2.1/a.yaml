schema: 1
id: sv/rostmm/anexo-transacciones/3.2.1/a
title: Transacciones bilaterales de inyección
status: computed
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:e08e03932e8516fe
    restatement: |
      Quien inyecta declara sus contratos en dos secciones de columnas fijas. Los códigos admiten
      doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas.

      Bajo [TRANSACCIONES BILATERALES], cada línea lleva:

      - La unidad o el GGP que genera, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - Los MW de pérdidas que informa, como entero de dos cifras significativas, en la columna 49.
      - Si se quiere, el operador que retira, en la columna 61.
      - Si se quiere, el nodo de retiro, en la columna 73.

      Bajo [TOTAL CONTRATOS], cada línea lleva:

      - El código de quien vende, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - El código de quien compra, en la columna 49.
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:d1153f2a59629e77
    restatement: |
      Quien inyecta declara sus contratos en dos secciones de columnas fijas. Los códigos admiten
      doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas.

      Bajo [TRANSACCIONES BILATERALES], cada línea lleva:

      - La unidad o el GGP que genera, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - Los MW de pérdidas que informa, como entero de dos cifras significativas, en la columna 49.
      - Si se quiere, el equipo que retira, en la columna 61.

      Bajo [TOTAL CONTRATOS], cada línea lleva:

      - El código de quien vende, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Los MW contratados, en la columna 37.
      - El código de quien compra, en la columna 49.
