schema: 1
id: sv/robcp/1.1/enlace
title: Enlace
status: narrative
terms: [Enlace, Enlaces]
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:5bdec02f6f2ef017
    restatement: |
      Es la interconexión por la que la potencia y la energía pueden pasar de un sistema eléctrico a
      otro.
