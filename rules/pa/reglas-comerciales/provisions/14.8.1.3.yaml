schema: 1
id: pa/reglas-comerciales/14.8.1.3
title: Trámite y plazos de un reclamo
status: computed
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:466c8689a98fc15f
    restatement: |
      El CND tiene 15 días como máximo para analizar un reclamo, y hace los ajustes que procedan.

      Si no llega a un acuerdo con el Participante, el CND eleva el reclamo a la ASEP. Adjunta lo que
      presentó el Participante y el motivo del rechazo.

      La ASEP decide en última instancia y se lo comunica al CND, que lo refleja en las transacciones
      comerciales.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:12f4906dac306bcb
    restatement: |
      El CND tiene 15 días como máximo para analizar un reclamo. Si lo acepta, hace los ajustes que
      procedan; si no, comunica el rechazo y lo justifica.

      El Participante tiene 15 días para comunicar al CND su disconformidad, con sus fundamentos. Si
      deja pasar el plazo sin observaciones, el rechazo se tiene por aceptado.

      Notificada la disconformidad, el CND eleva el reclamo a la ASEP en 5 días hábiles como máximo.
      Adjunta todo lo que presentó el Participante, el motivo del rechazo, la disconformidad con sus
      sustentos y su propio análisis final en apoyo del rechazo.

      La ASEP decide en última instancia y se lo comunica al CND, que lo refleja en las transacciones
      comerciales.
variables:
  estado_del_reclamo: {meaning: Estado de un reclamo en un día dado.}
  plazo_elevacion_reclamo: {meaning: Último día para elevar el reclamo a la ASEP.}
  plazo_disconformidad: {meaning: Último día para objetar un rechazo.}
  plazo_analisis_reclamo: {meaning: Último día para analizar un reclamo.}
  etapas_del_reclamo: {meaning: Etapas de un reclamo.}
  dia: {meaning: Día por el que se pregunta. Lo ocurrido después no cuenta.}
  presentado: {meaning: Día en que el CND recibió el reclamo.}
  aceptado: {meaning: 'Día en que el CND lo aceptó, si lo hizo.'}
  rechazado: {meaning: 'Día en que el CND comunicó el rechazo, si lo hizo.'}
  conformidad: {meaning: 'Día en que el Participante aceptó expresamente el rechazo, si lo hizo.'}
  disconformidad: {meaning: Día en que el Participante notificó su disconformidad. Solo existe en la propuesta.}
  elevado: {meaning: Día en que el CND elevó el reclamo a la ASEP.}
  resuelto: {meaning: Día en que la ASEP decidió.}
  calendario: {meaning: 'Días hábiles de Panamá, con los que se añadan o se quiten.'}
