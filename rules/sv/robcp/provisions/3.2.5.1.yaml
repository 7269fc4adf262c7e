schema: 1
id: sv/robcp/3.2.5.1
title: La Inyección Regional cuenta como demanda
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:1adcebf25f9115be
    restatement: |
      El PM que inyecta en la RTR recibe el trato de un usuario final situado en ese nodo de la RTR.
      Debe entregar los mismos datos que un usuario final, y su demanda es lo que requiere para la
      Inyección Regional.
variables:
  tratamiento_transaccion_regional: {meaning: Si una Transacción Regional cuenta como demanda o como generación.}
  demanda_con_inyeccion_regional: {symbol: 'D', unit: MWh, meaning: Demanda que el sistema nacional ve en el nodo.}
  demanda_nacional: {symbol: 'D_{\text{nacional}}', unit: MWh, meaning: Consumo nacional en el nodo durante el intervalo.}
  inyeccion_regional: {symbol: '\text{IR}', unit: MWh, meaning: Energía que se requiere entregar al MER en ese nodo.}
  operacion: {meaning: 'Lo que el PM hace en la RTR: inyección o retiro.'}
examples:
  - name: Exportar 30 MWh añade 30 MWh de demanda
    function: demanda_con_inyeccion_regional
    given: {demanda_nacional: 120 MWh, inyeccion_regional: 30 MWh}
    expect: 150 MWh
  - name: En un nodo sin consumo solo queda la Inyección Regional
    function: demanda_con_inyeccion_regional
    given: {demanda_nacional: 0 MWh, inyeccion_regional: 30 MWh}
    expect: 30 MWh
  - name: Un retiro no se escribe como inyección negativa
    function: demanda_con_inyeccion_regional
    given: {demanda_nacional: 120 MWh, inyeccion_regional: -30 MWh}
    refuses: inyeccion_regional
  - name: Quien inyecta informa como usuario final
    function: tratamiento_transaccion_regional
    given: {operacion: inyección}
    expect: {cuenta_como: demanda, informa_como: usuario final, provision: sv/robcp/3.2.5.1}
  - name: Solo hay inyecciones y retiros
    function: tratamiento_transaccion_regional
    given: {operacion: porteo}
    refuses: operacion
