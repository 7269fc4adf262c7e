schema: 1
id: sv/robcp/anexo-08/3.1.1
title: Potencia y porcentaje de racionamiento
status: computed
versions:
  - version: sv-anexo-i
    action: modify
    restatement: |
      Cuando el predespacho arroja racionamiento, la UT calcula cuánto falta en el intervalo. Suma la
      potencia de las unidades y GGP disponibles y los Retiros Regionales, y le descuenta la reserva de
      emergencia (ecuación 1). Lo que le falte a esa cifra para llegar a la demanda mínima inflexible
      es la potencia que se raciona. Dividida por esa demanda, da el porcentaje (ecuación 2).

      Mientras haya racionamiento, la UT debe hacer lo necesario para que la demanda nacional se
      atienda primero.
    fingerprint: sha256:485faad09f53b338
    printed:
      - function: potencia_maxima_racionamiento
        latex: '$$P_{Max_R} = Pot_{max}(1 - \% \text{Reserva de emergencia}) \quad (\text{Ecuación No.1})$$'
        symbols:
          'P_{Max_R}': potencia_maxima_racionamiento
          'Pot_{max}': potencia_maxima
          '\% \text{Reserva de emergencia}': reserva_emergencia
      - function: porcentaje_racionamiento
        latex: '$$\% \text{Racionamiento} = \frac{P_{inflexible} - P_{Max_R}}{P_{inflexible}} \times 100\% \quad (\text{Ecuación No.2})$$'
        symbols:
          '\% \text{Racionamiento}': porcentaje_racionamiento
          'P_{inflexible}': potencia_inflexible
          'P_{Max_R}': potencia_maxima_racionamiento
variables:
  potencia_maxima_disponible: {meaning: Potencia disponible más Retiros Regionales.}
  porcentaje_racionamiento: {symbol: '\%\text{Racionamiento}', unit: '%', meaning: Parte de la demanda inflexible que queda sin servir.}
  potencia_a_racionar: {symbol: 'P_{\text{racionar}}', unit: MW, meaning: Demanda inflexible que queda sin servir.}
  potencia_maxima_racionamiento: {symbol: 'P_{\text{MaxR}}', unit: MW, meaning: Potencia que queda tras apartar la reserva de emergencia.}
  potencia_inflexible: {symbol: 'P_{\text{inflexible}}', unit: MW, meaning: Demanda mínima inflexible del intervalo.}
  potencia_maxima: {symbol: '\text{Pot}_{\text{max}}', unit: MW, meaning: Generación disponible más Retiros Regionales.}
  reserva_emergencia: {symbol: '\%\text{Reserva}', unit: '%', meaning: Reserva de emergencia que corresponda. Es un dato de entrada.}
  unidades: {meaning: Potencia de cada unidad o GGP disponible.}
  retiros_regionales: {unit: MW, meaning: Potencia que se trae del mercado regional.}
examples:
  - name: Faltan 88 MW
    function: porcentaje_racionamiento
    given: {potencia_inflexible: 1000 MW, potencia_maxima: 950 MW, reserva_emergencia: 4 %}
    expect: 8.8 %
    working: El 96 % de 950 es 912; faltan 88 de 1000.
  - name: Con oferta suficiente no se raciona
    function: porcentaje_racionamiento
    given: {potencia_inflexible: 1000 MW, potencia_maxima: 1100 MW, reserva_emergencia: 4 %}
    expect: 0 %
  - name: Sin nada disponible se raciona todo
    function: porcentaje_racionamiento
    given: {potencia_inflexible: 1000 MW, potencia_maxima: 0 MW, reserva_emergencia: 4 %}
    expect: 100 %
  - name: Sin demanda inflexible no hay porcentaje
    function: porcentaje_racionamiento
    given: {potencia_inflexible: 0 MW, potencia_maxima: 950 MW, reserva_emergencia: 4 %}
    refuses: potencia_inflexible
  - name: La reserva aparta el 4 %
    function: potencia_maxima_racionamiento
    given: {potencia_maxima: 950 MW, reserva_emergencia: 4 %}
    expect: 912 MW
  - name: La reserva no puede pasar del 100 %
    function: potencia_maxima_racionamiento
    given: {potencia_maxima: 950 MW, reserva_emergencia: 101 %}
    refuses: reserva_emergencia
  - name: La demanda supera en 88 MW a lo disponible
    function: potencia_a_racionar
    given: {potencia_inflexible: 1000 MW, potencia_maxima: 950 MW, reserva_emergencia: 4 %}
    expect: 88 MW
  - name: Lo disponible iguala a la demanda
    function: potencia_a_racionar
    given: {potencia_inflexible: 912 MW, potencia_maxima: 950 MW, reserva_emergencia: 4 %}
    expect: 0 MW
  - name: Tres unidades y un Retiro Regional
    function: potencia_maxima_disponible
    given: {unidades: [400 MW, 350 MW, 150 MW], retiros_regionales: 50 MW}
    expect: 950 MW
  - name: Sin unidades queda solo el Retiro Regional
    function: potencia_maxima_disponible
    given: {unidades: [], retiros_regionales: 50 MW}
    expect: 50 MW
