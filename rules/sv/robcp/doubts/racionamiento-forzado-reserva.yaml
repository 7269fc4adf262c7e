schema: 1
id: racionamiento-forzado-reserva
title: Si la reserva de emergencia cuenta para declarar el racionamiento
provisions: [sv/robcp/1.1/racionamiento-forzado, sv/robcp/anexo-08/3.1.1]
question: >-
  La definición compara la demanda inflexible con la generación más los Retiros Regionales. El
  Anexo 08 descuenta antes la reserva de emergencia.
readings:
  - text: >-
      Se descuenta la reserva de emergencia, que es un dato de entrada.
    applied: true
  - text: >-
      Se compara sin descuento, lo que equivale a dar una reserva de 0 %.
why: >-
  La definición pide el balance con la calidad y la seguridad establecidas. Sin el descuento, el
  anexo podría mandar racionar cuando, según el glosario, no hay racionamiento.
effect: >-
  Con 1000 MW de demanda inflexible, 1020 MW disponibles y 4 % de reserva faltan 20.8 MW. Sin el
  descuento no habría racionamiento.
