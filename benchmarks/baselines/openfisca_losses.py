"""Share losses among lines in OpenFisca: a row is a person, and an interval is its household."""

# OpenFisca has no annotations, and names each variable after its class.
# mypy: ignore-errors

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import Simulation, SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

YEAR = "2024"

Linea = build_entity("linea", "lineas", "Line", is_person=True)
Intervalo = build_entity("intervalo", "intervalos", "Interval", roles=[{"key": "miembro"}])


class perdidas_linea(Variable):
    value_type, entity, definition_period = float, Linea, DateUnit.YEAR


class perdidas_totales(Variable):
    value_type, entity, definition_period = float, Intervalo, DateUnit.YEAR


class perdidas_reales_linea(Variable):
    value_type, entity, definition_period = float, Linea, DateUnit.YEAR

    def formula(linea, period):
        metered = linea("perdidas_linea", period)
        total = linea.intervalo("perdidas_totales", period)
        return metered * total / linea.intervalo.sum(metered)


def set_up(interval: np.ndarray, metered: np.ndarray, total: np.ndarray) -> Simulation:
    """From arrays, by the builder's bulk calls, which are far quicker than a situation's dict."""
    system = TaxBenefitSystem([Linea, Intervalo])
    system.add_variables(perdidas_linea, perdidas_totales, perdidas_reales_linea)
    intervals, first_rows = np.unique(interval, return_index=True)
    builder = SimulationBuilder()
    builder.create_entities(system)
    builder.declare_person_entity("linea", range(len(metered)))
    groups = builder.declare_entity("intervalo", intervals)
    builder.join_with_persons(groups, interval, np.zeros(len(metered), dtype=int))
    simulation = builder.build(system)
    simulation.set_input("perdidas_linea", YEAR, metered)
    simulation.set_input("perdidas_totales", YEAR, total[first_rows])
    return simulation


def calculate(simulation: Simulation) -> np.ndarray:
    simulation.delete_arrays("perdidas_reales_linea")
    return simulation.calculate("perdidas_reales_linea", YEAR)
