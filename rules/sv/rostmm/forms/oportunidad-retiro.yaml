schema: 1
id: oportunidad-retiro
title: Ofertas de oportunidad de retiro
provision: sv/rostmm/anexo-transacciones/3.3.1/b
opens_with: {form: encabezado, values: {tipo_de_oferta: retiro}}
versions:
  - version: before:sv-21-e-2006
    sections:
      - name: ofertas
        title: Ofertas de oportunidad
        flag: OFERTAS DE OPORTUNIDAD
        key: [nodo_retiro]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: nodo_retiro, label: Nodo de retiro, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_minima, label: Potencia mínima inflexible, start: 37, type: real, significant: 4, unit: MW}
        blocks:
          stride: 24
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: MW}
            - {name: precio, label: Precio, start: 61, type: real, decimals: 2, unit: USD/MWh, signed: true}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          RETIRO
      OPERADOR                DIS01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [OFERTAS DE OPORTUNIDAD]
      NORTE46     00:00       18:00       30          5           120.00      2.5         95.00
      NORTE46     18:00       24:00       42.5        5           140.00
  - version: sv-21-e-2006
    sections:
      - name: ofertas
        title: Ofertas de oportunidad
        flag: OFERTAS DE OPORTUNIDAD
        key: [equipo_retira]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: equipo_retira, label: Equipo que retira, start: 1, type: code, was: nodo_retiro}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_minima, label: Potencia mínima inflexible, start: 37, type: real, significant: 4, unit: MW}
        blocks:
          stride: 24
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: MW}
            - {name: precio, label: Precio, start: 61, type: real, decimals: 2, unit: USD/MWh, signed: true}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          RETIRO
      OPERADOR                DIS01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [OFERTAS DE OPORTUNIDAD]
      TRAFO1      00:00       18:00       30          5           120.00      2.5         95.00
      TRAFO1      18:00       24:00       42.5        5           140.00
