schema: 1
id: formularios-decimales-y-signos
title: Decimales, signos y alineación de los números
provisions:
  - sv/robcp/anexo-06/7.4.3.10
  - sv/robcp/anexo-06/7.4.3.11
  - sv/robcp/anexo-06/7.4.3.12
  - sv/robcp/anexo-06/7.4.3.13
  - sv/robcp/anexo-06/7.4.3.14
  - sv/robcp/anexo-06/7.2.3.1
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.3.1/b
question: >-
  Los formularios piden números reales con dos decimales. No dicen si pueden ser menos, qué signo
  separa los decimales, si caben valores negativos ni cómo se alinea el valor en su campo.
readings:
  - text: >-
      Se admiten hasta dos decimales, separados por punto, y se escriben siempre dos. Un precio
      puede ser negativo; una energía o una potencia activa negativas llevan un aviso. El valor
      puede ir pegado a la izquierda o a la derecha de su campo, y en otra posición lleva un aviso.
    applied: true
  - text: >-
      Los decimales son exactamente dos y el valor empieza siempre en la columna inicial.
why: >-
  Escribir 95 o 95.00 no cambia el valor. Un tercer decimal obligaría a redondear y una coma podría
  ser de miles, así que ambos se rechazan.
effect: >-
  95.5 se lee como 95.50; 95.505 y 95,50 son errores.
