schema: 1
id: sv/robcp/anexo-06/7.4.3.10.1
title: Tope de la generación no requerida que se oferta
status: computed
cites: [sv/robcp/10.1.6]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:e66f5d7109bd5a33
    restatement: |
      Sumados, los bloques de una oferta de generación no requerida pueden llegar como mucho a lo
      que el numeral 10.1.6 permite ofertar.
variables:
  generacion_dentro_de_lo_ofertable: {meaning: Si los bloques caben en la cantidad ofertable.}
  energias: {unit: MWh, meaning: Energía de cada bloque de la oferta.}
  cantidad_ofertable: {unit: MWh, meaning: Lo que el numeral 10.1.6 permite ofertar en ese punto y hora. Es un dato de entrada.}
examples:
  - name: Los bloques caben en el tope
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], cantidad_ofertable: 25 MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
    working: Suman 19.5 MWh.
  - name: Igualar el tope está permitido
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], cantidad_ofertable: 19.5 MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Una centésima de más lo incumple
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], cantidad_ofertable: 19.49 MWh}
    expect: {cumple: no, faltas: [{bloque: 3}], avisos: []}
  - name: La falta se señala donde la suma pasa del tope
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [10 MWh, 5.5 MWh, 4 MWh], cantidad_ofertable: 10 MWh}
    expect: {cumple: no, faltas: [{bloque: 2}], avisos: []}
    working: El primer bloque agota los 10 MWh y el segundo los rebasa.
  - name: Con tope cero no cabe ningún bloque
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [0.01 MWh], cantidad_ofertable: 0 MWh}
    expect: {cumple: no, faltas: [{bloque: 1}], avisos: []}
  - name: Una energía negativa no compensa a las demás
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [15 MWh, -5 MWh], cantidad_ofertable: 10 MWh}
    refuses: energias
  - name: El tope no puede ser negativo
    function: generacion_dentro_de_lo_ofertable
    given: {energias: [5 MWh], cantidad_ofertable: -1 MWh}
    refuses: cantidad_ofertable
