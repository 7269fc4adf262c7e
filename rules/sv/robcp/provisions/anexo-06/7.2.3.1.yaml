schema: 1
id: sv/robcp/anexo-06/7.2.3.1
title: Pronóstico de demanda para la programación anual
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:a711ea0640c49e0a
    restatement: |
      Para la programación anual, debe informar su pronóstico de demanda todo el que prevea retirar
      energía de la red de transmisión y sea distribuidor, usuario final, autoproductor,
      cogenerador, generador o un PM comprometido a hacer Inyecciones Regionales por un contrato
      firme.

      Bajo el numeral aparece el formulario en que los autoproductores y cogeneradores declaran
      cuánto esperan tener disponible. Tras su bandera, cada línea lleva:

      - La unidad o el GGP, con un código alfanumérico de hasta doce caracteres, en la columna 1.
      - El año, con cuatro dígitos, en la columna 13.
      - La semana, con dos dígitos, en la columna 25.
      - Los MW que se proyectan disponibles, con dos decimales, en la columna 37.
variables:
  debe_informar_pronostico_de_demanda: {meaning: Si un PM debe informar su pronóstico de demanda.}
  categoria: {meaning: 'Distribuidor, usuario final, autoproductor, cogenerador, generador u otro PM.'}
  preve_retiros: {meaning: Si prevé retirar energía de la red de transmisión.}
  inyeccion_regional_firme: {meaning: Si tiene compromisos de Inyección Regional por un contrato firme.}
examples:
  - name: Un distribuidor que prevé retiros debe informar
    function: debe_informar_pronostico_de_demanda
    given: {categoria: distribuidor, preve_retiros: sí, inyeccion_regional_firme: no}
    expect: sí
  - name: Un generador con retiros informa aunque no tenga contrato firme
    function: debe_informar_pronostico_de_demanda
    given: {categoria: generador, preve_retiros: sí, inyeccion_regional_firme: no}
    expect: sí
  - name: Sin retiros previstos no hay nada que informar
    function: debe_informar_pronostico_de_demanda
    given: {categoria: cogenerador, preve_retiros: no, inyeccion_regional_firme: sí}
    expect: no
  - name: Un comercializador con contrato firme de inyección debe informar
    function: debe_informar_pronostico_de_demanda
    given: {categoria: otro, preve_retiros: sí, inyeccion_regional_firme: sí}
    expect: sí
  - name: Un comercializador sin contrato firme no está obligado
    function: debe_informar_pronostico_de_demanda
    given: {categoria: otro, preve_retiros: sí, inyeccion_regional_firme: no}
    expect: no
  - name: La categoría debe ser una de las previstas
    function: debe_informar_pronostico_de_demanda
    given: {categoria: transmisor, preve_retiros: sí, inyeccion_regional_firme: no}
    refuses: categoria
