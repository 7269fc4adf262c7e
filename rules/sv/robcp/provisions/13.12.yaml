schema: 1
id: sv/robcp/13.12
title: Procedimientos de las interfaces con el MER
status: deleted
versions:
  - version: sv-anexo-i
    action: delete
    restatement: |
      Se elimina el apartado entero. Por su título, trataba de cómo elaborar los procedimientos para
      las interfaces con el MER. El instrumento no reproduce lo que decía.
