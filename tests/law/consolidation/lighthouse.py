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
