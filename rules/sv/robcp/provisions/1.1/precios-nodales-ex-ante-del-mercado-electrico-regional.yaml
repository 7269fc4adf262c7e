schema: 1
id: sv/robcp/1.1/precios-nodales-ex-ante-del-mercado-electrico-regional
title: Precios Nodales ex-ante del Mercado Eléctrico Regional
status: narrative
terms: [Precios Nodales ex-ante del Mercado Eléctrico Regional, Precios Nodales ex-ante]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:47b323bd4b58f0b8
    restatement: |
      Son los precios, en dólares por MWh, que el EOR fija para cada nodo de la RTR al hacer el
      predespacho regional, es decir, antes de que se opere en tiempo real.
