schema: 1
id: sv/robcp/anexo-10/4.2.2/i
title: Aviso del fin de la emergencia
status: narrative
lacks: [El encabezado y los demás literales del numeral 4.2.2 del Anexo 10]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:2f7d35f498a61c71
    restatement: Cuando termina la emergencia se avisa al EOR, por los canales oficiales o por otro medio que haya.
