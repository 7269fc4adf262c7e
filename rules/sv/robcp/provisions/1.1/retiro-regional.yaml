schema: 1
id: sv/robcp/1.1/retiro-regional
title: Retiro Regional
status: narrative
terms: [Retiro Regional, Retiros Regionales]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:ffab8337ef4c5ef2
    restatement: |
      Es la transacción por la que se adquiere energía del MER para usarla en el Mercado Mayorista.
      Vista desde El Salvador, es una importación. La puede hacer un PM, o la UT en nombre de los PM
      cuando se trata de reemplazar generación nacional o de sustituir déficit.
