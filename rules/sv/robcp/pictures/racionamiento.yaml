schema: 1
title: El racionamiento según la potencia disponible
caption: Cuanta menos potencia hay, mayor es la parte de la demanda que se raciona. Los datos son inventados.
provisions: [sv/robcp/anexo-08/3.1.1]
function: porcentaje_racionamiento
given: {potencia_inflexible: 1000 MW, potencia_maxima: 950 MW, reserva_emergencia: 4 %}
curve: {argument: potencia_maxima, start: 0 MW, end: 1200 MW}
