schema: 1
id: acuerdo-2006-propuesta-y-texto-aprobado
title: El texto aprobado difiere de la propuesta
provisions:
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
  - sv/rostmm/anexo-transacciones/4.1
question: >-
  Los considerandos copian la propuesta de la UT y la parte resolutiva no coincide con ella. Añade
  un segundo párrafo al numeral 4.1, llama equipo a la unidad que retira en el 3.2.1, cambia los dos
  últimos campos del 3.5 y deja el costo de transmisión por unidad en USD/MW, que la propuesta
  pasaba a USD/MWh.
readings:
  - text: >-
      Vale lo que sigue a «ACUERDA». De los considerandos se toma solo la redacción anterior.
    applied: true
  - text: >-
      Vale la propuesta, que el acuerdo declara procedente, y las diferencias son errores de copia.
why: >-
  Solo la parte resolutiva obliga, y el párrafo añadido al 4.1 muestra que la Junta revisó el texto.
effect: >-
  Un costo de transmisión de 3.10 para 50 MW durante cuatro horas da 155 USD si es por MW y se cobra
  una vez, y 620 USD si es por MWh.
