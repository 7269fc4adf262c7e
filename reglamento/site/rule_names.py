"""How versions and variables are named beside a result."""

from collections.abc import Iterable, Mapping

from reglamento.core.labels import BASE, BEFORE
from reglamento.core.registry import AnyRule
from reglamento.core.terms import Named, walk
from reglamento.law.schema import Entry, Variable
from reglamento.law.specification import Specification


def version_name(label: str, specification: Specification) -> str:
    return f"Redacción {_qualifier(label, specification)}"


def only_in(labels: Iterable[str], specification: Specification) -> str:
    qualifiers = (_qualifier(label, specification) for label in labels)
    return f"Solo en la redacción {' y en la '.join(qualifiers)}."


def version_standing(label: str, rule: AnyRule) -> str | None:
    if label in rule.proposals:
        return "Propuesta: no consta que se haya adoptado."
    if len(rule.versions) == 1:
        return None
    return "La última que consta adoptada." if label == rule.default_label else "Ya sustituida."


def variables_of(rule: AnyRule, entry: Entry, specification: Specification) -> dict[str, Variable]:
    """The entry's own, over those of the entries of the rule and of the rules that it calls."""
    formulas = (version.formula for version in rule.versions.values() if version)
    steps = (node for formula in formulas if formula for node in walk(formula.result))
    provisions = (step.provision for step in steps if isinstance(step, Named))
    homes = [*map(specification.entry_covering, [*provisions, rule.provision]), entry]
    return {name: variable for home in homes if home for name, variable in home.variables.items()}


def symbols_of(variables: Mapping[str, Variable]) -> dict[str, str]:
    return {name: variable.symbol for name, variable in variables.items() if variable.symbol}


def _qualifier(label: str, specification: Specification) -> str:
    if label == BASE:
        return "original"
    name = label.removeprefix(BEFORE)
    title = specification.instruments[name].title if name in specification.instruments else name
    return f"{'anterior a' if label.startswith(BEFORE) else 'de'} «{title}»"
