schema: 1
id: bilaterales-inyeccion
title: Transacciones bilaterales de inyección
provision: sv/rostmm/anexo-transacciones/3.2.1/a
opens_with: {form: encabezado, values: {tipo_de_oferta: inyección}}
versions:
  - version: before:sv-21-e-2006
    sections:
      - name: bilaterales
        title: Transacciones bilaterales
        flag: TRANSACCIONES BILATERALES
        key: [unidad, operador_retira, nodo_retiro]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: unidad, label: Unidad generadora o GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: perdidas, label: Pérdidas informadas, start: 49, type: integer, significant: 2, unit: MW}
          - {name: operador_retira, label: Operador que retira, start: 61, type: code, optional: true}
          - {name: nodo_retiro, label: Nodo de retiro, start: 73, type: code, optional: true}
      - name: total_contratos
        title: Total de contratos
        flag: TOTAL CONTRATOS
        key: [vendedor, comprador]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: vendedor, label: Código vendedor, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: comprador, label: Código comprador, start: 49, type: code}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          INYECCION
      OPERADOR                GEN01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [TRANSACCIONES BILATERALES]
      TERM1       00:00       18:00       45.5        1           DIS01       NORTE46
      TERM1       18:00       24:00       60          2
      [TOTAL CONTRATOS]
      GEN01       00:00       18:00       45.5        DIS01
      GEN01       18:00       24:00       60          DIS01
  - version: sv-21-e-2006
    sections:
      - name: bilaterales
        title: Transacciones bilaterales
        flag: TRANSACCIONES BILATERALES
        key: [unidad, equipo_retira]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: unidad, label: Unidad generadora o GGP, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: perdidas, label: Pérdidas informadas, start: 49, type: integer, significant: 2, unit: MW}
          - {name: equipo_retira, label: Equipo que retira, start: 61, type: code, optional: true, was: nodo_retiro}
      - name: total_contratos
        title: Total de contratos
        flag: TOTAL CONTRATOS
        key: [vendedor, comprador]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: vendedor, label: Código vendedor, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_contratada, label: Potencia contratada, start: 37, type: real, significant: 4, unit: MW}
          - {name: comprador, label: Código comprador, start: 49, type: code}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          INYECCION
      OPERADOR                GEN01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [TRANSACCIONES BILATERALES]
      TERM1       00:00       18:00       45.5        1           TRAFO1
      TERM1       18:00       24:00       60          2
      [TOTAL CONTRATOS]
      GEN01       00:00       18:00       45.5        DIS01
      GEN01       18:00       24:00       60          DIS01
