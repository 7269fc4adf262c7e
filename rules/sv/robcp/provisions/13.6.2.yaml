schema: 1
id: sv/robcp/13.6.2
title: Medidas ante un faltante en tiempo real
status: computed
cites: [sv/robcp/11.8]
lacks:
  - El nivel de emergencia de la reserva
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:846eb1e9b31d6864
    restatement: |
      Una falla o una congestión imprevistas pueden exigir, en tiempo real, más flexibilidad de la
      que la demanda ofertó. La UT atiende entonces el faltante con estas medidas, en el orden que
      ella elija según el caso:

      - Cambiar o suspender las Inyecciones Regionales. Si se puede, conserva las de contratos firmes regionales.
      - Bajar el margen de reserva hasta un nivel de emergencia.
      - Intentar Retiros Regionales que sustituyan el déficit nacional, conforme al numeral 11.8.

      Si ni con todas ellas alcanza, la UT administra el MRS restringiendo el suministro por medio
      de la URF.
variables:
  cobertura_del_faltante: {meaning: Cómo se cubre un faltante.}
  faltante_para_urf: {symbol: 'P_{\text{URF}}', unit: MW, meaning: Suministro que se restringe por medio de la URF.}
  faltante: {symbol: 'F', unit: MW, meaning: Potencia que falta después de usar la flexibilidad ofertada por la demanda.}
  inyecciones_no_firmes: {symbol: '\text{IR}_{\text{no firme}}', unit: MW, meaning: Inyecciones Regionales sin contrato firme que pueden recortarse.}
  reserva_reducible: {symbol: '\Delta R', unit: MW, meaning: Reserva que hay por encima del nivel de emergencia.}
  retiros_posibles: {symbol: '\text{RR}', unit: MW, meaning: Retiros Regionales que pueden conseguirse según el numeral 11.8. Es un dato de entrada.}
  inyecciones_firmes: {symbol: '\text{IR}_{\text{firme}}', unit: MW, meaning: Inyecciones Regionales de contratos firmes que pueden recortarse.}
  orden: {meaning: 'Las tres medidas (inyecciones, reserva y retiros), en el orden que elige la UT.'}
examples:
  - name: Faltan 165 MW y las medidas dan 140
    function: faltante_para_urf
    given: {faltante: 165 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW}
    expect: 25 MW
    working: Las medidas suman 40 + 30 + 50 + 20 = 140.
  - name: Las medidas alcanzan justo
    function: faltante_para_urf
    given: {faltante: 140 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW}
    expect: 0 MW
  - name: Las medidas sobran
    function: faltante_para_urf
    given: {faltante: 80 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW}
    expect: 0 MW
  - name: Un faltante no puede ser negativo
    function: faltante_para_urf
    given: {faltante: -1 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW}
    refuses: faltante
  - name: La UT empieza por las inyecciones
    function: cobertura_del_faltante
    given: {faltante: 80 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva, retiros]}
    expect: {inyecciones_no_firmes: 40 MW, reserva: 30 MW, retiros_regionales: 10 MW, inyecciones_firmes: 0 MW, urf: 0 MW}
  - name: El mismo faltante, empezando por los retiros
    function: cobertura_del_faltante
    given: {faltante: 80 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [retiros, reserva, inyecciones]}
    expect: {inyecciones_no_firmes: 0 MW, reserva: 30 MW, retiros_regionales: 50 MW, inyecciones_firmes: 0 MW, urf: 0 MW}
  - name: Mientras las tres medidas alcancen, los contratos firmes se conservan
    function: cobertura_del_faltante
    given: {faltante: 120 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva, retiros]}
    expect: {inyecciones_no_firmes: 40 MW, reserva: 30 MW, retiros_regionales: 50 MW, inyecciones_firmes: 0 MW, urf: 0 MW}
  - name: Los contratos firmes se recortan antes de acudir a la URF
    function: cobertura_del_faltante
    given: {faltante: 125 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva, retiros]}
    expect: {inyecciones_no_firmes: 40 MW, reserva: 30 MW, retiros_regionales: 50 MW, inyecciones_firmes: 5 MW, urf: 0 MW}
  - name: Todo se agota sin llegar a la URF
    function: cobertura_del_faltante
    given: {faltante: 140 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva, retiros]}
    expect: {inyecciones_firmes: 20 MW, urf: 0 MW, motivo: Las medidas cubren el faltante sin restringir el suministro.}
  - name: La URF toma el resto
    function: cobertura_del_faltante
    given: {faltante: 140.5 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva, retiros]}
    expect:
      inyecciones_firmes: 20 MW
      urf: 0.5 MW
      motivo: Agotadas todas las medidas, se restringen 0.5 MW de suministro mediante la URF.
  - name: El orden no puede omitir una medida
    function: cobertura_del_faltante
    given: {faltante: 80 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva]}
    refuses: orden
  - name: El orden no puede omitir las inyecciones
    function: cobertura_del_faltante
    given: {faltante: 80 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [reserva, retiros]}
    refuses: orden
  - name: El orden no puede repetir una medida
    function: cobertura_del_faltante
    given: {faltante: 80 MW, inyecciones_no_firmes: 40 MW, reserva_reducible: 30 MW, retiros_posibles: 50 MW, inyecciones_firmes: 20 MW, orden: [inyecciones, reserva, retiros, reserva]}
    refuses: orden
