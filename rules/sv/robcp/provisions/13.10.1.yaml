schema: 1
id: sv/robcp/13.10.1
title: Causas de un nuevo despacho
status: computed
lacks:
  - El porcentaje de reserva rodante
  - Los parámetros de operación normal del Anexo Normas de Calidad y Seguridad Operativa
  - Las causas de redespacho de la Regulación Regional
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:ecd07a46773a9526
    restatement: |
      Si las condiciones cambian de forma significativa respecto del predespacho nacional
      definitivo, la UT debe despachar de nuevo con el SAM, coordinándose con el EOR cuando
      corresponda. Luego da a conocer a los PM los nuevos programas de inyección y retiro para el
      resto del día. Son cambios significativos, como mínimo:

      - a) Que una unidad con energía asignada en el predespacho quede indisponible durante 3 o más intervalos seguidos, si el PM dueño lo confirma y la indisponibilidad iguala o supera el margen de reserva rodante sobre la demanda real de esos intervalos.
      - b) Que la demanda real se aparte del pronóstico, hacia arriba o hacia abajo, en el porcentaje fijado para la reserva rodante.
      - c) Que se confirme que un elemento de transmisión queda indisponible durante más de 4 intervalos seguidos, si eso afecta los parámetros de operación normal del Anexo Normas de Calidad y Seguridad Operativa.
      - d) Que se pida un redespacho regional por alguna de las causas que admite la Regulación Regional.
      - e) Que haya en el MER un redespacho que afecte las transacciones programadas, conforme a la Regulación Regional en vigor.
variables:
  redespacho_por_el_mer: {meaning: Si el MER obliga a un redespacho (literal e).}
  redespacho_por_solicitud_regional: {meaning: Si una solicitud regional obliga a un redespacho (literal d).}
  redespacho_por_transmision: {meaning: Si la transmisión obliga a un redespacho (literal c).}
  redespacho_por_demanda: {meaning: Si la demanda obliga a un redespacho (literal b).}
  redespacho_por_generador: {meaning: Si una unidad generadora obliga a un redespacho (literal a).}
  confirmada: {meaning: 'Si la indisponibilidad está confirmada. La de una unidad generadora la confirma el PM dueño.'}
  potencia_perdida: {unit: MW, meaning: 'Potencia asignada en el predespacho que la unidad deja de entregar, en cada intervalo consecutivo.'}
  demanda_real: {symbol: 'D_{\text{real}}', unit: MW, meaning: 'Demanda real. En el literal a, la de cada uno de esos intervalos.'}
  porcentaje_reserva_rodante: {unit: '%', meaning: Porcentaje de reserva rodante. Es un dato de entrada.}
  desvio_de_demanda: {symbol: '\text{Desvío}', unit: '%', meaning: Cuánto supera la demanda real al pronóstico. Es negativo si queda por debajo.}
  demanda_pronosticada: {symbol: 'D_{\text{pronóstico}}', unit: MW, meaning: Demanda prevista en el predespacho.}
  intervalos_consecutivos: {meaning: Intervalos seguidos que dura la indisponibilidad del elemento de transmisión.}
  afecta_operacion_normal: {meaning: Si la indisponibilidad afecta los parámetros de operación normal.}
  solicitado: {meaning: Si se pidió un redespacho regional.}
  causa_prevista: {meaning: Si la Regulación Regional admite la causa de esa solicitud.}
  hubo_redespacho: {meaning: Si hubo un redespacho en el MER.}
  afecta_transacciones: {meaning: Si ese redespacho afecta las transacciones programadas.}
