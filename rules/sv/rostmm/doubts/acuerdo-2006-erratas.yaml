schema: 1
id: acuerdo-2006-erratas
title: Erratas de la copia del acuerdo
provisions:
  - sv/rostmm/anexo-transacciones/3.3.1/a
  - sv/rostmm/anexo-transacciones/3.5/b
  - sv/rostmm/anexo-transacciones/4.1
question: >-
  La copia trae «1.5.» y «1.8.» entre los puntos I.4 e I.7, y en los costos por PM dice «OT» y «An.
  cero Voltaje». En la redacción anterior, un bloque de potencia figura en MWh, el primer campo del
  3.5 B se llama «Número de inyección» y varios títulos de columna están cortados. La
  comparación palabra por palabra marca esas erratas y esos cortes como si fueran cambios.
readings:
  - text: >-
      Se leen I.5, I.8, UT, arranque en cero voltaje, MW y nodo de inyección. Los títulos cortados
      se completan con los de la tabla equivalente.
    applied: true
  - text: >-
      Se toman al pie de la letra.
why: >-
  Cada errata tiene su forma correcta en una tabla paralela o en la numeración del propio acuerdo.
