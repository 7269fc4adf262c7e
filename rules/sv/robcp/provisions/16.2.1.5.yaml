schema: 1
id: sv/robcp/16.2.1.5
title: Escenarios para evaluar los mantenimientos
status: depends
cites: [sv/robcp/7.8]
lacks:
  - Los numerales anteriores del apartado 16.2.1, que dicen de qué evaluación se trata
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c2ae6228ca6c774c
    restatement: |
      Para la evaluación de que trata este apartado, la UT arma escenarios probables a partir de:

      - a) Los datos de demanda que los PM entregan conforme al Reglamento, y sus propias proyecciones.
      - b) Los contratos firmes de Inyección Regional y de Retiro Regional que los PM informen según la Regulación Regional en vigor.
      - c) Un estimado de las inyecciones y los retiros sin contrato firme, sacado de las transacciones que se esperan en el MER y atendiendo al numeral 7.8. En su lugar, la UT puede usar el intercambio estimado en los Enlaces.
      - d) La generación probable, dadas las contingencias de disponibilidad y todo el historial hidrológico con que se cuente.
