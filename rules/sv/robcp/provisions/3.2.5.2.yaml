schema: 1
id: sv/robcp/3.2.5.2
title: El Retiro Regional cuenta como generación
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:d3141e9d7bfb8da2
    restatement: |
      El PM que retira de la RTR recibe el trato de una unidad generadora o un GGP que inyecta en
      ese nodo de la RTR. Debe entregar los mismos datos que un PM Generador, y su generación es el
      Retiro Regional que prevé.
variables:
  generacion_con_retiro_regional: {symbol: 'G', unit: MWh, meaning: Generación que el sistema nacional ve en el nodo.}
  generacion_nacional: {symbol: 'G_{\text{nacional}}', unit: MWh, meaning: Generación nacional en el nodo durante el intervalo.}
  retiro_regional: {symbol: '\text{RR}', unit: MWh, meaning: Energía que se prevé traer del MER en ese nodo.}
  operacion: {meaning: 'Lo que el PM hace en la RTR: inyección o retiro.'}
examples:
  - name: Importar 45 MWh añade 45 MWh de generación
    function: generacion_con_retiro_regional
    given: {generacion_nacional: 200 MWh, retiro_regional: 45 MWh}
    expect: 245 MWh
  - name: En un nodo sin centrales solo queda el Retiro Regional
    function: generacion_con_retiro_regional
    given: {generacion_nacional: 0 MWh, retiro_regional: 45 MWh}
    expect: 45 MWh
  - name: Una inyección no se escribe como retiro negativo
    function: generacion_con_retiro_regional
    given: {generacion_nacional: 200 MWh, retiro_regional: -45 MWh}
    refuses: retiro_regional
  - name: Quien retira informa como generador
    function: tratamiento_transaccion_regional
    given: {operacion: retiro}
    expect: {cuenta_como: generación, informa_como: PM Generador, provision: sv/robcp/3.2.5.2}
