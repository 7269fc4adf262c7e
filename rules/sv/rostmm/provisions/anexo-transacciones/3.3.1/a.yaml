schema: 1
id: sv/rostmm/anexo-transacciones/3.3.1/a
title: Ofertas de oportunidad de inyección
status: computed
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:cf1e71a990efd4ad
    restatement: |
      La oferta de oportunidad de quien inyecta tiene cinco secciones de columnas fijas. Los códigos
      admiten doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas. Los precios y los costos llevan dos decimales.

      Bajo [OFERTAS DE OPORTUNIDAD], cada línea lleva:

      - La unidad o el GGP que genera, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El mínimo inflexible, en MW, en la columna 37.
      - Por cada bloque n, sus MW en la columna 25+24n y su precio, en USD/MWh, en la 37+24n.

      Bajo [GGP Mw], en MW, y bajo [GGP MVar], en Mvar, cada línea lleva:

      - El GGP, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El mínimo técnico, en la columna 37.
      - Por cada bloque n, su potencia en la columna 25+24n.

      Bajo [COSTOS DE FUNCIONAMIENTO POR UNIDAD / GGP], cada línea lleva:

      - La unidad o el GGP que genera, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Tres costos en USD/MW: transmisión (columna 37), reserva primaria (49) y reserva secundaria (61).
      - El costo de los reactivos, en USD/MWh, en la columna 73.

      Bajo [COSTOS DE FUNCIONAMIENTO POR PM], cada línea lleva:

      - El código del PM, en la columna 1.
      - Cuatro costos en USD/MWh: transmisión (columna 13), arranque en cero voltaje (25), SIGET (37) y UT (49).
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:e4b0a7d4c9752563
    restatement: |
      La oferta de oportunidad de quien inyecta tiene tres secciones de columnas fijas. Los códigos
      admiten doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas. Los precios y los costos llevan dos decimales.

      Bajo [OFERTAS DE OPORTUNIDAD], cada línea lleva:

      - La unidad o el GGP que genera, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El mínimo inflexible, en MW, en la columna 37.
      - Por cada bloque n, sus MW en la columna 25+24n y su precio, en USD/MWh, en la 37+24n.

      Bajo [COSTOS DE FUNCIONAMIENTO POR UNIDAD / GGP], cada línea lleva:

      - La unidad o el GGP que genera, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - Tres costos en USD/MW: transmisión (columna 37), reserva primaria (49) y reserva secundaria (61).
      - El costo de los reactivos, en USD/MWh, en la columna 73.

      Bajo [COSTOS DE FUNCIONAMIENTO POR PM], cada línea lleva:

      - El código del PM, en la columna 1.
      - Cuatro costos en USD/MWh: transmisión (columna 13), arranque en cero voltaje (25), SIGET (37) y UT (49).
