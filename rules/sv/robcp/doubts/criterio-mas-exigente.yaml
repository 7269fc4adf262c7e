schema: 1
id: criterio-mas-exigente
title: Cuál de dos criterios es el más exigente
provisions: [sv/robcp/anexo-10/3.1, sv/robcp/anexo-12/1]
question: >-
  Los dos numerales mandan aplicar el criterio más exigente sin decir cómo se comparan, y dejan a salvo
  el numeral 11.1.5, que no tenemos.
readings:
  - text: >-
      Se compara límite por límite, y rige el máximo menor, el mínimo mayor o la banda más estrecha. El
      resultado no recoge lo que pueda disponer el 11.1.5.
    applied: true
  - text: Se elige en bloque la norma que en conjunto sea más exigente.
why: >-
  Solo así se cumplen las dos normas a la vez.
effect: >-
  Con una banda regional de 1.5 MW, una desviación de 1.8 MW incumple, aunque cabe en los 2 MW nacionales.
