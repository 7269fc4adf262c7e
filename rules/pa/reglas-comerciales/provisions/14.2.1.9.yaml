schema: 1
id: pa/reglas-comerciales/14.2.1.9
title: Datos mensuales para el perfil típico de consumo
status: computed
versions:
  - version: before:pa-11450-2017
    fingerprint: sha256:6274215a5a9c657f
    restatement: |
      Cada mes, antes del tercer día hábil, el Distribuidor entrega al CND todo lo que este necesita
      para obtener el consumo de cada hora según el Perfil Típico de Consumo y para liquidar a los
      Grandes Clientes que no tienen medidor horario.
  - version: pa-11450-2017
    action: delete
    restatement: La propuesta suprime este numeral, junto con la opción del perfil típico.
variables:
  plazo_datos_perfil_tipico: {meaning: Último día para enviar los datos del perfil típico.}
  anio: {meaning: Año en que se envían los datos.}
  mes: {meaning: 'Mes en que se envían, de 1 a 12.'}
  calendario: {meaning: 'Días hábiles de Panamá, con los que se añadan o se quiten.'}
examples:
  - name: El envío de junio de 2026
    function: plazo_datos_perfil_tipico
    given: {anio: 2026, mes: 6}
    by_version:
      before:pa-11450-2017: 2026-06-02
      pa-11450-2017: {refuses: version}
    working: El mes empieza en lunes, así que el tercer día hábil es el miércoles 3.
  - name: Enero empieza con un feriado
    function: plazo_datos_perfil_tipico
    given: {anio: 2026, mes: 1}
    expect: 2026-01-05
    working: Los días hábiles son el viernes 2, el lunes 5 y el martes 6.
  - name: El tercer día hábil cae en lunes
    function: plazo_datos_perfil_tipico
    given: {anio: 2026, mes: 10}
    expect: 2026-10-04
    working: Los días hábiles son el jueves 1, el viernes 2 y el lunes 5; el domingo 4 aún es anterior.
  - name: El envío de diciembre
    function: plazo_datos_perfil_tipico
    given: {anio: 2027, mes: 12}
    expect: 2027-12-02
    working: El mes empieza en miércoles; el tercer día hábil es el viernes 3.
  - name: No hay mes 13
    function: plazo_datos_perfil_tipico
    given: {anio: 2026, mes: 13}
    refuses: mes
  - name: No hay año 0
    function: plazo_datos_perfil_tipico
    given: {anio: 0, mes: 6}
    refuses: anio
