schema: 1
id: pa/reglas-comerciales/4.2.1.2
title: Plazos para presentar un contrato y para responder
status: computed
lacks: [Las excepciones para los contratos de importación y de exportación]
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:515e50a6a10bed7a
    restatement: |
      La duración de un contrato decide con cuánta anticipación mínima a su inicio debe presentarlo
      el Participante al CND, y cuánto tiene el CND, desde la presentación, para responder a las partes:

      - a) Dos meses o más: 15 días de anticipación y 5 días hábiles para responder.
      - b) De 15 días a menos de dos meses: una semana de anticipación y 3 días hábiles para responder.
      - c) Más de un día y menos de 15: dos días hábiles de anticipación y un día hábil para responder.
      - d) Un día o menos: un día hábil de anticipación y respuesta el mismo día.

      En su respuesta, el CND declara administrable el contrato, pide aclaraciones o lo rechaza. El
      registro previo en la ASEP se exige aquí únicamente a los contratos de suministro. Quedan a salvo
      las excepciones que estas Reglas hacen para la importación y la exportación.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:49d72f5c95b8209c
    restatement: |
      La duración de un contrato decide con cuánta anticipación mínima a su inicio debe presentarlo
      el Participante al CND, y cuánto tiene el CND, desde la presentación, para responder a las partes:

      - a) Dos meses o más: 15 días de anticipación y 5 días hábiles para responder.
      - b) De 15 días a menos de dos meses: una semana de anticipación y 3 días hábiles para responder.
      - c) Más de un día y menos de 15: dos días de anticipación y un día para responder.
      - d) Un día o menos: un día de anticipación y respuesta el mismo día.

      En su respuesta, el CND declara administrable el contrato, pide aclaraciones o lo rechaza. El
      registro previo en la ASEP se exige aquí únicamente a los contratos de suministro. Quedan a salvo
      las excepciones que estas Reglas hacen para la importación y la exportación.
variables:
  contrato_bien_presentado: {meaning: Si un contrato se presentó en regla.}
  plazo_respuesta_contrato: {meaning: Último día para que el CND responda.}
  plazo_presentacion_contrato: {meaning: Último día para presentar un contrato.}
  inicio: {meaning: Primer día del contrato.}
  fin: {meaning: 'Último día del contrato, que se cuenta en su duración.'}
  presentado: {meaning: Día en que el contrato se presentó al CND.}
  tipo: {meaning: 'Contrato de suministro, de importación, de exportación u otro.'}
  registrado_en_asep: {meaning: Si ya estaba registrado en la ASEP. Solo hace falta en los de suministro.}
  calendario: {meaning: 'Días hábiles de Panamá, con los que se añadan o se quiten.'}
