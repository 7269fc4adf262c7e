schema: 1
id: sv/robcp/anexo-06/7.4.3.12.1
title: Precio máximo del retiro regional
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:8a0af68e105d4181
    restatement: |
      Quien pide al MER la demanda flexible que quedó sin casar puede ofrecer por ella, como mucho,
      lo mismo que ofreció para el predespacho nacional inicial.
variables:
  retiro_dentro_del_precio_nacional: {meaning: Si ningún bloque supera el precio ofertado en el mercado nacional.}
  precios: {unit: USD/MWh, meaning: 'Precio de cada bloque, del primero al último.'}
  precio_nacional: {unit: USD/MWh, meaning: Precio que se ofertó para el predespacho nacional inicial en ese punto y hora.}
examples:
  - name: Los dos bloques quedan por debajo
    function: retiro_dentro_del_precio_nacional
    given: {precios: [118 USD/MWh, 102.5 USD/MWh], precio_nacional: 120 USD/MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Igualar el precio nacional está permitido
    function: retiro_dentro_del_precio_nacional
    given: {precios: [120 USD/MWh], precio_nacional: 120 USD/MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Cada bloque que lo supera es una falta
    function: retiro_dentro_del_precio_nacional
    given: {precios: [130 USD/MWh, 120.01 USD/MWh, 119.99 USD/MWh], precio_nacional: 120 USD/MWh}
    expect: {cumple: no, faltas: [{bloque: 1}, {bloque: 2}], avisos: []}
