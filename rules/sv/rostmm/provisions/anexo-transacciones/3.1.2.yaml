schema: 1
id: sv/rostmm/anexo-transacciones/3.1.2
title: Archivo de ofertas y su encabezado
status: computed
versions:
  - version: before:sv-21-e-2006
    fingerprint: sha256:7b177a50643e04e5
    restatement: |
      Cada PM reúne sus transacciones bilaterales y sus ofertas de oportunidad en un archivo de
      texto ASCII, que se cifra para enviarlo con seguridad. El archivo empieza con la bandera
      [IDENTIFICACION], seguida de cinco datos:

      - Si la oferta es de inyección o de retiro.
      - El código del PM que oferta.
      - El día, con dos dígitos.
      - El mes, con dos dígitos.
      - El año, con dos dígitos.
  - version: sv-21-e-2006
    action: modify
    fingerprint: sha256:4a0531001906b24e
    restatement: |
      Cada PM reúne sus transacciones bilaterales y sus ofertas de oportunidad en un archivo de
      texto ASCII. El archivo empieza con la bandera [IDENTIFICACION], seguida de cinco datos:

      - Si la oferta es de inyección o de retiro.
      - El código del PM que oferta.
      - El día, con dos dígitos.
      - El mes, con dos dígitos.
      - El año, con dos dígitos.
