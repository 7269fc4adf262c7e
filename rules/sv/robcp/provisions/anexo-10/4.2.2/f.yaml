schema: 1
id: sv/robcp/anexo-10/4.2.2/f
title: Restablecimiento de la RTR
status: computed
lacks: [El encabezado y los demás literales del numeral 4.2.2 del Anexo 10]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:1e546ec9f958b9f4
    restatement: |
      La vuelta al servicio de las líneas y elementos de la RTR que hayan salido se coordina con el EOR.
      Deben estar libres de falla, y el sistema vecino debe dar su aval.
variables:
  procede_restablecer_elemento_rtr: {meaning: Si procede coordinar el restablecimiento con el EOR.}
  fuera_de_servicio: {meaning: Si la línea o el elemento de la RTR está fuera de servicio.}
  libre_de_falla: {meaning: Si está libre de falla.}
  aval_del_vecino: {meaning: Si el sistema vecino dio su aval.}
examples:
  - name: Una línea sana, fuera de servicio y con el aval
    function: procede_restablecer_elemento_rtr
    given: {fuera_de_servicio: sí, libre_de_falla: sí, aval_del_vecino: sí}
    expect: sí
  - name: Falta el aval del sistema vecino
    function: procede_restablecer_elemento_rtr
    given: {fuera_de_servicio: sí, libre_de_falla: sí, aval_del_vecino: no}
    expect: {cumple: no, motivo: 'No procede: falta el aval del sistema vecino.'}
  - name: La falla no se ha despejado
    function: procede_restablecer_elemento_rtr
    given: {fuera_de_servicio: sí, libre_de_falla: no, aval_del_vecino: sí}
    expect: no
  - name: La línea nunca salió de servicio
    function: procede_restablecer_elemento_rtr
    given: {fuera_de_servicio: no, libre_de_falla: sí, aval_del_vecino: sí}
    expect: no
