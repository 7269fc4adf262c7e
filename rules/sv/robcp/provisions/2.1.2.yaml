schema: 1
id: sv/robcp/2.1.2
title: Deber de seguir las instrucciones de la UT
status: computed
lacks:
  - La Regulación Regional
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:48b1cb0d259fa269
    restatement: |
      La UT debe operar la transmisión con la seguridad y la calidad exigidas, siguiendo tanto este
      Reglamento como la Regulación Regional.

      Todo PM debe acatar cada instrucción de la UT. Solo lo excusan la fuerza mayor y el riesgo
      para la seguridad de instalaciones o de personas. La excusa tiene que estar debidamente
      justificada, y la UT la verifica.
variables:
  excusa_admisible: {meaning: Si un PM queda excusado de seguir una instrucción.}
  causa: {meaning: 'Lo que alega el PM: fuerza mayor, riesgo para instalaciones, riesgo para personas u otra.'}
  justificada: {meaning: Si el PM justificó debidamente la causa.}
  verificada: {meaning: Si la UT ya comprobó que la causa existió.}
examples:
  - name: Un riesgo para personas, justificado y verificado
    function: excusa_admisible
    given: {causa: riesgo para personas, justificada: sí, verificada: sí}
    expect: sí
  - name: Un riesgo para instalaciones también excusa
    function: excusa_admisible
    given: {causa: riesgo para instalaciones, justificada: sí, verificada: sí}
    expect: sí
  - name: La fuerza mayor también excusa
    function: excusa_admisible
    given: {causa: fuerza mayor, justificada: sí, verificada: sí}
    expect: sí
  - name: Falta la verificación de la UT
    function: excusa_admisible
    given: {causa: fuerza mayor, justificada: sí, verificada: no}
    expect: no
  - name: Falta la justificación del PM
    function: excusa_admisible
    given: {causa: fuerza mayor, justificada: no, verificada: sí}
    expect: no
  - name: Ninguna otra causa excusa, aunque se pruebe
    function: excusa_admisible
    given: {causa: otra, justificada: sí, verificada: sí}
    expect: no
