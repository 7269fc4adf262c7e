schema: 1
id: dias-habiles
title: Qué es un día hábil y desde cuándo se cuenta
provisions: [sv/robcp/3.5.2, sv/robcp/3.5.3, sv/robcp/anexo-06/6.1]
question: >-
  Estos plazos corren en días hábiles, pero las fuentes no dicen qué días lo son, cuál es el
  primero que cuenta ni a qué hora se cierra el último.
readings:
  - text: >-
      Son hábiles los días de lunes a viernes que no sean asueto nacional, según el calendario de
      El Salvador del paquete holidays. No cuenta el día en que termina el período, ni el día de
      operación: el primero es el siguiente día hábil. El último día vale entero. Quien calcula
      puede añadir días inhábiles o habilitar otros.
    applied: true
  - text: El día en que termina el período, o el de operación, ya cuenta como el primero.
  - text: El sábado también es hábil.
  - text: >-
      Tampoco son hábiles las fiestas locales, las vacaciones del sector público ni los demás días
      en que cierren la UT o la SIGET.
why: >-
  Los plazos corren «después» del período o son «posteriores» al día de operación, lo que deja
  fuera el día de partida. Las fuentes no traen el calendario de la UT ni el de la SIGET. Cada día
  inhábil que se añada solo puede alargar el plazo, así que la fecha del calendario nacional
  sigue estando a tiempo con esos cierres. Un asueto decretado para una sola ocasión puede faltar
  en el paquete y hay que añadirlo. La explicación de cada plazo enumera los días que no contaron.
effect: >-
  El informe de marzo de 2026 vence el jueves 23 de abril. Si contara el 31 de marzo, vencería
  el 22; con sábados hábiles, salvo el Sábado Santo, el 21; y si fueran inhábiles además el
  miércoles 1 y el lunes 6 de abril, el 27.
