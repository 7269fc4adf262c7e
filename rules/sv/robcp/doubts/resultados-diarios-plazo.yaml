schema: 1
id: resultados-diarios-plazo
title: Dos plazos para los resultados de un día
provisions: [sv/robcp/13.9.1, sv/robcp/13.9.2, sv/robcp/anexo-06/6.1]
question: >-
  El numeral 13.9.1 manda publicar cada día los resultados de la víspera. El numeral 6.1 del Anexo
  06 da cuatro días hábiles para las mediciones, las transacciones económicas y los precios
  indicativos, que en parte figuran también en el 13.9.2.
readings:
  - text: >-
      Son dos deberes. Las inyecciones y los retiros del 13.9.1 se publican al día siguiente, sea
      hábil o no. Al 13.9.2, que no fija plazo, no se le calcula uno propio.
    applied: true
  - text: >-
      Todo puede esperar al cuarto día hábil.
why: >-
  El numeral 13.9.1 dice «cada día», sin hablar de días hábiles, y solo exceptúa las Transacciones
  Regionales.
effect: >-
  Los resultados del miércoles 1 de abril de 2026 se publican el jueves 2, que es asueto. El
  cuarto día hábil es el jueves 9.
