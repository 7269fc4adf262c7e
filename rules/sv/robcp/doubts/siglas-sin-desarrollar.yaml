schema: 1
id: siglas-sin-desarrollar
title: Siglas que las fuentes usan sin desarrollar
provisions:
  - sv/robcp/1.1/regulacion-regional
  - sv/robcp/1.1/sistema-de-administracion-del-mercado
  - sv/robcp/14.4.1
  - sv/robcp/anexo-06/4.2
  - sv/robcp/anexo-06/7.4.3.10.2
question: >-
  El instrumento usa CRIE, CVT, DTE, GGP y SIMEC sin decir qué significan.
readings:
  - text: >-
      Se muestran con el desarrollo que suelen tener en el sector, que no se ha cotejado con el
      glosario del Reglamento.
    applied: true
  - text: >-
      Se dejan sin desarrollar.
why: >-
  El desarrollo ayuda a leer, y ningún cálculo depende de él.
