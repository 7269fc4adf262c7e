schema: 1
id: sv/robcp/anexo-12/1
title: Objetivo del anexo de calidad y seguridad, y criterio más exigente
status: computed
cites: [sv/robcp/11.1.5]
lacks: ['Los criterios de calidad, seguridad y desempeño de la Regulación Regional']
versions:
  - version: sv-anexo-i
    action: modify
    fingerprint: sha256:c06bb439b93a36da
    restatement: |
      El anexo fija el desempeño mínimo del sistema en calidad y seguridad, en operación normal y en
      emergencia.

      La UT y el EOR coordinan estas normas según los criterios regionales de calidad, seguridad y
      desempeño, con los procedimientos, plazos y formas de la Regulación Regional.

      La UT y los PM hacen suyos esos criterios. Donde este Reglamento y la Regulación Regional difieran,
      rige el más exigente. Queda a salvo el numeral 11.1.5.
variables:
  criterio_mas_exigente: {meaning: Cuál de los dos criterios es el más exigente.}
  nacional: {meaning: 'Límite que fija este Reglamento, con su unidad. Es un dato de entrada.'}
  regional: {meaning: Límite que fija la Regulación Regional para la misma magnitud. Es un dato de entrada.}
  tipo: {meaning: Si el límite es un máximo o un mínimo.}
examples:
  - name: Entre dos máximos rige el menor
    function: criterio_mas_exigente
    given: {nacional: 5 %, regional: 3 %, tipo: máximo}
    expect: {valor: 3 %, origen: regional}
  - name: Entre dos mínimos rige el mayor
    function: criterio_mas_exigente
    given: {nacional: 59.9 Hz, regional: 59.8 Hz, tipo: mínimo}
    expect: {valor: 59.9 Hz, origen: nacional}
  - name: El máximo nacional puede ser el más exigente
    function: criterio_mas_exigente
    given: {nacional: 900 kW, regional: 1 MW, tipo: máximo}
    expect: {valor: 0.9 MW, origen: nacional}
  - name: El mínimo regional puede ser el más exigente
    function: criterio_mas_exigente
    given: {nacional: 59.8 Hz, regional: 59.9 Hz, tipo: mínimo}
    expect: {valor: 59.9 Hz, origen: regional}
  - name: El mismo límite en dos unidades
    function: criterio_mas_exigente
    given: {nacional: 2000 kW, regional: 2 MW, tipo: mínimo}
    expect: {valor: 2 MW, origen: ambos}
  - name: No se comparan magnitudes distintas
    function: criterio_mas_exigente
    given: {nacional: 2 MW, regional: 3 %, tipo: máximo}
    refuses: regional
