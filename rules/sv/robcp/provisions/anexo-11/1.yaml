schema: 1
id: sv/robcp/anexo-11/1
title: Objetivo del anexo de servicios auxiliares
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:fc618720d15b97ac
    restatement: |
      El anexo dice qué se exige a los PM que prestan servicios auxiliares, con qué reglas de mercado se
      intercambian esos servicios y qué se cobra y se paga por ellos.

      La UT y el EOR coordinan los compromisos de servicios auxiliares en lo que corresponda. Siguen los
      procedimientos, formas y plazos de la Regulación Regional.
