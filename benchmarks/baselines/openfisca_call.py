"""One calculation of OpenFisca's country template: a person's income tax."""

from openfisca_core.simulations import SimulationBuilder
from openfisca_country_template import CountryTaxBenefitSystem

MONTH = "2017-01"
SYSTEM = CountryTaxBenefitSystem()


def income_tax() -> float:
    situation = {"persons": {"one": {"salary": {MONTH: 3000}}}}
    simulation = SimulationBuilder().build_from_entities(SYSTEM, situation)
    return float(simulation.calculate("income_tax", MONTH)[0])


if __name__ == "__main__":
    print(income_tax())
