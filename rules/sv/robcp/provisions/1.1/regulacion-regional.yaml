schema: 1
id: sv/robcp/1.1/regulacion-regional
title: Regulación Regional
status: narrative
terms: [Regulación Regional]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:b2d4a1beaab6b6d9
    restatement: |
      Son las normas del MER que estén en vigor: sus tratados marco, sus protocolos, los reglamentos
      aprobados y las demás resoluciones de la CRIE.
