schema: 1
id: migracion-nodo-y-equipo
title: Del nodo de retiro al equipo que retira
provisions:
  - sv/rostmm/anexo-transacciones/3.2.1/a
  - sv/rostmm/anexo-transacciones/3.2.1/b
  - sv/rostmm/anexo-transacciones/3.3.1/b
  - sv/rostmm/anexo-transacciones/3.5/a
  - sv/rostmm/anexo-transacciones/3.5/b
question: >-
  Los formularios nuevos piden el equipo que retira donde los anteriores pedían el nodo. El acuerdo
  no dice cómo se pasa de unos a otros.
readings:
  - text: >-
      Al migrar un archivo, el código del nodo pasa al campo del equipo, con un aviso para que se
      confirme; el operador que retira se pierde. En el 3.5, que pide equipo y nodo a la vez, solo
      se conservan el nodo y las horas: el equipo y la máxima confirmación hay que completarlos.
    applied: true
  - text: >-
      El equipo es un dato nuevo y hay que escribirlo siempre.
why: >-
  En los formularios de retiro el equipo ocupa el sitio exacto del nodo. Nada dice, en cambio, que
  la máxima confirmación sea la suma de los antiguos bloques.
