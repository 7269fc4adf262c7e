schema: 1
id: sv/robcp/1.1/unidad-marginal
title: Unidad Marginal
status: computed
terms: [Unidad Marginal]
lacks:
  - El método para fijar los precios de la URF
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:340cb88652969e68
    restatement: |
      Es la unidad que, en un despacho económico, produciría más si la demanda creciera en 1 MWh.
      Puede serlo una térmica, una geotérmica, una hidroeléctrica o una unidad de racionamiento
      forzado (URF).
variables:
  unidad_marginal: {meaning: Cuál es la unidad marginal.}
  demanda: {unit: MWh, meaning: Energía que las centrales deben cubrir en el intervalo.}
  centrales: {meaning: 'Por cada central, su tipo (térmica, geotérmica o hidroeléctrica) y su costo variable o, si es hidroeléctrica, su valor del agua.'}
  disponible: {meaning: Energía que cada una de esas centrales puede entregar en el intervalo.}
examples:
  - name: La hidroeléctrica queda a media carga
    function: unidad_marginal
    given:
      demanda: 400 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh, Motores: 200 MWh}
    expect:
      unidad: Embalse
      es_urf: no
      costo: 95 USD/MWh
      motivo: Embalse es la primera del orden económico que aún puede subir su producción.
    working: Volcán da 150 y Embalse, 250 de sus 300.
  - name: Con Embalse justo al tope, el MWh adicional es de la siguiente
    function: unidad_marginal
    given:
      demanda: 450 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh, Motores: 200 MWh}
    expect: {unidad: Motores, es_urf: no, costo: 140 USD/MWh}
  - name: A Embalse le queda exactamente un MWh
    function: unidad_marginal
    given:
      demanda: 449 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh, Motores: 200 MWh}
    expect:
      unidad: Embalse
      motivo: Embalse es la primera del orden económico que aún puede subir su producción.
  - name: A Embalse le queda medio MWh
    function: unidad_marginal
    given:
      demanda: 449.5 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh, Motores: 200 MWh}
    expect:
      unidad: Embalse
      motivo: Embalse es la primera del orden económico que aún puede subir su producción. Solo cubre una parte del MWh adicional.
  - name: Con todas al tope, la marginal es la URF
    function: unidad_marginal
    given:
      demanda: 650 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh, Motores: 200 MWh}
    expect: {unidad: URF, es_urf: sí, costo: null}
  - name: Una central sin energía disponible no puede ser marginal
    function: unidad_marginal
    given:
      demanda: 0 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 0 MWh, Embalse: 300 MWh, Motores: 200 MWh}
    expect: {unidad: Embalse}
  - name: Falta la disponibilidad de una central
    function: unidad_marginal
    given:
      demanda: 400 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh}
    refuses: disponible
  - name: Sobra la disponibilidad de una central sin costo
    function: unidad_marginal
    given:
      demanda: 400 MWh
      centrales:
        Motores: {tipo: térmica, costo_variable: 140 USD/MWh}
        Embalse: {tipo: hidroeléctrica, valor_agua: 95 USD/MWh}
        Volcán: {tipo: geotérmica, costo_variable: 6 USD/MWh}
      disponible: {Volcán: 150 MWh, Embalse: 300 MWh, Motores: 200 MWh, Gas: 90 MWh}
    refuses: disponible
