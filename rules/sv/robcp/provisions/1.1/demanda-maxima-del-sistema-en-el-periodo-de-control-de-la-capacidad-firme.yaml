schema: 1
id: sv/robcp/1.1/demanda-maxima-del-sistema-en-el-periodo-de-control-de-la-capacidad-firme
title: Demanda Máxima del Sistema en el Periodo de Control de la Capacidad Firme
status: computed
terms: [Demanda Máxima del Sistema en el Periodo de Control de la Capacidad Firme, Demanda Máxima del Sistema]
lacks:
  - Las fechas y horas que forman el periodo de control
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:881ad3226ac6b0a9
    restatement: |
      Se mide en el periodo de control del año cuya capacidad firme se quiere fijar. Parte del
      máximo horario de la generación neta, con los Retiros Regionales sumados y las Inyecciones
      Regionales restadas. A eso se añaden las potencias máximas que comprometen los contratos
      firmes de Inyección Regional.
variables:
  demanda_maxima_sistema: {symbol: 'D_{\text{máx}}', unit: MW, meaning: Demanda máxima del sistema en el periodo de control.}
  generacion_neta: {symbol: 'G', unit: MW, meaning: Generación neta media de cada hora del periodo de control.}
  retiros_regionales: {symbol: '\text{RR}', unit: MW, meaning: Potencia media traída del MER en cada hora.}
  inyecciones_regionales: {symbol: '\text{IR}', unit: MW, meaning: Potencia media entregada al MER en cada hora.}
  potencia_contratos_firmes: {symbol: 'P_{\text{firme}}', unit: MW, meaning: Suma de las potencias máximas de los contratos firmes de Inyección Regional.}
examples:
  - name: La hora de más demanda no es la de más generación
    function: demanda_maxima_sistema
    given:
      generacion_neta: [1080 MW, 1020 MW, 990 MW]
      retiros_regionales: [0 MW, 90 MW, 60 MW]
      inyecciones_regionales: [50 MW, 10 MW, 0 MW]
      potencia_contratos_firmes: 25 MW
    expect: 1125 MW
    working: Las tres horas dan 1030, 1100 y 1050 MW. A la mayor se le suman 25.
  - name: Una hora en que se exporta todo
    function: demanda_maxima_sistema
    given: {generacion_neta: [100 MW], retiros_regionales: [20 MW], inyecciones_regionales: [120 MW], potencia_contratos_firmes: 25 MW}
    expect: 25 MW
  - name: No se puede exportar más de lo generado y traído
    function: demanda_maxima_sistema
    given: {generacion_neta: [900 MW, 100 MW], retiros_regionales: [0 MW, 20 MW], inyecciones_regionales: [0 MW, 120.1 MW], potencia_contratos_firmes: 25 MW}
    refuses: inyecciones_regionales
  - name: Las tres series deben cubrir las mismas horas
    function: demanda_maxima_sistema
    given: {generacion_neta: [1080 MW, 1020 MW], retiros_regionales: [0 MW], inyecciones_regionales: [50 MW, 10 MW], potencia_contratos_firmes: 25 MW}
    refuses: retiros_regionales
