schema: 1
id: sv/robcp/anexo-08/3.3.2
title: Racionamiento de cada MRS por separado
status: computed
cites: [sv/robcp/anexo-08/3.1.1]
lacks: [El método para fijar los precios de la URF]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:46443f631dd84d9c
    restatement: |
      Si el sistema se parte en varios MRS, cada zona se trata como un sistema aparte. Su porcentaje
      de racionamiento y sus precios de la URF salen solo de la generación disponible, la demanda
      nacional y los Retiros Regionales que quedan dentro de ella.
variables:
  racionamiento_por_mrs: {meaning: Racionamiento de cada MRS.}
  zonas: {meaning: 'Por cada MRS, su demanda inflexible, su potencia disponible y su reserva de emergencia.'}
examples:
  - name: El sobrante de una zona no alivia a la otra
    function: racionamiento_por_mrs
    given:
      zonas:
        occidente: {potencia_inflexible: 600 MW, potencia_maxima: 800 MW, reserva_emergencia: 4 %}
        oriente: {potencia_inflexible: 400 MW, potencia_maxima: 250 MW, reserva_emergencia: 4 %}
    expect:
      zonas:
        occidente: {potencia: 0 MW, porcentaje: 0 %}
        oriente: {potencia: 160 MW, porcentaje: 40 %}
    working: En oriente quedan 240 MW para 400. Juntas, las zonas tendrían 1008 MW para 1000 y no racionarían.
  - name: Una zona sin demanda inflexible no tiene porcentaje
    function: racionamiento_por_mrs
    given:
      zonas:
        norte: {potencia_inflexible: 0 MW, potencia_maxima: 80 MW, reserva_emergencia: 4 %}
    refuses: zonas[norte].potencia_inflexible
  - name: Hace falta al menos un MRS
    function: racionamiento_por_mrs
    given: {zonas: {}}
    refuses: zonas
