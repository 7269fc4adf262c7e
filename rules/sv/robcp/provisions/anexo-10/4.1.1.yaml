schema: 1
id: sv/robcp/anexo-10/4.1.1
title: Quién dirige el restablecimiento tras un colapso total
status: narrative
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      Tras un colapso total, la UT dirige por los canales oficiales todas las maniobras de los PM que
      intervienen, hasta volver a la operación normal. Se coordina con el EOR cuando es posible y en lo
      que corresponda.

      Los PM deben obedecer sus instrucciones, salvo las que pongan en peligro a personas, equipos o
      instalaciones. En ese caso, el PM avisa de inmediato a la UT.
