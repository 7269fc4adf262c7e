schema: 1
id: retiro-enlace
title: Oferta de retiro regional en un Nodo de Enlace
provision: sv/robcp/anexo-06/7.4.3.14
versions:
  - version: sv-anexo-i
    sections:
      - name: ofertas
        title: Ofertas por bloques
        key: [punto]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: punto, label: Punto de medida MER, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time, prescribed: true}
          - {name: hora_final, label: Hora final, start: 25, type: time, prescribed: true}
        blocks:
          stride: 24
          fewest: 1
          most: 5
          also_read:
            - {name: formula, starts: [49, 73, 97, 121, 145], description: todos los bloques en 25+24n y 37+24n}
            - {name: mixta, starts: [37, 73, 97, 121, 145], description: el bloque 1 en 37 y 49 y los demás en 25+24n y 37+24n}
          fields:
            - {name: energia, label: Energía, start: 37, type: real, decimals: 2, unit: MWh}
            - {name: precio, label: Precio, start: 49, type: real, decimals: 2, unit: USD/MWh, signed: true}
        conditions:
          - provision: sv/robcp/anexo-06/7.4.3.14.1
            function: enlace_con_precios_decrecientes
            fields: {precios: precio}
    sample: |
      PUNTO1      00:00       01:00       10.00       118.00      5.50        102.50
      PUNTO1      01:00       03:00       10.00       118.00      5.50        102.50      4.00        95.00
      PUNTO2      00:00       01:00       20.00       102.50
