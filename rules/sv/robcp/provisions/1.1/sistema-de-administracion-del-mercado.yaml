schema: 1
id: sv/robcp/1.1/sistema-de-administracion-del-mercado
title: Sistema de Administración del Mercado (SAM)
status: narrative
terms: [Sistema de Administración del Mercado, SAM]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:fbfd223af63d8c11
    restatement: |
      Son los programas informáticos con que la UT debe programar la operación. Tienen que reunir
      las características y los requisitos que fija el Reglamento, y representan:

      - La topología de la red.
      - Las características de los GGP, de las Inyecciones y los Retiros Regionales y de la demanda.
      - Las restricciones del sistema.
      - Las ofertas de retiro de oportunidad.
