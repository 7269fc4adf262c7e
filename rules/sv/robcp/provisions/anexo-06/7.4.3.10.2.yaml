schema: 1
id: sv/robcp/anexo-06/7.4.3.10.2
title: Precio mínimo de la generación no requerida
status: computed
versions:
  - version: sv-anexo-i
    action: add
    fingerprint: sha256:042a6fb903535e14
    restatement: |
      La generación no requerida no puede ofrecerse al MER por menos que la suma de dos valores:

      - El costo variable con que la UT la consideró al hacer el predespacho nacional inicial.
      - El promedio horario de los Cargos del Sistema (Csis) que pagan las Inyecciones Regionales, según el DTE publicado más reciente.
variables:
  generacion_cubre_su_costo: {meaning: Si cada bloque alcanza el precio mínimo.}
  precio_minimo_de_generacion: {symbol: 'P_{\text{mín}}', unit: USD/MWh, meaning: Precio más bajo que puede llevar un bloque.}
  costo_variable: {symbol: '\text{CV}', unit: USD/MWh, meaning: Costo variable que usó la UT en el predespacho nacional inicial.}
  csis: {symbol: '\text{Csis}', unit: USD/MWh, meaning: 'Promedio horario de los Cargos del Sistema de las Inyecciones Regionales, según el último DTE.'}
  precios: {unit: USD/MWh, meaning: 'Precio de cada bloque, del primero al último.'}
examples:
  - name: Los dos bloques cubren el costo
    function: generacion_cubre_su_costo
    given: {precios: [95 USD/MWh, 102.5 USD/MWh], costo_variable: 82.4 USD/MWh, csis: 11.35 USD/MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
    working: El mínimo es 82.40 + 11.35 = 93.75 USD/MWh.
  - name: Igualar el mínimo está permitido
    function: generacion_cubre_su_costo
    given: {precios: [93.75 USD/MWh], costo_variable: 82.4 USD/MWh, csis: 11.35 USD/MWh}
    expect: {cumple: sí, faltas: [], avisos: []}
  - name: Cubrir el costo variable sin los Csis no basta
    function: generacion_cubre_su_costo
    given: {precios: [85 USD/MWh, 93.74 USD/MWh, 93.76 USD/MWh], costo_variable: 82.4 USD/MWh, csis: 11.35 USD/MWh}
    expect: {cumple: no, faltas: [{bloque: 1}, {bloque: 2}], avisos: []}
  - name: Costo variable más Csis
    function: precio_minimo_de_generacion
    given: {costo_variable: 82.4 USD/MWh, csis: 11.35 USD/MWh}
    expect: 93.75 USD/MWh
  - name: Los Csis son un precio y no un porcentaje
    function: precio_minimo_de_generacion
    given: {costo_variable: 82.4 USD/MWh, csis: 4 %}
    refuses: csis
