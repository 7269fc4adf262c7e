schema: 1
title: Las etapas de un reclamo y sus plazos
caption: El camino de un reclamo que el CND rechaza y que llega hasta la ASEP. Cada cuadro es un día de plazo.
provisions: [pa/reglas-comerciales/14.8.1.3]
function: etapas_del_reclamo
stages: {items: etapas, text: accion, actor: actor, period: plazo, days: plazo.dias}
