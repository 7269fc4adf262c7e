schema: 1
id: sv/robcp/anexo-10/3.1
title: Banda de tolerancia de ±2 MW
status: computed
cites: [sv/robcp/11.1.5]
lacks: [La banda de tolerancia de la Regulación Regional]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:e9eaec4f61734286
    restatement: |
      Un punto de conexión cumple su programa de inyección o de retiro mientras no se aparte más de
      2 MW, hacia arriba o hacia abajo, de la potencia que le despachó la UT. La banda es la misma en
      operación normal y bajo racionamiento forzado.

      En los nodos sujetos a los criterios de medición de la Regulación Regional, si esta fija otra
      banda, rige la más exigente. Queda a salvo el numeral 11.1.5.
variables:
  dentro_de_banda: {meaning: Si la potencia real queda dentro de la banda.}
  desviacion_del_programa: {symbol: '\Delta P', unit: MW, meaning: Potencia real menos potencia despachada.}
  banda_en_nodo_regional: {symbol: B, unit: MW, meaning: Banda que rige a cada lado en un nodo sujeto a la Regulación Regional.}
  potencia_real: {symbol: 'P_{\text{real}}', unit: MW, meaning: Potencia inyectada o retirada en el punto de conexión.}
  potencia_despachada: {symbol: 'P_{\text{despachada}}', unit: MW, meaning: Potencia que instruyó la UT.}
  banda_regional: {symbol: 'B_{\text{regional}}', unit: MW, meaning: 'Banda de la Regulación Regional, a cada lado. Es un dato de entrada.'}
  nodo_regional: {meaning: Si el nodo está sujeto a los criterios de medición regionales.}
examples:
  - name: Dos megavatios de más todavía cumplen
    function: dentro_de_banda
    given: {potencia_real: 52 MW, potencia_despachada: 50 MW, nodo_regional: no}
    expect: {cumple: sí, desviacion: 2 MW, banda: 2 MW}
  - name: Un kilovatio por encima de la banda incumple
    function: dentro_de_banda
    given: {potencia_real: 52001 kW, potencia_despachada: 50 MW, nodo_regional: no}
    expect: no
  - name: Dos megavatios de menos cumplen
    function: dentro_de_banda
    given: {potencia_real: 48 MW, potencia_despachada: 50 MW, nodo_regional: no}
    expect: {cumple: sí, desviacion: -2 MW}
  - name: Un kilovatio por debajo de la banda incumple
    function: dentro_de_banda
    given: {potencia_real: 47999 kW, potencia_despachada: 50 MW, nodo_regional: no}
    expect: no
  - name: Rige una banda regional más estrecha
    function: dentro_de_banda
    given: {potencia_real: 51.8 MW, potencia_despachada: 50 MW, nodo_regional: sí, banda_regional: 1.5 MW}
    expect: {cumple: no, banda: 1.5 MW}
  - name: En un nodo regional hace falta su banda
    function: dentro_de_banda
    given: {potencia_real: 51 MW, potencia_despachada: 50 MW, nodo_regional: sí}
    refuses: banda_regional
  - name: Fuera de un nodo regional no cabe una banda regional
    function: dentro_de_banda
    given: {potencia_real: 51 MW, potencia_despachada: 50 MW, nodo_regional: no, banda_regional: 1 MW}
    refuses: banda_regional
  - name: Tres megavatios por debajo
    function: desviacion_del_programa
    given: {potencia_real: 47 MW, potencia_despachada: 50 MW}
    expect: -3 MW
  - name: La banda regional es más estrecha
    function: banda_en_nodo_regional
    given: {banda_regional: 1.5 MW}
    expect: 1.5 MW
  - name: Una banda regional más ancha no relaja la nacional
    function: banda_en_nodo_regional
    given: {banda_regional: 4 MW}
    expect: 2 MW
