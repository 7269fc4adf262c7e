schema: 1
id: sv/robcp/3.2.5.3
title: Información que exige la Regulación Regional
status: depends
lacks:
  - La Regulación Regional
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:cee2d60470c5d577
    restatement: |
      El PM que hace Transacciones Regionales debe darle a la UT los datos que pida la Regulación
      Regional en vigor. Esa regulación dice también cómo y cuándo entregarlos.
