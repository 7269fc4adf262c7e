schema: 1
id: confirmacion-retiro
title: Confirmación de comercialización de retiro por el distribuidor
provision: sv/rostmm/anexo-transacciones/3.5/a
opens_with: {form: encabezado, values: {tipo_de_oferta: retiro}, optional: true}
versions:
  - version: before:sv-21-e-2006
    sections:
      - name: confirmaciones
        title: Comercialización de retiro
        key: [nodo_retiro, comercializador]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: nodo_retiro, label: Nodo de retiro, start: 1, type: code}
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
        title: Confirmación de retiro
        key: [equipo_retira, nodo_retiro]
        hours: [hora_inicial, hora_final]
        fields:
          - {name: equipo_retira, label: Equipo que retira, start: 1, type: code}
          - {name: hora_inicial, label: Hora inicial, start: 13, type: time}
          - {name: hora_final, label: Hora final, start: 25, type: time}
          - {name: maxima_confirmacion, label: Máxima confirmación, start: 37, type: real, significant: 4, unit: MW}
          - {name: nodo_retiro, label: Nodo de retiro, start: 49, type: code, printed_as_number: true}
    sample: |
      TRAFO1      00:00       18:00       7.5         1101
      TRAFO1      18:00       24:00       9           1101
