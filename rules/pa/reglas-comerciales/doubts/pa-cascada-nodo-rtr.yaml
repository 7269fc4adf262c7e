schema: 1
id: pa-cascada-nodo-rtr
title: Qué pasos sigue un nodo de la RTR
provisions: [pa/reglas-comerciales/14.3.1.2]
question: >-
  Para estimar datos en un nodo de la RTR, el numeral remite al RMER y después al último paso. No dice
  si antes se intentan los pasos a) a d).
readings:
  - text: >-
      A falta del medidor principal se pasa al RMER, cuyo resultado es un dato de entrada, y luego al
      último paso. Si se aportan otras fuentes, el resultado avisa de que no se usaron.
    applied: true
  - text: Se agotan primero el respaldo y las demás mediciones, porque usarlas no es estimar.
why: >-
  El numeral enumera los pasos de cada clase de punto, y para la RTR nombra solo el último. El uso del
  respaldo o del SCADA en esos nodos queda a lo que disponga el RMER.
effect: >-
  Sin medidor principal, con 52 MWh en el SCADA y 49 MWh según el RMER, se toman 49 MWh y no 52.
