schema: 1
id: sv/robcp/anexo-13/2.1.2
title: Medición comercial de un Enlace
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:a574cc402acd4535
    restatement: |
      En un Enlace que une áreas de control, la medición comercial va en la punta salvadoreña de la
      línea, y la instala su dueño.
