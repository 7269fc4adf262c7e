schema: 1
id: horario-responsables
title: De quién es el plazo cuando la UT «recibe»
provisions: [sv/robcp/anexo-06/4.2]
question: >-
  Varias entradas dicen hasta cuándo recibe algo la UT, y dos de ellas le encargan además publicarlo o repartirlo.
readings:
  - text: >-
      El plazo es de quien envía, sea un PM o el EOR. Si la UT debe hacer algo más, figura como segundo
      responsable a la misma hora. El EOR figura así en los ajustes que se coordinan con él.
    applied: true
  - text: Todos los plazos son de la UT, que es quien aplica el horario.
why: >-
  Solo quien envía puede llegar tarde. El numeral no da otra hora para lo que la UT hace después.
