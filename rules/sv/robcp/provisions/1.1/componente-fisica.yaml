schema: 1
id: sv/robcp/1.1/componente-fisica
title: Componente física
status: narrative
terms: [Componente física]
lacks:
  - El Reglamento del Mercado Eléctrico Regional
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:243b8eea55e14061
    restatement: |
      Es la cantidad física de energía, o la energía que va ligada a un contrato regional de una de
      estas dos clases: Contrato Firme o Contrato no Firme Físico Flexible. Se entiende según lo que
      dispone el Reglamento del MER.
