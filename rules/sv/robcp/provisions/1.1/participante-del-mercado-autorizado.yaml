schema: 1
id: sv/robcp/1.1/participante-del-mercado-autorizado
title: Participante del Mercado Autorizado
status: narrative
terms: [Participante del Mercado Autorizado, Participantes Autorizados, PM Autorizado, PM Autorizados, PMs Autorizados]
lacks:
  - La Regulación Regional
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:37ae141b4a220050
    restatement: |
      Es el PM que, conforme a la Regulación Regional, obtuvo autorización para hacer Transacciones
      Regionales.
