schema: 1
id: pa/reglas-comerciales/14.10.1.1
title: Quién está obligado a pagar
status: computed
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:920b7fa97c497d1c
    restatement: Cada Participante queda obligado a pagar, en los plazos y del modo que se fijen.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:dfde94a508d6088f
    restatement: Cada Participante, y también ETESA, queda obligado a pagar, en los plazos y del modo que se fijen.
variables:
  obligado_al_pago: {meaning: Si alguien queda obligado al pago.}
  sujeto: {meaning: Un Participante o ETESA.}
examples:
  - name: ETESA pasa a estar obligada
    function: obligado_al_pago
    given: {sujeto: ETESA}
    by_version: {before:pa-11450-2017: no, pa-11450-2017: sí}
  - name: Un Participante ya lo estaba
    function: obligado_al_pago
    given: {sujeto: Participante}
    by_version: {before:pa-11450-2017: sí, pa-11450-2017: sí}
