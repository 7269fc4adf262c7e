schema: 1
id: pa/reglas-comerciales/14.2.1.10
title: Nueva numeración de 14.2.1.10 a 14.2.1.16
status: depends
lacks: [El texto de los numerales 14.2.1.10 a 14.2.1.16, Los números que recibirían]
versions:
  - version: pa-11450-2017
    action: renumber
    restatement: |
      Los numerales del 14.2.1.10 al 14.2.1.16 cambian de número y conservan su texto. La propuesta no
      los reproduce ni dice qué número recibe cada uno.
