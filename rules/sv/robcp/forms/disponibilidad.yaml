schema: 1
id: disponibilidad
title: Disponibilidad prevista de autoproductores y cogeneradores
provision: sv/robcp/anexo-06/7.2.3.1
versions:
  - version: sv-anexo-i
    sections:
      - name: disponibilidad
        title: Disponibilidad por semana
        flag: DISPONIBILIDAD PREVISTA DE AUTOPRODUCTORES Y COGENERADORES
        key: [unidad, anio, semana]
        fields:
          - {name: unidad, label: Unidad o GGP, start: 1, type: code}
          - {name: anio, label: Año, start: 13, type: year, digits: 4}
          - {name: semana, label: Semana, start: 25, type: week, digits: 2}
          - {name: disponibilidad, label: Disponibilidad proyectada, start: 37, type: real, decimals: 2, unit: MW}
    sample: |
      [DISPONIBILIDAD PREVISTA DE AUTOPRODUCTORES Y COGENERADORES]
      INGENIO1    2026        01          32.50
      INGENIO1    2026        02          30.00
