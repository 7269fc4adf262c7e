schema: 1
id: confirmacion-inyeccion
title: Confirmación de comercialización de inyección por el distribuidor
provision: sv/rostmm/anexo-transacciones/3.5/b
opens_with: {form: encabezado, values: {tipo_de_oferta: inyección}, optional: true}
versions:
  - version: before:sv-21-e-2006
    sections:
      - name: confirmaciones
        title: Comercialización de inyección
        key: [nodo_inyeccion, comercializador]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: nodo_inyeccion, label: Nodo de inyección, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: potencia_minima, label: Potencia mínima inflexible, start: 37, type: real, significant: 4, unit: MW}
          - {name: comercializador, label: Código del comercializador, start: 109, type: code}
        blocks:
          stride: 12
          most: 5
          fields:
            - {name: potencia, label: Potencia, start: 49, type: real, significant: 4, unit: MW}
    sample: |
      1101        00:00       18:00       4           2.5         1                                               COM01
      1101        18:00       24:00       6           3                                                           COM01
  - version: sv-21-e-2006
    sections:
      - name: confirmaciones
        title: Confirmación de inyección
        key: [equipo_inyecta, nodo_inyeccion]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: equipo_inyecta, label: Equipo o GGP que inyecta, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: maxima_confirmacion, label: Máxima confirmación, start: 37, type: real, significant: 4, unit: MW}
          - {name: nodo_inyeccion, label: Nodo de inyección, start: 49, type: code, printed_as_number: true}
    sample: |
      TERM1       00:00       18:00       7.5         1101
      TERM1       18:00       24:00       9           1101
