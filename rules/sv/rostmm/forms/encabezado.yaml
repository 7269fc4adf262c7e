schema: 1
id: encabezado
title: Encabezado del archivo de ofertas
provision: sv/rostmm/anexo-transacciones/3.1.2
versions:
  - version: before:sv-21-e-2006
    header:
      flag: IDENTIFICACION
      fields:
        - {name: tipo_de_oferta, label: TIPO DE OFERTA, type: choice, choices: [inyección, retiro]}
        - {name: operador, label: OPERADOR, type: code}
        - {name: dia, label: FECHA - DIA, type: day, digits: 2}
        - {name: mes, label: FECHA - MES, type: month, digits: 2}
        - {name: anio, label: FECHA - AÑO, type: year, digits: 2}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          INYECCION
      OPERADOR                GEN01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [TOTAL CONTRATOS]
      GEN01       00:00       24:00       45.5        DIS01
  - version: sv-21-e-2006
    header:
      flag: IDENTIFICACION
      fields:
        - {name: tipo_de_oferta, label: TIPO DE OFERTA, type: choice, choices: [inyección, retiro]}
        - {name: operador, label: OPERADOR, type: code}
        - {name: dia, label: FECHA - DIA, type: day, digits: 2}
        - {name: mes, label: FECHA - MES, type: month, digits: 2}
        - {name: anio, label: FECHA - AÑO, type: year, digits: 2}
    sample: |
      [IDENTIFICACION]
      TIPO DE OFERTA          INYECCION
      OPERADOR                GEN01
      FECHA - DIA             15
      FECHA - MES             03
      FECHA - ANO             06
      [TOTAL CONTRATOS]
      GEN01       00:00       24:00       45.5        DIS01
