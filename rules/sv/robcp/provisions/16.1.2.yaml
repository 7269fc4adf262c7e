schema: 1
id: sv/robcp/16.1.2
title: Coordinación de mantenimientos con el EOR
status: depends
lacks:
  - La Regulación Regional
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:202ecf36a58682e1
    restatement: |
      Cuando corresponda, la UT coordina los mantenimientos junto con el EOR, siguiendo la
      planeación regional.

      Para ello, la UT y los PM deben darle al EOR la información que pide la Regulación Regional,
      con los procedimientos, los plazos y la forma que esta fija. Los PM la envían a través de la
      UT.
