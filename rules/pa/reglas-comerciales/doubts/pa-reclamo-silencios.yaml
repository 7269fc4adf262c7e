schema: 1
id: pa-reclamo-silencios
title: Qué pasa cuando alguien deja vencer su plazo en un reclamo
provisions: [pa/reglas-comerciales/14.8.1.3]
question: >-
  Solo la propuesta da efecto a un silencio, el del Participante. Nada se dice del silencio del CND,
  de una disconformidad tardía ni, en la redacción anterior, de cuándo se da por fallido el acuerdo.
readings:
  - text: >-
      El retraso del CND se señala y no decide el reclamo. Una disconformidad tardía no lo reabre ni
      hace correr el plazo para elevarlo, aunque si el CND lo elevó se informa dónde está. En la redacción anterior, un rechazo que el
      Participante no ha aceptado queda por elevar, sin plazo.
    applied: true
  - text: El silencio del CND vale como aceptación, o como rechazo.
why: >-
  No se atribuye a un silencio un efecto que el numeral no le da.