examples:
  - name: El Participante calla 16 días tras el rechazo
    function: estado_del_reclamo
    given: {dia: 2026-03-26, presentado: 2026-03-02, rechazado: 2026-03-10}
    by_version:
      before:pa-11450-2017: {estado: por elevar, responsable: CND, vence: null}
      pa-11450-2017: {estado: rechazo aceptado tácitamente, responsable: null, vence: null}
    working: Los 15 días desde el 10 de marzo terminan el 25.
  - name: El día 15 todavía puede objetar
    function: estado_del_reclamo
    given: {dia: 2026-03-25, presentado: 2026-03-02, rechazado: 2026-03-10}
    by_version:
      before:pa-11450-2017: {estado: por elevar, responsable: CND, vence: null, fuera_de_plazo: []}
      pa-11450-2017: {estado: rechazado, responsable: Participante, vence: 2026-03-25, fuera_de_plazo: []}
  - name: El último día del análisis
    function: estado_del_reclamo
    given: {dia: 2026-03-17, presentado: 2026-03-02}
    by_version:
      before:pa-11450-2017: {estado: en análisis, responsable: CND, vence: 2026-03-17, fuera_de_plazo: []}
      pa-11450-2017: {estado: en análisis, responsable: CND, vence: 2026-03-17, fuera_de_plazo: []}
  - name: El silencio del CND no decide el reclamo
    function: estado_del_reclamo
    given: {dia: 2026-03-18, presentado: 2026-03-02}
    by_version:
      before:pa-11450-2017: {estado: en análisis, fuera_de_plazo: [análisis]}
      pa-11450-2017: {estado: en análisis, fuera_de_plazo: [análisis]}
  - name: Aceptado a tiempo, visto meses después
    function: estado_del_reclamo
    given: {dia: 2026-06-01, presentado: 2026-03-02, aceptado: 2026-03-17}
    by_version:
      before:pa-11450-2017: {estado: aceptado, responsable: null, fuera_de_plazo: []}
      pa-11450-2017: {estado: aceptado, responsable: null, fuera_de_plazo: []}
  - name: Presentado y aceptado el mismo día
    function: estado_del_reclamo
    given: {dia: 2026-03-02, presentado: 2026-03-02, aceptado: 2026-03-02}
    expect: {estado: aceptado}
  - name: Lo que ocurre después del día consultado no cuenta
    function: estado_del_reclamo
    given: {dia: 2026-03-09, presentado: 2026-03-02, rechazado: 2026-03-10}
    expect: {estado: en análisis}
  - name: El Participante se conforma con un rechazo tardío
    function: estado_del_reclamo
    given: {dia: 2026-05-01, presentado: 2026-03-02, rechazado: 2026-03-18, conformidad: 2026-03-20}
    by_version:
      before:pa-11450-2017: {estado: rechazo aceptado, fuera_de_plazo: [análisis]}
      pa-11450-2017: {estado: rechazo aceptado, fuera_de_plazo: [análisis]}
  - name: Tras una disconformidad en el último día, la elevación gana un plazo
    function: estado_del_reclamo
    given: {dia: 2026-04-01, presentado: 2026-03-02, rechazado: 2026-03-10, disconformidad: 2026-03-25}
    by_version:
      before:pa-11450-2017: {estado: por elevar, vence: null, fuera_de_plazo: []}
      pa-11450-2017: {estado: por elevar, vence: 2026-04-01, fuera_de_plazo: []}
    working: Cuentan el 26, el 27, el 30 y el 31 de marzo, y el 1 de abril.
  - name: Elevado al sexto día hábil
    function: estado_del_reclamo
    given: {dia: 2026-04-02, presentado: 2026-03-02, rechazado: 2026-03-10, disconformidad: 2026-03-25, elevado: 2026-04-02}
    by_version:
      before:pa-11450-2017: {estado: en la ASEP, responsable: ASEP, vence: null, fuera_de_plazo: []}
      pa-11450-2017: {estado: en la ASEP, responsable: ASEP, vence: null, fuera_de_plazo: [elevación]}
  - name: La ASEP ya decidió
    function: estado_del_reclamo
    given: {dia: 2026-06-01, presentado: 2026-03-02, rechazado: 2026-03-10, disconformidad: 2026-03-12, elevado: 2026-03-16, resuelto: 2026-05-04}
    by_version:
      before:pa-11450-2017: {estado: resuelto, responsable: null, fuera_de_plazo: []}
      pa-11450-2017: {estado: resuelto, responsable: null, fuera_de_plazo: []}
  - name: Una disconformidad tardía no reabre el reclamo
    function: estado_del_reclamo
    version: pa-11450-2017
    given: {dia: 2026-05-04, presentado: 2026-03-02, rechazado: 2026-03-10, disconformidad: 2026-03-26}
    expect: {estado: rechazo aceptado tácitamente, fuera_de_plazo: [disconformidad]}
  - name: Una disconformidad tardía no pone plazo al CND, y si este eleva el reclamo se informa dónde está
    function: estado_del_reclamo
    version: pa-11450-2017
    given: {dia: 2026-05-04, presentado: 2026-03-02, rechazado: 2026-03-10, disconformidad: 2026-03-26, elevado: 2026-04-20}
    expect: {estado: en la ASEP, fuera_de_plazo: [disconformidad]}
  - name: Un día inhábil añadido alarga la elevación
    function: estado_del_reclamo
    version: pa-11450-2017
    given: {dia: 2026-04-02, presentado: 2026-03-02, rechazado: 2026-03-10, disconformidad: 2026-03-25, calendario: {days_off: [2026-03-30]}}
    expect: {estado: por elevar, vence: 2026-04-02, fuera_de_plazo: []}
  - name: No puede estar aceptado y rechazado
    function: estado_del_reclamo
    given: {dia: 2026-04-01, presentado: 2026-03-02, aceptado: 2026-03-09, rechazado: 2026-03-10}
    refuses: rechazado
  - name: No se rechaza antes de presentarse
    function: estado_del_reclamo
    given: {dia: 2026-04-01, presentado: 2026-03-02, rechazado: 2026-03-01}
    refuses: rechazado
  - name: En la propuesta no se eleva sin disconformidad
    function: estado_del_reclamo
    version: pa-11450-2017
    given: {dia: 2026-04-01, presentado: 2026-03-02, rechazado: 2026-03-10, elevado: 2026-03-12}
    refuses: disconformidad
  - name: Antes de presentarse no tiene estado
    function: estado_del_reclamo
    given: {dia: 2026-03-01, presentado: 2026-03-02}
    refuses: dia
  - name: El plazo del análisis no cambia
    function: plazo_analisis_reclamo
    given: {presentado: 2026-03-06}
    by_version: {before:pa-11450-2017: 2026-03-21, pa-11450-2017: 2026-03-21}
    working: 6 + 15 = 21. Es sábado, y no se traslada.
  - name: El plazo para objetar es nuevo
    function: plazo_disconformidad
    given: {rechazado: 2026-03-10}
    by_version:
      before:pa-11450-2017: {refuses: version}
      pa-11450-2017: 2026-03-25
  - name: El plazo para elevar es nuevo, y salta el Viernes Santo
    function: plazo_elevacion_reclamo
    given: {disconformidad: 2026-03-30}
    by_version:
      before:pa-11450-2017: {refuses: version}
      pa-11450-2017: 2026-04-07
    working: Cuentan el 31 de marzo y el 1, el 2, el 6 y el 7 de abril.
  - name: El trámite gana una etapa y dos plazos
    function: etapas_del_reclamo
    by_version:
      before:pa-11450-2017:
        etapas:
          - {nombre: análisis, actor: CND, plazo: {dias: 15, habiles: no}}
          - {nombre: elevación, actor: CND, plazo: null}
          - {nombre: decisión, actor: ASEP, plazo: null}
      pa-11450-2017:
        etapas:
          - {nombre: análisis, actor: CND, plazo: {dias: 15, habiles: no}}
          - {nombre: disconformidad, actor: Participante, plazo: {dias: 15, habiles: no}}
          - {nombre: elevación, actor: CND, plazo: {dias: 5, habiles: sí}}
          - {nombre: decisión, actor: ASEP, plazo: null}
