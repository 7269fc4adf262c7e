schema: 1
id: sv/rostmm/anexo-transacciones/3.3.1/b
title: Ofertas de oportunidad de retiro
status: computed
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:b0c6e32342916968
    restatement: |
      La oferta de oportunidad de quien retira tiene una sección de columnas fijas. Los códigos
      admiten doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas. Los precios llevan dos decimales.

      Bajo [OFERTAS DE OPORTUNIDAD], cada línea lleva:

      - El nodo de retiro, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El mínimo inflexible, en MW, en la columna 37.
      - Por cada bloque n, sus MW en la columna 25+24n y su precio, en USD/MWh, en la 37+24n.
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:0ef1efdd53fb292e
    restatement: |
      La oferta de oportunidad de quien retira tiene una sección de columnas fijas. Los códigos
      admiten doce caracteres alfanuméricos, y las potencias son números reales de cuatro cifras
      significativas. Los precios llevan dos decimales.

      Bajo [OFERTAS DE OPORTUNIDAD], cada línea lleva:

      - El equipo que retira, en la columna 1.
      - Las horas de inicio y de fin, en las columnas 13 y 25.
      - El mínimo inflexible, en MW, en la columna 37.
      - Por cada bloque n, sus MW en la columna 25+24n y su precio, en USD/MWh, en la 37+24n.
