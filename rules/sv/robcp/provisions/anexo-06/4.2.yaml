schema: 1
id: sv/robcp/anexo-06/4.2
title: Horario diario del predespacho
status: computed
cites: [sv/robcp/10.1.6]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:22447229a5cb548a
    restatement: |
      La información del predespacho se intercambia todos los días con este horario, que aplica la UT:

      - Hasta las 08:00. Los PM entregan a la UT los datos hidrológicos: influjos, niveles iniciales previstos de los embalses y otros.
      - Hasta las 08:30. Los PM le entregan la disponibilidad de la red, los excedentes de autoproductores y cogeneradores, el precio declarado del combustible en planta, sus ofertas de retiro de oportunidad y sus bilaterales nacionales.
      - Hasta las 09:30. Los PM le declaran sus compromisos por contratos regionales, junto con las ofertas de flexibilidad y de pago máximo por CVT que los acompañan.
      - Hasta las 10:00. La UT remite al EOR esos compromisos y esas ofertas.
      - Hasta las 10:00. La UT carga en la Base de Datos Regional del EOR los cambios de la transmisión que afecten al MER al día siguiente: mantenimientos, programados o no; cambios de capacidad operativa de la RTR; y cambios de topología que alteren los intercambios por la red que modela el predespacho regional.
      - Hasta las 10:00. La UT comunica al EOR qué disponibilidad hay para servicios auxiliares.
      - Hasta las 10:30. El EOR entrega a la UT su verificación de los compromisos regionales, y la UT la publica en su sitio web para los PM.
      - Hasta las 11:15. Los PM envían a la UT los ajustes y aclaraciones que pidan las inconsistencias señaladas por el EOR.
      - Hasta las 11:30. La UT remite al EOR esos ajustes y aclaraciones.
      - Hasta las 12:00. La UT publica en su sitio web el predespacho nacional inicial, aún sin Transacciones Regionales, y las cantidades ofertables del numeral 10.1.6.
      - Hasta las 12:30. Los PM autorizados en el MER presentan a la UT sus ofertas de oportunidad para ese mercado.
      - Hasta las 13:00. La UT remite al EOR ese predespacho inicial y esas ofertas, y publica las ofertas en su sitio web para los PM.
      - Hasta las 14:00. La UT coteja lo que informó cada parte de las bilaterales nacionales y publica en su sitio web las que no coinciden.
      - Hasta las 14:30. Los PM entregan a la UT las correcciones. Lo que no se corrija a tiempo se rechaza, pero solo en las horas con discrepancia.
      - A partir de las 14:30. La UT suma al predespacho inicial las Transacciones Regionales que le comunicó el EOR.
      - Hasta las 14:30. El EOR comunica a la UT qué parte de los servicios auxiliares regionales toca al sistema nacional. La UT la reparte entre agentes e instalaciones del país, y avisa al EOR de cualquier restricción que merme su calidad o impida cumplirla.
      - Hasta las 16:15. La UT, coordinada con el EOR, ajusta los servicios auxiliares en lo necesario.
      - Hasta las 16:15. La UT, coordinada con el EOR, ajusta lo necesario para que el predespacho definitivo, ya con Transacciones Regionales, se pueda operar.
      - Hasta las 17:00. Si hubo que ajustar el predespacho regional, el EOR entrega a la UT el definitivo.
      - Antes de las 17:00. La UT publica en su sitio web, para los PM, qué transacciones nacionales se anularon.
      - Hasta las 18:00. La UT prepara y publica en su sitio web el predespacho nacional definitivo, factible y con las Transacciones Regionales.
variables:
  hito_a_tiempo: {meaning: Si un hito se cumplió a tiempo.}
  proximos_hitos: {meaning: Próximos hitos a partir de una hora.}
  horario_del_predespacho: {meaning: Los hitos de un día.}
  rechazo_por_discrepancias: {meaning: Qué horas de una transacción se rechazan por discrepancias.}
  dia: {meaning: 'Día del intercambio, que es la víspera del día de operación.'}
  momento: {meaning: 'Fecha y hora. Sin zona horaria, es la de El Salvador.'}
  actor: {meaning: 'PM, UT o EOR. Si se omite, cualquiera.'}
  hito: {meaning: La entrada del horario por la que se pregunta.}
  vendedor: {meaning: 'Energía que informó el vendedor para cada hora, bajo su hora de inicio.'}
  comprador: {meaning: 'Energía que informó el comprador para cada hora, bajo su hora de inicio.'}
  correcciones: {meaning: 'Cada corrección: qué parte la envía, para qué hora, con qué energía y cuándo se recibió.'}
