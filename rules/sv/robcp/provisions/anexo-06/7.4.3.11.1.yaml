schema: 1
id: sv/robcp/anexo-06/7.4.3.11.1
title: Tope de la demanda flexible casada que se oferta
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:53d62165f4828939
    restatement: |
      Sumados, los bloques de la oferta pueden llegar como mucho a la demanda flexible que casó el
      predespacho nacional inicial.
variables:
  demanda_dentro_de_lo_casado: {meaning: Si los bloques caben en la demanda flexible casada.}
  energias: {unit: MWh, meaning: Energía de cada bloque de la oferta.}
  demanda_casada: {unit: MWh, meaning: Demanda flexible que casó el predespacho nacional inicial en ese punto y hora.}
examples:
  - name: Los bloques caben en el tope
    function: demanda_dentro_de_lo_casado
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], demanda_casada: 25 MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
    working: Suman 19.5 MWh.
  - name: Igualar el tope está permitido
    function: demanda_dentro_de_lo_casado
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], demanda_casada: 19.5 MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Una centésima de más lo incumple
    function: demanda_dentro_de_lo_casado
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], demanda_casada: 19.49 MWh}
    expect: {cumple: no, faltas: [{bloque: 3}], avisos: []}
  - name: La falta se señala donde la suma pasa del tope
    function: demanda_dentro_de_lo_casado
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], demanda_casada: 10 MWh}
    expect: {cumple: no, faltas: [{bloque: 2}], avisos: []}
    working: El primer bloque agota los 10 MWh y el segundo los rebasa.
  - name: Con tope cero no cabe ningún bloque
    function: demanda_dentro_de_lo_casado
    given: {energias: [0.01 MWh], demanda_casada: 0 MWh}
    expect: {cumple: no, faltas: [{bloque: 1}], avisos: []}
  - name: Una energía negativa no compensa a las demás
    function: demanda_dentro_de_lo_casado
    given: {energias: [15 MWh, -5 MWh], demanda_casada: 10 MWh}
    refuses: energias
  - name: El tope no puede ser negativo
    function: demanda_dentro_de_lo_casado
    given: {energias: [5 MWh], demanda_casada: -1 MWh}
    refuses: demanda_casada
