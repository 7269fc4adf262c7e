schema: 1
id: disponibilidad-semanas
title: Cómo se numeran las semanas
provisions:
  - sv/robcp/anexo-06/7.2.3.1
question: >-
  El formulario pide el año y la semana con cuatro y dos dígitos, sin decir cuándo empieza la semana
  1 ni cuántas hay.
readings:
  - text: >-
      Valen las semanas 1 a 53. Llevan un aviso la 53 de un año que en el calendario ISO tiene 52,
      la semana escrita con un solo dígito y la que se repite para una misma unidad.
    applied: true
  - text: >-
      Todo año tiene 52 semanas.
why: >-
  La UT puede numerar de otro modo, así que solo se rechaza lo que ningún calendario admite.
effect: >-
  La semana 53 de 2026 pasa sin más; la de 2025 lleva un aviso.
