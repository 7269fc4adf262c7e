schema: 1
id: cvnc-alcance-del-factor
title: El factor de energía y horas corrige solo el CVM
provisions: [sv/robcp/anexo-17/9.3.3]
question: >-
  En 9.3.5 el factor multiplica todo el costo; en 9.3.3 está impreso junto al CVM y no alcanza
  al CVONC ni al CH.
readings:
  - text: El factor multiplica solo el CVM.
    applied: true
  - text: El factor multiplica los tres componentes.
why: >-
  Es lo que resulta de la fórmula impresa con el orden usual de las operaciones.
effect: >-
  En el ejemplo de dos combustibles resultan 8.75 USD/MWh; con el factor sobre los tres
  componentes serían 9.53125 USD/MWh.
