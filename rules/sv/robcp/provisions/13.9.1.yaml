schema: 1
id: sv/robcp/13.9.1
title: Publicación diaria de resultados
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:46d22671ab82fcf2
    restatement: |
      Todos los días, la UT debe ofrecer a cada PM, en su sitio web, lo que resultó en el MRS de la
      operación real de la víspera. Los resultados van intervalo por intervalo: la inyección de cada
      unidad o GGP y el retiro en cada nodo, con los datos que pide el Reglamento.

      Lo relativo a las Transacciones Regionales se ofrece a los PM cuando el EOR lo haya entregado.
variables:
  plazo_resultados_diarios: {meaning: Día en que se publican los resultados.}
  dia_de_operacion: {meaning: Día al que corresponden los resultados.}
examples:
  - name: Los resultados del lunes se publican el martes
    function: plazo_resultados_diarios
    given: {dia_de_operacion: 2026-03-16}
    expect: 2026-03-17
  - name: Se publica también en Jueves Santo
    function: plazo_resultados_diarios
    given: {dia_de_operacion: 2026-04-01}
    expect: 2026-04-02
