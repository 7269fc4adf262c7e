schema: 1
id: saldo-mrs-signo-y-neteo
title: Cómo se forma el saldo que se liquida en el MRS
provisions: [sv/robcp/4.1.1, sv/robcp/13.9.2]
question: >-
  Los numerales hablan de diferencias entre lo real y lo comprometido, sin fórmula ni signo. El
  13.9.2 solo nombra la Demanda Comprometida, y no dice si una venta y una compra del mismo PM se
  compensan.
readings:
  - text: >-
      Por PM, nodo e intervalo, el saldo es lo inyectado de más menos lo retirado de más. Si es
      positivo hay venta, y si es negativo, compra. Las Transacciones Regionales entran como
      indican los numerales 3.2.5.1 y 3.2.5.2. El saldo se da en energía, sin valorarlo.
    applied: true
  - text: >-
      La desviación de la inyección y la del retiro se informan por separado.
  - text: >-
      La inyección real se compara solo con la Demanda Comprometida, sin contar lo que el PM se
      obligó a entregar.
why: >-
  El numeral 4.1.1 habla de saldos y de todos los compromisos comerciales. No se compensa entre
  nodos ni entre intervalos, porque sus precios pueden diferir, y el método para fijar esos
  precios no está en las fuentes.
effect: >-
  Quien inyecta 120 MWh con 100 comprometidos y retira 35 con derecho a 30 vende 15 MWh. Con la
  segunda lectura vende 20 y compra 5; con la tercera vende 115.
