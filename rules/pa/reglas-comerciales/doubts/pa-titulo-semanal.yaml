schema: 1
id: pa-titulo-semanal
title: El título 5.5.6 pasa a semanal sin tocar sus numerales
provisions: [pa/reglas-comerciales/5.5.6]
question: >-
  La propuesta cambia el ajuste de mensual a semanal solo en el título, que además queda sin concordancia.
readings:
  - text: Cambia solo el título. No se deduce de él ningún plazo.
    applied: true
  - text: El ajuste pasa a hacerse cada semana.
why: >-
  No tenemos los numerales que siguen al título, que son los que dirían cada cuánto se ajusta.
