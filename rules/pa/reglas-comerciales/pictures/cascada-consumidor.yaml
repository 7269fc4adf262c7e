schema: 1
title: Si falta la medición de un consumidor
caption: Se baja por la línea del tipo de punto de medición y se toma el dato de la primera fuente marcada que lo tenga.
provisions: [pa/reglas-comerciales/14.3.1.2]
function: pasos_de_la_cascada
given: {participante: consumidor}
cascade:
  items: pasos
  text: descripcion
  literal: literal
  routes:
    - {name: Dos medidores, given: {punto: dos_medidores}}
    - {name: Un medidor, given: {punto: un_medidor}}
    - {name: Nodo de la RTR, given: {punto: nodo_rtr}}
