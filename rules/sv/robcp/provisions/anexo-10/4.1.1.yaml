schema: 1
id: sv/robcp/anexo-10/4.1.1
title: Quién dirige el restablecimiento tras un colapso total
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:0d741c05f9b081f9
    restatement: |
      Tras un colapso total, la UT dirige por los canales oficiales todas las maniobras de los PM que
      intervienen, hasta volver a la operación normal. Se coordina con el EOR cuando es posible y en lo
      que corresponda.

      Los PM deben obedecer sus instrucciones, salvo las que pongan en peligro a personas, equipos o
      instalaciones. En ese caso, el PM avisa de inmediato a la UT.
variables:
  deber_ante_instruccion_de_restablecimiento: {meaning: Qué debe hacer un PM ante una instrucción de restablecimiento.}
  riesgo: {meaning: 'Qué pone en riesgo la instrucción: personas, equipo, instalaciones o ninguno de ellos.'}
examples:
  - name: Una instrucción sin riesgo se obedece
    function: deber_ante_instruccion_de_restablecimiento
    given: {riesgo: ninguno}
    expect: {debe: obedecer}
  - name: El riesgo para personas exime, pero obliga a avisar
    function: deber_ante_instruccion_de_restablecimiento
    given: {riesgo: personas}
    expect: {debe: avisar de inmediato}
  - name: El riesgo para el equipo también exime
    function: deber_ante_instruccion_de_restablecimiento
    given: {riesgo: equipo}
    expect: {debe: avisar de inmediato}
  - name: Un perjuicio económico no es uno de los riesgos previstos
    function: deber_ante_instruccion_de_restablecimiento
    given: {riesgo: económico}
    refuses: riesgo
