schema: 1
id: sv/robcp/3.5.2
title: Informe estadístico mensual
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:345dcabce28b84a2
    restatement: |
      Terminado cada mes, la UT tiene 15 días hábiles para publicar un informe estadístico y
      remitirlo a la SIGET. El informe debe traer, por lo menos:

      - a) Lo inyectado y lo retirado en el sistema, con el detalle de las pérdidas de transmisión.
      - b) Las Transacciones Regionales.
      - c) Cómo evolucionaron los precios en cada mercado y servicio a cargo de la UT.
      - d) Cómo evolucionó el precio del combustible de generación puesto en planta, según lo que reportó cada PM generador térmico.
      - e) Cómo evolucionaron los precios y las otras condiciones, financieras y técnicas, que se pactaron en el mercado de contratos.
      - f) Cuánto participan los PM en las transacciones bilaterales y en el MRS.
      - g) Los retiros, separados en demanda nacional e Inyecciones Regionales.
      - h) Las inyecciones, separadas en generación nacional y Retiros Regionales.
      - i) Las restricciones de transmisión capaces de causar congestión, con su posible causa.
      - j) Las restricciones de transmisión que sí afectaron al despacho, a las transacciones y a sus precios, con su causa, las soluciones posibles y el volumen y el costo estimados.
      - k) Las emergencias o imprevistos que obligaron a apartarse de la operación económica, a limitar el suministro o a ambas cosas, con un estimado de la energía que no se entregó.
      - l) Los programas de mantenimiento junto con la reserva, de modo que se vean de antemano el margen esperado y el riesgo de faltantes o de que la reserva salga de los límites de calidad y seguridad. La reserva se presenta en tres partes: hidroeléctrica, térmica total y por capacidad de importación.
      - m) Los casos en que la reserva salió de esos límites, y por qué.
      - n) Los casos de racionamiento programado, con su causa y su volumen estimado.
variables:
  informe_mensual_completo: {meaning: Qué contenidos le faltan al informe mensual.}
  vencimientos_de_informes: {meaning: Qué informes vencen en un día dado.}
  plazo_informe_mensual: {meaning: Último día para el informe mensual.}
  anio: {meaning: Año del mes sobre el que se informa.}
  mes: {meaning: 'Mes sobre el que se informa, de 1 a 12.'}
  calendario: {meaning: 'Calendario de días hábiles. Si no se indica, el nacional de El Salvador.'}
  incluidos: {meaning: 'Letras de los literales que el informe ya contiene, de la a a la n.'}
  dia: {meaning: Día del que se quiere saber qué informes vencen.}
examples:
  - name: El informe de marzo de 2026 salta la Semana Santa
    function: plazo_informe_mensual
    given: {anio: 2026, mes: 3}
    expect: 2026-04-23
    working: >-
      El 2 y el 3 de abril son asueto. Cuentan el 1 (un día), del 6 al 10 (seis), del 13 al 17
      (once) y del 20 al 23 (quince).
  - name: Un día inhábil añadido corre el plazo
    function: plazo_informe_mensual
    given: {anio: 2026, mes: 3, calendario: {country: SV, days_off: [2026-04-01]}}
    expect: 2026-04-24
  - name: Un asueto habilitado lo adelanta
    function: plazo_informe_mensual
    given: {anio: 2026, mes: 3, calendario: {country: SV, working_days: [2026-04-02]}}
    expect: 2026-04-22
  - name: Enero termina en sábado
    function: plazo_informe_mensual
    given: {anio: 2026, mes: 1}
    expect: 2026-02-20
    working: Tres semanas completas, del lunes 2 al viernes 20 de febrero.
  - name: Febrero de un año bisiesto termina el 29
    function: plazo_informe_mensual
    given: {anio: 2028, mes: 2}
    expect: 2028-03-21
    working: Cuentan del 1 al 3 de marzo (tres días), dos semanas (trece) y el 20 y el 21.
  - name: El informe de diciembre vence al año siguiente
    function: plazo_informe_mensual
    given: {anio: 2025, mes: 12}
    expect: 2026-01-22
    working: El 1 de enero es asueto. Cuentan el 2 (un día), dos semanas (once) y del 19 al 22.
  - name: No hay mes 0
    function: plazo_informe_mensual
    given: {anio: 2026, mes: 0}
    refuses: mes
  - name: No hay mes 13
    function: plazo_informe_mensual
    given: {anio: 2026, mes: 13}
    refuses: mes
  - name: No hay año 0
    function: plazo_informe_mensual
    given: {anio: 0, mes: 3}
    refuses: anio
  - name: Faltan los combustibles y el racionamiento programado
    function: informe_mensual_completo
    given: {incluidos: [a, b, c, e, f, g, h, i, j, k, l, m]}
    expect: {cumple: no, faltan: [d, n]}
  - name: Están los catorce contenidos
    function: informe_mensual_completo
    given: {incluidos: [a, b, c, d, e, f, g, h, i, j, k, l, m, n]}
    expect: {cumple: sí, faltan: []}
  - name: A un informe vacío le falta todo
    function: informe_mensual_completo
    given: {incluidos: []}
    expect: {cumple: no, faltan: [a, b, c, d, e, f, g, h, i, j, k, l, m, n]}
  - name: El numeral no tiene literal o
    function: informe_mensual_completo
    given: {incluidos: [a, o]}
    refuses: incluidos
  - name: El 23 de abril de 2026 vencen dos informes
    function: vencimientos_de_informes
    given: {dia: 2026-04-23}
    expect:
      eventos:
        - {clave: informe mensual de 2026-03, cuando: 2026-04-23, actor: UT, provision: sv/robcp/3.5.2}
        - {clave: informe trimestral de 2026-T1, provision: sv/robcp/3.5.3}
  - name: La víspera no vence ninguno
    function: vencimientos_de_informes
    given: {dia: 2026-04-22}
    expect: {eventos: []}
  - name: En enero vencen informes del año anterior
    function: vencimientos_de_informes
    given: {dia: 2026-01-22}
    expect: {eventos: [{clave: informe mensual de 2025-12}, {clave: informe trimestral de 2025-T4}]}
  - name: El informe anual vence en febrero
    function: vencimientos_de_informes
    given: {dia: 2026-02-12}
    expect: {eventos: [{clave: informe anual de 2025, provision: sv/robcp/3.5.3}]}
  - name: Seis días inhábiles llevan el informe de enero hasta marzo
    function: vencimientos_de_informes
    given:
      dia: 2026-03-02
      calendario: {days_off: [2026-02-16, 2026-02-17, 2026-02-18, 2026-02-19, 2026-02-20, 2026-02-23]}
    expect: {eventos: [{clave: informe mensual de 2026-01}]}
    working: Cuentan dos semanas (diez días), del 24 al 27 de febrero (catorce) y el 2 de marzo.
