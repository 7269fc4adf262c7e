schema: 1
id: pa/reglas-comerciales/11.1.1.2
title: Costo de las pérdidas de autogeneradores e importaciones
status: computed
lacks: [Los literales a) a c) de este numeral, Las reglas que fijan el costo variable para el despacho]
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:d156ec1d87cf1938
    restatement: |
      El CND pone precio a las pérdidas de transmisión medidas para obtener su costo económico. El
      documento omite los literales a) a c).

      - d) Las pérdidas de un Autogenerador cuyas unidades no son de cogeneración, y las de una importación, se valoran al costo variable con que entran al despacho según estas Reglas.
  - version: pa-11450-2017
    action: modify
    fingerprint: sha256:86975784b3458762
    restatement: |
      El CND pone precio a las pérdidas de transmisión medidas para obtener su costo económico. El
      documento omite los literales a) a c).

      - d) Las pérdidas de un Autogenerador cuyas unidades no son de cogeneración se valoran al costo variable con que entran al despacho según estas Reglas.
      - e) Las de una importación se valoran al precio medio ponderado de la energía en los contratos que el importador tenga registrados en la ASEP. Cuentan los de solo energía y, en los de potencia y energía, la parte de energía. Si el importador no tiene contratos de suministro, se toma el precio medio de la energía en los contratos de esas dos clases que figuren en ese registro.
variables:
  costo_perdidas_importacion: {meaning: Costo de las pérdidas de una importación.}
  costo_economico_perdidas: {symbol: 'C_{\text{pérdidas}}', unit: USD, meaning: 'Costo de las pérdidas, en la moneda del precio.'}
  costo_perdidas_autogenerador: {symbol: 'C_{\text{autogenerador}}', unit: USD, meaning: 'Costo de las pérdidas de un Autogenerador cuyas unidades no son de cogeneración, en la moneda del precio.'}
  precio_ponderado_contratos: {symbol: 'p_{\text{ponderado}}', unit: USD/MWh, meaning: 'Precio de los contratos del importador, ponderado por su energía.'}
  precio_promedio_registrados: {symbol: 'p_{\text{promedio}}', unit: USD/MWh, meaning: Promedio simple de los precios registrados.}
  perdidas: {symbol: 'E_{\text{pérdidas}}', unit: MWh, meaning: Pérdidas de transmisión medidas.}
  precio_aplicable: {symbol: 'p_{\text{aplicable}}', unit: USD/MWh, meaning: Precio que fija el literal del caso.}
  costo_variable: {symbol: '\text{CV}', unit: USD/MWh, meaning: Costo variable para el despacho. Es un dato de entrada.}
  energia: {symbol: E, unit: MWh, meaning: Energía de cada contrato del importador.}
  precio: {symbol: p, unit: USD/MWh, meaning: Precio de la energía en cada contrato del importador.}
  precios_registrados: {symbol: 'p_{\text{ASEP}}', unit: USD/MWh, meaning: Precio de la energía en cada contrato registrado en la ASEP.}
  contratos: {meaning: 'Energía y precio de cada contrato registrado del importador; lista vacía si no tiene.'}
examples:
  - name: Un importador con dos contratos
    function: costo_perdidas_importacion
    given:
      perdidas: 2 MWh
      costo_variable: 95 USD/MWh
      contratos: [{energia: 100 MWh, precio: 80 USD/MWh}, {energia: 300 MWh, precio: 120 USD/MWh}]
    by_version:
      before:pa-11450-2017: {literal: d, precio: 95 USD/MWh, costo: 190 USD}
      pa-11450-2017: {literal: e, precio: 110 USD/MWh, costo: 220 USD}
    working: (100 × 80 + 300 × 120) ÷ 400 = 110.
  - name: Un importador sin contratos, en balboas
    function: costo_perdidas_importacion
    given: {perdidas: 2 MWh, costo_variable: 95 PAB/MWh, contratos: [], precios_registrados: [80 PAB/MWh, 120 PAB/MWh, 70 PAB/MWh]}
    by_version:
      before:pa-11450-2017: {literal: d, precio: 95 PAB/MWh, costo: 190 PAB}
      pa-11450-2017: {literal: e, precio: 90 PAB/MWh, costo: 180 PAB}
    working: (80 + 120 + 70) ÷ 3 = 90.
  - name: Un contrato al costo variable deja el costo igual
    function: costo_perdidas_importacion
    given: {perdidas: 2 MWh, costo_variable: 95 USD/MWh, contratos: [{energia: 50 MWh, precio: 95 USD/MWh}], precios_registrados: [60 USD/MWh]}
    by_version:
      before:pa-11450-2017: {costo: 190 USD}
      pa-11450-2017: {costo: 190 USD}
  - name: Sin contratos propios hacen falta los registrados
    function: costo_perdidas_importacion
    version: pa-11450-2017
    given: {perdidas: 2 MWh, contratos: []}
    refuses: precios_registrados
  - name: Unos contratos sin energía no se pueden ponderar
    function: costo_perdidas_importacion
    version: pa-11450-2017
    given: {perdidas: 2 MWh, contratos: [{energia: 0 MWh, precio: 80 USD/MWh}]}
    refuses: contratos
  - name: No se mezclan dólares y balboas
    function: costo_perdidas_importacion
    version: pa-11450-2017
    given: {perdidas: 2 MWh, contratos: [{energia: 1 MWh, precio: 80 USD/MWh}, {energia: 1 MWh, precio: 80 PAB/MWh}]}
    refuses: contratos
  - name: El Autogenerador sigue a su costo variable
    function: costo_perdidas_autogenerador
    given: {perdidas: 1.5 MWh, costo_variable: 140 USD/MWh}
    by_version: {before:pa-11450-2017: 210 USD, pa-11450-2017: 210 USD}
  - name: Pérdidas por precio
    function: costo_economico_perdidas
    given: {perdidas: 2500 kWh, precio_aplicable: 100 PAB/MWh}
    by_version: {before:pa-11450-2017: 250 PAB, pa-11450-2017: 250 PAB}
  - name: El contrato mayor pesa el triple
    function: precio_ponderado_contratos
    version: pa-11450-2017
    given: {energia: [100 MWh, 300 MWh], precio: [80 USD/MWh, 120 USD/MWh]}
    expect: 110 USD/MWh
    working: (8000 + 36000) ÷ 400.
  - name: Tres contratos registrados
    function: precio_promedio_registrados
    version: pa-11450-2017
    given: {precios_registrados: [80 USD/MWh, 120 USD/MWh, 70 USD/MWh]}
    expect: 90 USD/MWh