examples:
  - name: Tres intervalos seguidos activan el literal a
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [80 MW, 80 MW, 80 MW]
      demanda_real: [1000 MW, 1050 MW, 1100 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: sí, literal: a}
    working: Los márgenes son 70, 73.5 y 77 MW, y los 80 MW perdidos superan los tres.
  - name: Dos intervalos no bastan
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [80 MW, 80 MW]
      demanda_real: [1000 MW, 1000 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: no, literal: a}
  - name: Cuatro intervalos con una pérdida igual al margen
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [70 MW, 70 MW, 70 MW, 70 MW]
      demanda_real: [1000 MW, 1000 MW, 1000 MW, 1000 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: sí, literal: a}
  - name: En el tercer intervalo el margen supera la pérdida
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [70 MW, 70 MW, 70 MW]
      demanda_real: [1000 MW, 1000 MW, 1001 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: no, literal: a}
    working: El 7 % de 1001 MW es 70.07 MW.
  - name: Cuatro intervalos que cuentan, pero no seguidos
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [80 MW, 80 MW, 10 MW, 80 MW, 80 MW]
      demanda_real: [1000 MW, 1000 MW, 1000 MW, 1000 MW, 1000 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: no, literal: a}
  - name: Basta una racha de tres dentro de una salida más larga
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [0 MW, 80 MW, 80 MW, 80 MW, 10 MW]
      demanda_real: [1000 MW, 1000 MW, 1000 MW, 1000 MW, 1000 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: sí, literal: a}
  - name: Sin energía asignada no se activa, aunque el margen sea cero
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [0 MW, 0 MW, 0 MW]
      demanda_real: [0 MW, 0 MW, 0 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: no, literal: a}
  - name: En un sistema pequeño cuenta medio MW
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [0.5 MW, 0.5 MW, 0.5 MW]
      demanda_real: [5 MW, 5 MW, 5 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: sí, literal: a}
    working: El 7 % de 5 MW es 0.35 MW.
  - name: Falta la confirmación del dueño
    function: redespacho_por_generador
    given:
      confirmada: no
      potencia_perdida: [80 MW, 80 MW, 80 MW]
      demanda_real: [1000 MW, 1000 MW, 1000 MW]
      porcentaje_reserva_rodante: 7 %
    expect: {cumple: no, literal: a}
  - name: Cada intervalo necesita su demanda
    function: redespacho_por_generador
    given:
      confirmada: sí
      potencia_perdida: [80 MW, 80 MW, 80 MW]
      demanda_real: [1000 MW, 1000 MW]
      porcentaje_reserva_rodante: 7 %
    refuses: demanda_real
  - name: La demanda supera en 80 MW un pronóstico de 1000
    function: desvio_de_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 1080 MW}
    expect: 8 %
  - name: La demanda queda por debajo
    function: desvio_de_demanda
    given: {demanda_pronosticada: 800 MW, demanda_real: 760 MW}
    expect: -5 %
  - name: Un desvío de 8 % activa el literal b
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 1080 MW, porcentaje_reserva_rodante: 7 %}
    expect: {cumple: sí, literal: b}
  - name: Justo el porcentaje, hacia arriba
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 1070 MW, porcentaje_reserva_rodante: 7 %}
    expect: {cumple: sí, literal: b}
  - name: Apenas menos, hacia arriba
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 1069.9 MW, porcentaje_reserva_rodante: 7 %}
    expect: {cumple: no, literal: b}
  - name: Justo el porcentaje, hacia abajo
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 930 MW, porcentaje_reserva_rodante: 7 %}
    expect: {cumple: sí, literal: b}
  - name: Apenas menos, hacia abajo
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 930.1 MW, porcentaje_reserva_rodante: 7 %}
    expect: {cumple: no, literal: b}
  - name: Una demanda real de cero es un dato
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 0 MW, porcentaje_reserva_rodante: 7 %}
    expect: {cumple: sí, literal: b}
  - name: Sin diferencia no se activa, aunque el porcentaje sea cero
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 1000 MW, demanda_real: 1000 MW, porcentaje_reserva_rodante: 0 %}
    expect: {cumple: no, literal: b}
  - name: Sin pronóstico no hay porcentaje de desvío
    function: redespacho_por_demanda
    given: {demanda_pronosticada: 0 MW, demanda_real: 1000 MW, porcentaje_reserva_rodante: 7 %}
    refuses: demanda_pronosticada
  - name: Cinco intervalos activan el literal c
    function: redespacho_por_transmision
    given: {confirmada: sí, intervalos_consecutivos: 5, afecta_operacion_normal: sí}
    expect: {cumple: sí, literal: c}
  - name: Cuatro intervalos no lo activan
    function: redespacho_por_transmision
    given: {confirmada: sí, intervalos_consecutivos: 4, afecta_operacion_normal: sí}
    expect: {cumple: no, literal: c}
  - name: Los tres intervalos del literal a no bastan para el c
    function: redespacho_por_transmision
    given: {confirmada: sí, intervalos_consecutivos: 3, afecta_operacion_normal: sí}
    expect: {cumple: no, literal: c}
  - name: La salida del elemento no está confirmada
    function: redespacho_por_transmision
    given: {confirmada: no, intervalos_consecutivos: 5, afecta_operacion_normal: sí}
    expect: {cumple: no, literal: c}
  - name: La operación normal no se ve afectada
    function: redespacho_por_transmision
    given: {confirmada: sí, intervalos_consecutivos: 5, afecta_operacion_normal: no}
    expect: {cumple: no, literal: c}
  - name: La duración no puede ser negativa
    function: redespacho_por_transmision
    given: {confirmada: sí, intervalos_consecutivos: -5, afecta_operacion_normal: sí}
    refuses: intervalos_consecutivos
  - name: Una solicitud por causa prevista activa el literal d
    function: redespacho_por_solicitud_regional
    given: {solicitado: sí, causa_prevista: sí}
    expect: {cumple: sí, literal: d}
  - name: Una solicitud por otra causa no lo activa
    function: redespacho_por_solicitud_regional
    given: {solicitado: sí, causa_prevista: no}
    expect: {cumple: no, literal: d}
  - name: Hay causa, pero nadie lo solicita
    function: redespacho_por_solicitud_regional
    given: {solicitado: no, causa_prevista: sí}
    expect: {cumple: no, literal: d}
  - name: Un redespacho del MER que afecta lo programado activa el literal e
    function: redespacho_por_el_mer
    given: {hubo_redespacho: sí, afecta_transacciones: sí}
    expect: {cumple: sí, literal: e}
  - name: Uno que no lo afecta no lo activa
    function: redespacho_por_el_mer
    given: {hubo_redespacho: sí, afecta_transacciones: no}
    expect: {cumple: no, literal: e}
  - name: Las transacciones cambian sin redespacho del MER
    function: redespacho_por_el_mer
    given: {hubo_redespacho: no, afecta_transacciones: sí}
    expect: {cumple: no, literal: e}
