schema: 1
id: racionamiento-sin-demanda
title: El porcentaje de racionamiento cuando no hay demanda inflexible
provisions:
  - sv/robcp/anexo-08/3.1.1
  - sv/robcp/anexo-08/3.3.2
question: >-
  La ecuación 2 divide por la demanda mínima inflexible, que es cero en un MRS donde solo hay
  generación.
readings:
  - text: >-
      La potencia por racionar es 0 MW, y el cálculo del porcentaje se rechaza con un error. Una
      zona así se deja fuera al racionar por MRS.
    applied: true
  - text: >-
      El porcentaje es 0 %.
why: >-
  El cociente no está definido, y una demanda de cero puede ser también un dato que faltó.
effect: >-
  Con 0 MW de demanda inflexible y 80 MW disponibles hay un error en lugar de un 0 %.
