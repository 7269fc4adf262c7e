schema: 1
id: pa-etesa
title: Si ETESA es un Participante, y si es la Empresa de Transmisión
provisions:
  - pa/reglas-comerciales/14.10.1.1
  - pa/reglas-comerciales/14.10.1.13
question: >-
  La propuesta añade a ETESA entre los obligados al pago y exige la garantía a la Empresa de
  Transmisión. No dice que sean la misma, ni que ETESA no fuera ya un Participante.
readings:
  - text: >-
      Son la misma empresa, y no es un Participante: la redacción anterior de este numeral no la
      obliga. Eso no excluye que deba pagar por otra norma.
    applied: true
  - text: >-
      ETESA ya estaba obligada como Participante, y la propuesta solo lo aclara.
why: >-
  El numeral nuevo la nombra aparte de los Participantes, y la exposición de motivos también
  contrapone el transportista a ellos.
