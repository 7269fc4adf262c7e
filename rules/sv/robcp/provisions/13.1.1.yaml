schema: 1
id: sv/robcp/13.1.1
title: Objeto de las reglas de tiempo real
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:2ffdc5ec782d339b
    restatement: |
      Las reglas de tiempo real dicen cómo deben proceder la UT y los PM mientras se manejan la
      transmisión y el mercado mayorista. Se ocupan sobre todo del MRS, y en concreto de:

      - a) Cómo administra la UT el MRS, día a día, en tiempo real.
      - b) El deber de la UT de atenerse a los procedimientos de operación del MER que fije la Regulación Regional en vigor.