examples:
  - name: Un contrato de diez días que empieza un lunes
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-03-25}
    by_version:
      before:pa-11450-2017: {literal: c, vence: 2026-03-12}
      pa-11450-2017: {literal: c, vence: 2026-03-14}
    working: Dos días hábiles hacia atrás son el viernes 13 y el jueves 12. Dos días calendario, el domingo 15 y el sábado 14.
  - name: Un contrato de un día
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-03-16}
    by_version:
      before:pa-11450-2017: {literal: d, vence: 2026-03-13}
      pa-11450-2017: {literal: d, vence: 2026-03-15}
  - name: Dos días, sin fin de semana de por medio
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-19, fin: 2026-03-20}
    by_version:
      before:pa-11450-2017: {literal: c, vence: 2026-03-17}
      pa-11450-2017: {literal: c, vence: 2026-03-17}
  - name: Catorce días, tras el Viernes Santo
    function: plazo_presentacion_contrato
    given: {inicio: 2026-04-06, fin: 2026-04-19}
    by_version:
      before:pa-11450-2017: {literal: c, vence: 2026-04-01}
      pa-11450-2017: {literal: c, vence: 2026-04-04}
    working: No cuentan el fin de semana ni el viernes 3 de abril; cuentan el jueves 2 y el miércoles 1.
  - name: Quince días justos
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-03-30}
    by_version:
      before:pa-11450-2017: {literal: b, vence: 2026-03-09}
      pa-11450-2017: {literal: b, vence: 2026-03-09}
  - name: A un día de los dos meses
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-05-14}
    expect: {literal: b, vence: 2026-03-09}
    working: Son 60 días, pero los dos meses se cumplen al terminar el 15 de mayo.
  - name: Dos meses justos
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-05-15}
    by_version:
      before:pa-11450-2017: {literal: a, vence: 2026-03-01}
      pa-11450-2017: {literal: a, vence: 2026-03-01}
  - name: Febrero y marzo son dos meses con 59 días
    function: plazo_presentacion_contrato
    given: {inicio: 2026-02-01, fin: 2026-03-31}
    expect: {literal: a, vence: 2026-01-17}
  - name: Del 31 de diciembre al 27 de febrero no hay dos meses
    function: plazo_presentacion_contrato
    given: {inicio: 2026-12-31, fin: 2027-02-27}
    expect: {literal: b, vence: 2026-12-24}
    working: Febrero no tiene día 31, así que los dos meses se cumplen al terminar febrero.
  - name: Del 31 de diciembre al 28 de febrero sí los hay
    function: plazo_presentacion_contrato
    given: {inicio: 2026-12-31, fin: 2027-02-28}
    expect: {literal: a, vence: 2026-12-16}
  - name: En un año bisiesto falta todavía el 29 de febrero
    function: plazo_presentacion_contrato
    given: {inicio: 2027-12-31, fin: 2028-02-28}
    expect: {literal: b, vence: 2027-12-24}
  - name: Un trimestre
    function: plazo_presentacion_contrato
    given: {inicio: 2026-04-01, fin: 2026-06-30}
    expect: {literal: a, vence: 2026-03-17}
  - name: Un año entero
    function: plazo_presentacion_contrato
    given: {inicio: 2026-01-01, fin: 2026-12-31}
    expect: {literal: a, vence: 2025-12-17}
  - name: Un día inhábil añadido adelanta la presentación
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-03-25, calendario: {days_off: [2026-03-13]}}
    expect: 2026-03-11
  - name: El contrato no puede terminar antes de empezar
    function: plazo_presentacion_contrato
    given: {inicio: 2026-03-16, fin: 2026-03-15}
    refuses: fin
  - name: Respuesta a un contrato de diez días presentado un viernes
    function: plazo_respuesta_contrato
    given: {presentado: 2026-03-06, inicio: 2026-03-16, fin: 2026-03-25}
    by_version:
      before:pa-11450-2017: {literal: c, vence: 2026-03-09}
      pa-11450-2017: {literal: c, vence: 2026-03-07}
  - name: Respuesta a un contrato de dos meses
    function: plazo_respuesta_contrato
    given: {presentado: 2026-02-26, inicio: 2026-03-16, fin: 2026-05-15}
    by_version:
      before:pa-11450-2017: {literal: a, vence: 2026-03-05}
      pa-11450-2017: {literal: a, vence: 2026-03-05}
    working: Cuentan el viernes 27 de febrero y del lunes 2 al jueves 5 de marzo.
  - name: Respuesta a un contrato de quince días
    function: plazo_respuesta_contrato
    given: {presentado: 2026-03-05, inicio: 2026-03-16, fin: 2026-03-30}
    by_version:
      before:pa-11450-2017: {literal: b, vence: 2026-03-10}
      pa-11450-2017: {literal: b, vence: 2026-03-10}
  - name: Un contrato de un día se responde el mismo día
    function: plazo_respuesta_contrato
    given: {presentado: 2026-03-13, inicio: 2026-03-16, fin: 2026-03-16}
    by_version:
      before:pa-11450-2017: {literal: d, vence: 2026-03-13}
      pa-11450-2017: {literal: d, vence: 2026-03-13}
  - name: Presentado el viernes para el lunes
    function: contrato_bien_presentado
    given: {tipo: suministro, registrado_en_asep: sí, presentado: 2026-03-13, inicio: 2026-03-16, fin: 2026-03-25}
    by_version:
      before:pa-11450-2017: {cumple: no, vence: 2026-03-12, literal: c}
      pa-11450-2017: {cumple: sí, vence: 2026-03-14, literal: c}
  - name: Presentado el último día, y sin registro porque no es de suministro
    function: contrato_bien_presentado
    given: {tipo: otro, presentado: 2026-03-12, inicio: 2026-03-16, fin: 2026-03-25}
    by_version: {before:pa-11450-2017: sí, pa-11450-2017: sí}
  - name: A un contrato de suministro le falta el registro
    function: contrato_bien_presentado
    given: {tipo: suministro, registrado_en_asep: no, presentado: 2026-03-02, inicio: 2026-03-16, fin: 2026-03-25}
    expect: no
  - name: De un contrato de suministro hay que decir si está registrado
    function: contrato_bien_presentado
    given: {tipo: suministro, presentado: 2026-03-02, inicio: 2026-03-16, fin: 2026-03-25}
    refuses: registrado_en_asep
  - name: No tenemos las excepciones de la importación
    function: contrato_bien_presentado
    given: {tipo: importacion, presentado: 2026-03-02, inicio: 2026-03-16, fin: 2026-03-25}
    refuses: tipo
  - name: No tenemos las excepciones de la exportación
    function: contrato_bien_presentado
    given: {tipo: exportacion, presentado: 2026-03-02, inicio: 2026-03-16, fin: 2026-03-25}
    refuses: tipo
