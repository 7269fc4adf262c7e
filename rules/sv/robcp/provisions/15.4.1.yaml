schema: 1
id: sv/robcp/15.4.1
title: Ajustes para resolver una congestión
status: depends
lacks:
  - El modelo de la red con que la UT decide cuánto ajustar en cada nodo
  - Los parámetros de operación normal del Anexo Normas de Calidad y Seguridad Operativa
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:326979d94152fffa
    restatement: |
      Ante una congestión en la transmisión, prevista en el predespacho o surgida en tiempo real, la
      UT debe devolver el sistema a la operación normal. Para eso cambia lo que uno o varios PM
      inyectan y retiran, en uno o varios nodos.

      Se guía por el Orden Económico de Despacho, por las ofertas de retiro de oportunidad que se
      hayan presentado y por las Transacciones Regionales, y se coordina con el EOR.
