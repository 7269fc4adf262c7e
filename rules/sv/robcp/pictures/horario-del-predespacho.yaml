schema: 1
title: El horario del predespacho, por actor
caption: Lo que toca hacer a cada quien la víspera de la operación, en hora de El Salvador.
provisions: [sv/robcp/anexo-06/4.2]
function: horario_del_predespacho
given: {dia: 2026-03-02}  # Every day has the same hours.
timetable: {text: asunto, qualifier: limite}
