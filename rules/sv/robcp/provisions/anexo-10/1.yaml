schema: 1
id: sv/robcp/anexo-10/1
title: Objeto del anexo de operación en tiempo real
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:90713f0cc95ad84b
    restatement: |
      El anexo fija las reglas que los PM siguen en tiempo real. Da también las pautas generales con que
      la UT recupera el sistema tras un colapso total o cero voltaje, con la mayor rapidez y eficiencia
      y sin descuidar la seguridad.

      La UT y el EOR coordinan esa operación en lo que corresponda, con los procedimientos, plazos y
      formas de este Reglamento y de la Regulación Regional.
