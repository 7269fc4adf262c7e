schema: 1
id: sv/robcp/3.1.18
title: Información para el EOR y la CRIE
status: depends
lacks:
  - La Regulación Regional
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:0459a9bc91a22e1d
    restatement: |
      La UT y los PM responden de reunir y hacer llegar al EOR o a la CRIE dos clases de
      información: la que enumera la Regulación Regional y cualquier otra que uno de esos organismos
      pida formalmente. Según el caso, el envío es directo o pasa por la UT.

      Rigen los criterios de confidencialidad de la Regulación Regional y los de este Reglamento.
