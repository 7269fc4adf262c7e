schema: 1
id: pa-importaciones-en-el-literal-d
title: Si el literal d) anterior incluye o excluye las importaciones
provisions: [pa/reglas-comerciales/11.1.1.2]
question: >-
  La mención de las importaciones puede sumarse a los Autogeneradores, como segundo caso del literal,
  o a la cogeneración, como segunda excepción.
readings:
  - text: El literal las incluye, y sus pérdidas se valoran al costo variable.
    applied: true
  - text: El literal las excluye, y su precio sale de alguno de los literales que no tenemos.
why: >-
  Una importación no es una clase de unidad de un Autogenerador. Además, la propuesta las quita del
  literal d) justo al darles uno propio.
