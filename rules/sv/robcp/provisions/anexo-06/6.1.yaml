schema: 1
id: sv/robcp/anexo-06/6.1
title: Resultados indicativos de un día de operación
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:39550b9fc47e43de
    restatement: |
      Tras cada día de operación, la UT tiene hasta el cuarto día hábil para dar a los PM acceso a:

      - las mediciones que haya;
      - las transacciones económicas;
      - la facturación indicativa;
      - los precios indicativos del MRS, componente por componente.

      Puede adelantar lo que ya tenga.
variables:
  plazo_resultados_indicativos: {meaning: Último día para dar los resultados indicativos.}
  dia_de_operacion: {meaning: El día al que se refieren los resultados.}
  calendario: {meaning: 'Días hábiles de El Salvador, con los que se añadan o se quiten.'}
examples:
  - name: Los resultados de un lunes salen el viernes
    function: plazo_resultados_indicativos
    given: {dia_de_operacion: 2026-03-16}
    expect: 2026-03-20
  - name: Los de un sábado, el jueves
    function: plazo_resultados_indicativos
    given: {dia_de_operacion: 2026-03-14}
    expect: 2026-03-19
  - name: La Semana Santa no cuenta
    function: plazo_resultados_indicativos
    given: {dia_de_operacion: 2026-03-31}
    expect: 2026-04-08
    working: Cuentan el 1, el 6, el 7 y el 8 de abril.
  - name: Con un día inhábil añadido
    function: plazo_resultados_indicativos
    given: {dia_de_operacion: 2026-03-16, calendario: {days_off: [2026-03-18]}}
    expect: 2026-03-23
