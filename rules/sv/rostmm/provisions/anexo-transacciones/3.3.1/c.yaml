schema: 1
id: sv/rostmm/anexo-transacciones/3.3.1/c
title: Literal C del numeral 3.3.1, suprimido
status: deleted
lacks: [El texto del literal suprimido]
versions:
  - version: sv-21-e-2006
    action: delete
    restatement: |
      Se suprime el literal C del numeral 3.3.1. El acuerdo no reproduce lo que decía; sus
      considerandos solo explican que se retiran formularios repetidos o que ya no se usaban.
