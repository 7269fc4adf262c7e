schema: 1
id: bilaterales-retiro
title: Transacciones bilaterales de retiro
provision: sv/rostmm/anexo-transacciones/3.2.1/b
opens_with: {form: encabezado, values: {tipo_de_oferta: retiro}}
versions:
  - version: before:sv-21-e-2006
    sections:
      - name: bilaterales
        title: Transacciones bilaterales
        flag: TRANSACCIONES BILATERALES
        key: [nodo_retiro, unidad_inyecta]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: nodo_retiro, label: Nodo de retiro, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: unidad_inyecta, label: Unidad que inyecta, start: 49, type: code, optional: true}
      - name: total_contratos
        title: Total de contratos
        flag: TOTAL CONTRATOS
        key: [comprador, vendedor]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: comprador, label: Código comprador, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: vendedor, label: Código vendedor, start: 49, type: code}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          RETIRO
      OPERADOR                DIS01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [TRANSACCIONES BILATERALES]
      NORTE46     00:00       18:00       45.5        TERM1
      NORTE46     18:00       24:00       60
      [TOTAL CONTRATOS]
      DIS01       00:00       18:00       45.5        GEN01
      DIS01       18:00       24:00       60          GEN01
  - version: sv-21-e-2006
    sections:
      - name: bilaterales
        title: Transacciones bilaterales
        flag: TRANSACCIONES BILATERALES
        key: [equipo_retira, unidad_inyecta]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: equipo_retira, label: Equipo que retira, start: 1, type: code, was: nodo_retiro}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: unidad_inyecta, label: Unidad que inyecta, start: 49, type: code, optional: true}
      - name: total_contratos
        title: Total de contratos
        flag: TOTAL CONTRATOS
        key: [comprador, vendedor]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: comprador, label: Código comprador, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: vendedor, label: Código vendedor, start: 49, type: code}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          RETIRO
      OPERADOR                DIS01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [TRANSACCIONES BILATERALES]
      TRAFO1      00:00       18:00       45.5        TERM1
      TRAFO1      18:00       24:00       60
      [TOTAL CONTRATOS]
      DIS01       00:00       18:00       45.5        GEN01
      DIS01       18:00       24:00       60          GEN01
