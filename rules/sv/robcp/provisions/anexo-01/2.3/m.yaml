schema: 1
id: sv/robcp/anexo-01/2.3/m
title: Requisitos regionales para la inscripción
status: depends
lacks: [La Regulación Regional, El resto del numeral 2.3 del Anexo 01]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:0c7e6279042546a1
    restatement: A los requisitos de este numeral se suman todos los que imponga la Regulación Regional en vigor.
