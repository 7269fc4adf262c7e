schema: 1
id: sv/robcp/1.1/nodo-de-enlace
title: Nodo de Enlace
status: narrative
terms: [Nodo de Enlace, Nodos de Enlace]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:1adcbffa0ac2be2e
    restatement: |
      Es el nodo de un Enlace donde los PM pueden ofertar Transacciones Regionales. Al hacer el
      predespacho regional, el EOR trata esas ofertas como transacciones sobre ese Enlace.
