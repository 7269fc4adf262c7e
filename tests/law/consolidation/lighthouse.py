"""An invented regulation, and shorthand for amending it."""

from reglamento.law.consolidation import apply, read_base
from reglamento.law.operations import Amendment, Operation

BASE = """\
REGLAMENTO DE FAROS

1. GLOSARIO

1.1 En este reglamento se entiende por:

Baliza: Señal fija de poca altura.

Faro: Torre con luz.

Incluye su linterna.

Torrero: Quien cuida un faro.

2. SERVICIO

2.1 El torrero enciende la luz a las 18:00.

La apaga cuando sale el sol por el horizonte.

Anota ambas horas en el libro de guardia.

2.2 El parte mensual contiene:

a) Las horas de luz;

b) El aceite gastado, separado en:

i) aceite de linterna;

ii) aceite de estufa;

c) Los barcos avistados.

El parte se firma con tinta.

2.3 TASAS

2.3.1 Cada barco paga 12 pesos.

2.3.2 Los pesqueros no pagan.

2.10 Las visitas son los domingos.

ANEXO 1 - LUCES

1. Objeto

Fijar el alcance de cada luz.

2.1 Los alcances son estos:

Luz\tMillas
Roja\t12
"""


def operation(action, target, text=None, **details):
    return Operation(action, target, 7, text, **details)


def amended(*operations, edition=None, version="acuerdo-1"):
    return apply(edition or read_base(BASE), Amendment(operations), version)


def standing(edition):
    return [passage.path for passage in edition.passages() if passage.path]


FIRST = """\
ACUERDO 1-2030

I. Modificar el numeral 2.3.1, de la siguiente manera:

2.3.1 Cada barco paga 15 pesos.

II. Adicionar el numeral 2.9, de la siguiente manera:

2.9 Hay una campana para la niebla.

III. Modificar el numeral 2.2, de la siguiente manera:

2.2 El parte mensual contiene:

(...)

c) Los barcos y las ballenas avistados.
"""
PROPOSAL = """\
CONSULTA 2-2031

SE PROPONE MODIFICAR LOS SIGUIENTES NUMERALES:

Donde dice:

2.3.1 Cada barco paga 15 pesos.

Debe decir:

2.3.1 Cada barco paga 99 pesos.
"""
THIRD = """\
ACUERDO 3-2032

CONSIDERANDO:

I. Que los torreros propusieron lo siguiente:

Sustitúyase el numeral 2.10 actual:

2.10 Las visitas son los domingos.

Por:

2.10 Las visitas son los lunes.

ACUERDA:

I. Modificar el numeral 2.10 de la siguiente manera:

2.10 Las visitas son los martes.

II. Eliminar el numeral 2.9.
"""
REGULATION = """\
schema: 1
id: xx/faros
title: Reglamento de Faros
short_title: Faros
country: Ninguno
base_recognised_by: [Reglamento de Faros]
instruments:
  - {id: xx-1, title: Uno, standing: adopted, recognised_by: [Acuerdo 1-2030]}
  - {id: xx-2, title: Dos, standing: proposal, recognised_by: [Consulta 2-2031]}
  - {id: xx-3, title: Tres, standing: adopted, recognised_by: [Acuerdo 3-2032]}
"""
ENTRY = """\
schema: 1
id: xx/faros/2.3.1
title: Tasa
status: narrative
versions:
  - {version: xx-1, action: modify, restatement: La tasa es de quince pesos.}
  - {version: xx-2, action: modify, restatement: La tasa es de noventa y nueve pesos.}
"""
