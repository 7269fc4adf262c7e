schema: 1
id: sv/robcp/1.1/orden-economico-de-despacho
title: Orden Económico de Despacho
status: computed
terms: [Orden Económico de Despacho]
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:fc4690b14e818bd8
    restatement: |
      Es la lista que dice qué central se despacha antes: empieza por la más barata y termina en la
      más cara. Las térmicas y las geotérmicas se comparan por su costo variable de operación; las
      hidroeléctricas, por el valor marginal de su agua.
variables:
  orden_economico_despacho: {meaning: En qué orden se despachan las centrales.}
  centrales: {meaning: 'Por cada central, su tipo (térmica, geotérmica o hidroeléctrica) y su costo variable o, si es hidroeléctrica, su valor del agua.'}
examples:
  - name: El agua compite con los costos variables
    function: orden_economico_despacho
    given:
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
        Gas: {tipo: térmica, costo_variable: 0.09 USD/kWh}
    expect: {orden: [Volcán, Gas, Embalse, Motores], empates: []}
    working: 0.09 USD/kWh son 90 USD/MWh. De menor a mayor quedan 6, 90, 95 y 140.
  - name: Un empate conserva el orden dado y se señala
    function: orden_economico_despacho
    given:
      centrales:
        Motores: {tipo: térmica, costo_variable: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
    expect: {orden: [Volcán, Motores, Embalse], empates: [[Motores, Embalse]]}
  - name: Un Valor del Agua de cero es un valor
    function: orden_economico_despacho
    given:
      centrales:
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 0 USD/MWh}
    expect: {orden: [Embalse, Volcán]}
  - name: Una hidroeléctrica necesita su Valor del Agua
    function: orden_economico_despacho
    given: {centrales: {Embalse: {tipo: hidroeléctrica, costo_variable: 3 USD/MWh}}}
    refuses: centrales[Embalse].valor_agua
  - name: Una térmica no tiene Valor del Agua
    function: orden_economico_despacho
    given: {centrales: {Gas: {tipo: térmica, costo_variable: 90 USD/MWh, valor_agua: 0 USD/MWh}}}
    refuses: centrales[Gas].valor_agua
  - name: La definición no ordena otras tecnologías
    function: orden_economico_despacho
    given: {centrales: {Paneles: {tipo: solar, costo_variable: 0 USD/MWh}}}
    refuses: centrales[Paneles].tipo
  - name: Hace falta al menos una central
    function: orden_economico_despacho
    given: {centrales: {}}
    refuses: centrales