examples:
  - name: A las 09:00 lo próximo son los compromisos regionales
    function: proximos_hitos
    given: {momento: 2026-03-16 09:00}
    expect: {cuando: 2026-03-16 09:30, eventos: [{clave: compromisos_regionales, actor: PM}]}
  - name: A las 17:00 en punto sigue abierto el «hasta» y no el «antes de»
    function: proximos_hitos
    given: {momento: 2026-03-16 17:00}
    expect: {cuando: 2026-03-16 17:00, eventos: [{clave: predespacho_regional}]}
  - name: A las 14:30 coinciden tres entradas
    function: proximos_hitos
    given: {momento: 2026-03-16 14:30}
    expect:
      eventos: [{clave: correccion_de_discrepancias}, {clave: incorporacion_regional}, {clave: auxiliares_regionales}]
  - name: Pasadas las 14:30, a un PM ya no le toca nada hasta mañana
    function: proximos_hitos
    given: {momento: 2026-03-14 14:31, actor: PM}
    expect: {cuando: 2026-03-15 08:00, eventos: [{clave: pronostico_de_caudales}, {clave: informacion_hidrologica}]}
    working: El horario rige también el domingo 15.
  - name: La UT también tiene parte en lo que entrega el EOR
    function: proximos_hitos
    given: {momento: 2026-03-16 10:01, actor: UT}
    expect: {cuando: 2026-03-16 10:30, eventos: [{clave: verificacion_de_compromisos, actor: EOR}]}
  - name: Una hora universal se pasa a la de El Salvador
    function: proximos_hitos
    given: {momento: 2026-03-17T00:00Z}
    expect: {cuando: 2026-03-16 18:00, eventos: [{clave: predespacho_definitivo}]}
    working: El Salvador va seis horas por detrás.
  - name: «Hasta» admite la hora en punto
    function: hito_a_tiempo
    given: {hito: ofertas_al_mer, dia: 2026-03-16, momento: 2026-03-16 12:30}
    expect: {cumple: sí, hora_fijada: 2026-03-16 12:30, actor: PM, provision: sv/robcp/anexo-06/4.2}
  - name: Un segundo después es tarde
    function: hito_a_tiempo
    given: {hito: ofertas_al_mer, dia: 2026-03-16, momento: 2026-03-16 12:30:01}
    expect: no
  - name: La mañana siguiente también es tarde
    function: hito_a_tiempo
    given: {hito: ofertas_al_mer, dia: 2026-03-16, momento: 2026-03-17 07:00}
    expect: no
  - name: Las 18:29 universales son las 12:29 locales
    function: hito_a_tiempo
    given: {hito: ofertas_al_mer, dia: 2026-03-16, momento: 2026-03-16T18:29Z}
    expect: sí
  - name: «Antes de» no admite la hora en punto
    function: hito_a_tiempo
    given: {hito: transacciones_anuladas, dia: 2026-03-16, momento: 2026-03-16 17:00}
    expect: no
  - name: «Antes de» admite un segundo antes
    function: hito_a_tiempo
    given: {hito: transacciones_anuladas, dia: 2026-03-16, momento: 2026-03-16 16:59:59}
    expect: sí
  - name: «A partir de» admite la hora en punto
    function: hito_a_tiempo
    given: {hito: incorporacion_regional, dia: 2026-03-16, momento: 2026-03-16 14:30}
    expect: sí
  - name: «A partir de» admite cualquier hora posterior
    function: hito_a_tiempo
    given: {hito: incorporacion_regional, dia: 2026-03-16, momento: 2026-03-16 15:00}
    expect: sí
  - name: «A partir de» no admite un segundo antes
    function: hito_a_tiempo
    given: {hito: incorporacion_regional, dia: 2026-03-16, momento: 2026-03-16 14:29:59}
    expect: no
  - name: Se rechaza solo la hora que no se corrigió a tiempo
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {'07:00': 10 MWh, '08:00': 12 MWh, '09:00': 15 MWh}
      comprador: {'07:00': 10000 kWh, '08:00': 11 MWh, '09:00': 14 MWh}
      correcciones:
        - {parte: comprador, hora: '08:00', energia: 12 MWh, recibida: 2026-03-16 14:30}
        - {parte: comprador, hora: '09:00', energia: 15 MWh, recibida: 2026-03-16 14:31}
    expect: {aceptadas: {'07:00': 10 MWh, '08:00': 12 MWh}, rechazadas: ['09:00']}
  - name: Una hora que informa una sola parte es una discrepancia
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {'07:00': 0 MWh, '08:00': 0 MWh}
      comprador: {'07:00': 0 MWh, '09:00': 5 MWh}
    expect: {aceptadas: {'07:00': 0 MWh}, rechazadas: ['08:00', '09:00']}
  - name: Vale la última corrección recibida a tiempo
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {}
      comprador: {'07:00': 11 MWh}
      correcciones:
        - {parte: vendedor, hora: '07:00', energia: 11 MWh, recibida: 2026-03-16T20:20Z}
        - {parte: vendedor, hora: '07:00', energia: 13 MWh, recibida: 2026-03-16 14:10}
    expect: {aceptadas: {'07:00': 11 MWh}, rechazadas: []}
    working: Las 20:20 universales son las 14:20 locales.
  - name: No se corrige una hora en que las partes coinciden
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {'07:00': 10 MWh}
      comprador: {'07:00': 10 MWh}
      correcciones: [{parte: vendedor, hora: '07:00', energia: 9 MWh, recibida: 2026-03-16 14:10}]
    refuses: correcciones
  - name: Dos correcciones simultáneas no pueden contradecirse
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {'07:00': 10 MWh}
      comprador: {'07:00': 11 MWh}
      correcciones:
        - {parte: vendedor, hora: '07:00', energia: 11 MWh, recibida: 2026-03-16 14:10}
        - {parte: vendedor, hora: '07:00', energia: 12 MWh, recibida: 2026-03-16 14:10}
    refuses: correcciones
  - name: Dos correcciones son simultáneas aunque vengan en zonas distintas
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {'07:00': 10 MWh}
      comprador: {'07:00': 11 MWh}
      correcciones:
        - {parte: vendedor, hora: '07:00', energia: 12 MWh, recibida: 2026-03-16 14:10}
        - {parte: vendedor, hora: '07:00', energia: 11 MWh, recibida: 2026-03-16T20:10Z}
    refuses: correcciones
  - name: Una corrección repetida no se contradice
    function: rechazo_por_discrepancias
    given:
      dia: 2026-03-16
      vendedor: {'07:00': 10 MWh}
      comprador: {'07:00': 11 MWh}
      correcciones:
        - {parte: vendedor, hora: '07:00', energia: 11 MWh, recibida: 2026-03-16 14:10}
        - {parte: vendedor, hora: '07:00', energia: 11000 kWh, recibida: 2026-03-16 14:10}
    expect: {aceptadas: {'07:00': 11 MWh}, rechazadas: []}
  - name: Las horas empiezan en punto
    function: rechazo_por_discrepancias
    given: {dia: 2026-03-16, vendedor: {'07:00': 10 MWh}, comprador: {'07:30': 10 MWh}}
    refuses: comprador
  - name: Sin horas no hay transacción
    function: rechazo_por_discrepancias
    given: {dia: 2026-03-16, vendedor: {}, comprador: {}}
    refuses: vendedor
  - name: El horario entero, con las dos entradas de los anexos 04 y 18
    function: horario_del_predespacho
    given: {dia: 2026-03-16}
    expect:
      eventos:
        - {clave: pronostico_de_caudales, limite: antes de, cuando: 2026-03-16 08:00, actor: PM, diario: sí}
        - {clave: informacion_hidrologica, limite: hasta, cuando: 2026-03-16 08:00, actor: PM}
        - {clave: precio_del_combustible, limite: antes de, cuando: 2026-03-16 08:30, actor: PM}
        - {clave: informacion_nacional, limite: hasta, cuando: 2026-03-16 08:30, actor: PM}
        - {clave: compromisos_regionales, limite: hasta, cuando: 2026-03-16 09:30, actor: PM}
        - {clave: compromisos_al_eor, limite: hasta, cuando: 2026-03-16 10:00, actor: UT}
        - {clave: estado_de_la_red, limite: hasta, cuando: 2026-03-16 10:00, actor: UT}
        - {clave: disponibilidad_de_auxiliares, limite: hasta, cuando: 2026-03-16 10:00, actor: UT}
        - {clave: verificacion_de_compromisos, limite: hasta, cuando: 2026-03-16 10:30, actor: EOR, otros_actores: [UT]}
        - {clave: aclaraciones, limite: hasta, cuando: 2026-03-16 11:15, actor: PM}
        - {clave: aclaraciones_al_eor, limite: hasta, cuando: 2026-03-16 11:30, actor: UT}
        - {clave: predespacho_inicial, limite: hasta, cuando: 2026-03-16 12:00, actor: UT}
        - {clave: ofertas_al_mer, limite: hasta, cuando: 2026-03-16 12:30, actor: PM}
        - {clave: predespacho_al_eor, limite: hasta, cuando: 2026-03-16 13:00, actor: UT}
        - {clave: aviso_de_discrepancias, limite: hasta, cuando: 2026-03-16 14:00, actor: UT}
        - {clave: correccion_de_discrepancias, limite: hasta, cuando: 2026-03-16 14:30, actor: PM}
        - {clave: incorporacion_regional, limite: a partir de, cuando: 2026-03-16 14:30, actor: UT}
        - {clave: auxiliares_regionales, limite: hasta, cuando: 2026-03-16 14:30, actor: EOR, otros_actores: [UT]}
        - {clave: ajuste_de_auxiliares, limite: hasta, cuando: 2026-03-16 16:15, actor: UT, otros_actores: [EOR]}
        - {clave: ajuste_del_predespacho, limite: hasta, cuando: 2026-03-16 16:15, actor: UT, otros_actores: [EOR]}
        - {clave: predespacho_regional, limite: hasta, cuando: 2026-03-16 17:00, actor: EOR}
        - {clave: transacciones_anuladas, limite: antes de, cuando: 2026-03-16 17:00, actor: UT}
        - {clave: predespacho_definitivo, limite: hasta, cuando: 2026-03-16 18:00, actor: UT}
