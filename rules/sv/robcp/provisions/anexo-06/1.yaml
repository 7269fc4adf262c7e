schema: 1
id: sv/robcp/anexo-06/1
title: Objeto del anexo de transacciones del mercado
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:ff2413470ee685b8
    restatement: |
      El anexo explica cómo comunican los PM a la UT:

      - qué unidades generadoras están disponibles;
      - los caudales afluentes;
      - la demanda que prevén;
      - sus transacciones bilaterales;
      - sus ofertas de retiro de oportunidad;
      - sus Transacciones Regionales.

      La UT coordina con el EOR las programaciones anual, semanal y diaria, en lo que corresponda y hasta
      donde tenga información del MER. Sigue para ello los procedimientos, formas y plazos de la
      Regulación Regional.
