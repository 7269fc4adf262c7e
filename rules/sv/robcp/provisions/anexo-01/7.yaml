schema: 1
id: sv/robcp/anexo-01/7
title: Autorización para operar en el MER
status: depends
lacks: [El procedimiento de autorización de la Regulación Regional]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:560e987db468be4c
    restatement: |
      El apartado tiene un solo numeral, el 7.1: un PM solo es Participante Autorizado en el MER si
      sigue el trámite que para ello fija la Regulación Regional.
