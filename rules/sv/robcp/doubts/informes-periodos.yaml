schema: 1
id: informes-periodos
title: Qué trimestres y qué año cubren los informes
provisions: [sv/robcp/3.5.3]
question: El numeral no dice en qué mes empiezan los trimestres ni el año.
readings:
  - text: Son los del año calendario, que cierran en marzo, junio, septiembre y diciembre.
    applied: true
  - text: Siguen otro ciclo, como el de la Programación Anual.
why: >-
  Es el sentido corriente de las palabras, y las fuentes no dan la fecha de inicio de ningún otro
  ciclo.
