schema: 1
id: sv/rostmm/anexo-transacciones/3.5/b
title: Confirmación de comercialización de inyección
status: computed
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:830a37907cd73f11
    restatement: |
      El distribuidor informa las transacciones de comercialización de inyección en líneas de
      columnas fijas. Los códigos admiten doce caracteres alfanuméricos, y las potencias son números
      reales de cuatro cifras significativas. Cada línea lleva:

      - El nodo de inyección, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El mínimo inflexible, en MW, en la columna 37.
      - Por cada bloque n, sus MW en la columna 37+12n.
      - El código del comercializador, en la columna 109.
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:0fc12ecacb4538e9
    restatement: |
      El distribuidor confirma las transacciones de comercialización de inyección en líneas de
      columnas fijas. Los códigos admiten doce caracteres alfanuméricos, y las potencias son números
      reales de cuatro cifras significativas. Cada línea lleva:

      - El equipo o el GGP que inyecta, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El máximo que confirma, en MW, en la columna 37.
      - El nodo de inyección, en la columna 49, al que la tabla da formato de número real.
