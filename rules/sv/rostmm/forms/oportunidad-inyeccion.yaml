schema: 1
id: oportunidad-inyeccion
title: Ofertas de oportunidad de inyección
provision: sv/rostmm/anexo-transacciones/3.3.1/a
opens_with: {form: encabezado, values: {tipo_de_oferta: inyección}}
versions:
  - version: before:sv-21-e-2006
    sections:
      - name: ofertas
        title: Ofertas de oportunidad
        flag: OFERTAS DE OPORTUNIDAD
        key: [unidad]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: unidad, label: Unidad generadora o GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_minima, label: Potencia mínima inflexible, start: 37, type: real, significant: 4, unit: MW}
        blocks:
          stride: 24
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: MW}
            - {name: precio, label: Precio, start: 61, type: real, decimals: 2, unit: USD/MWh, signed: true}
      - name: ggp_mw
        title: Potencia activa del GGP
        flag: GGP Mw
        key: [ggp]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: ggp, label: GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: minimo_tecnico, label: Mínimo técnico, start: 37, type: real, significant: 4, unit: MW}
        blocks:
          stride: 24
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: MW}
      - name: ggp_mvar
        title: Potencia reactiva del GGP
        flag: GGP MVar
        key: [ggp]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: ggp, label: GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: minimo_tecnico, label: Mínimo técnico, start: 37, type: real, significant: 4, unit: Mvar, signed: true}
        blocks:
          stride: 24
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: Mvar, signed: true}
      - name: costos_unidad
        title: Costos de funcionamiento por unidad o GGP
        flag: COSTOS DE FUNCIONAMIENTO POR UNIDAD / GGP
        key: [unidad]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: unidad, label: Unidad generadora o GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: transmision, label: Costos de transmisión, start: 37, type: real, decimals: 2, unit: USD/MW, signed: true}
          - {name: reserva_primaria, label: Reserva primaria, start: 49, type: real, decimals: 2, unit: USD/MW, signed: true}
          - {name: reserva_secundaria, label: Reserva secundaria, start: 61, type: real, decimals: 2, unit: USD/MW, signed: true}
          - {name: reactivos, label: Reactivos, start: 73, type: real, decimals: 2, unit: USD/MWh, signed: true}
      - name: costos_pm
        title: Costos de funcionamiento por PM
        flag: COSTOS DE FUNCIONAMIENTO POR PM
        key: [pm]
        fields:
          - {name: pm, label: Código PM, start: 1, type: code}
          - {name: transmision, label: Transmisión, start: 13, type: real, decimals: 2, unit: USD/MWh, signed: true}
          - {name: arranque_cero_voltaje, label: Arranque en cero voltaje, start: 25, type: real, decimals: 2, unit: USD/MWh, signed: true}
          - {name: siget, label: SIGET, start: 37, type: real, decimals: 2, unit: USD/MWh, signed: true}
          - {name: ut, label: UT, start: 49, type: real, decimals: 2, unit: USD/MWh, signed: true}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          INYECCION
      OPERADOR                GEN01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [OFERTAS DE OPORTUNIDAD]
      TERM1       00:00       18:00       10          20          85.50       15.25       92.00
      TERM1       18:00       24:00       10          35          98.75
      [GGP Mw]
      GGP1        00:00       24:00       8           20                      15
      [GGP MVar]
      GGP1        00:00       24:00       2           6                       4.5
      [COSTOS DE FUNCIONAMIENTO POR UNIDAD / GGP]
      TERM1       00:00       24:00       3.10        0.45        0.60        0.12
      [COSTOS DE FUNCIONAMIENTO POR PM]
      GEN01       2.80        0.05        0.40        0.35
  - version: sv-21-e-2006
    sections:
      - name: ofertas
        title: Ofertas de oportunidad
        flag: OFERTAS DE OPORTUNIDAD
        key: [unidad]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: unidad, label: Unidad generadora o GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_minima, label: Potencia mínima inflexible, start: 37, type: real, significant: 4, unit: MW}
        blocks:
          stride: 24
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: MW}
            - {name: precio, label: Precio, start: 61, type: real, decimals: 2, unit: USD/MWh, signed: true}
      - name: costos_unidad
        title: Costos de funcionamiento por unidad o GGP
        flag: COSTOS DE FUNCIONAMIENTO POR UNIDAD / GGP
        key: [unidad]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: unidad, label: Unidad generadora o GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: transmision, label: Costos de transmisión, start: 37, type: real, decimals: 2, unit: USD/MW, signed: true}
          - {name: reserva_primaria, label: Reserva primaria, start: 49, type: real, decimals: 2, unit: USD/MW, signed: true}
          - {name: reserva_secundaria, label: Reserva secundaria, start: 61, type: real, decimals: 2, unit: USD/MW, signed: true}
          - {name: reactivos, label: Reactivos, start: 73, type: real, decimals: 2, unit: USD/MWh, signed: true}
      - name: costos_pm
        title: Costos de funcionamiento por PM
        flag: COSTOS DE FUNCIONAMIENTO POR PM
        key: [pm]
        fields:
          - {name: pm, label: Código PM, start: 1, type: code}
          - {name: transmision, label: Transmisión, start: 13, type: real, decimals: 2, unit: USD/MWh, signed: true}
          - {name: arranque_cero_voltaje, label: Arranque en cero voltaje, start: 25, type: real, decimals: 2, unit: USD/MWh, signed: true}
          - {name: siget, label: SIGET, start: 37, type: real, decimals: 2, unit: USD/MWh, signed: true}
          - {name: ut, label: UT, start: 49, type: real, decimals: 2, unit: USD/MWh, signed: true}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          INYECCION
      OPERADOR                GEN01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [OFERTAS DE OPORTUNIDAD]
      TERM1       00:00       18:00       10          20          85.50       15.25       92.00
      TERM1       18:00       24:00       10          35          98.75
      [COSTOS DE FUNCIONAMIENTO POR UNIDAD / GGP]
      TERM1       00:00       24:00       3.10        0.45        0.60        0.12
      [COSTOS DE FUNCIONAMIENTO POR PM]
      GEN01       2.80        0.05        0.40        0.35
