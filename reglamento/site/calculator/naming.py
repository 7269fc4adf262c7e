"""How a version is named beside a result."""

from reglamento.core.labels import BASE, BEFORE
from reglamento.core.registry import AnyRule
from reglamento.law.specification import Specification


def version_name(label: str, specification: Specification) -> str:
    instrument = specification.instruments.get(label.removeprefix(BEFORE))
    if instrument is None:
        return "Texto original" if label == BASE else f"Versión {label}"
    return f"{'Antes de' if label.startswith(BEFORE) else 'Según'} {instrument.title}"


def version_standing(label: str, rule: AnyRule) -> str | None:
    if label in rule.proposals:
        return "Propuesta: no consta que se haya adoptado."
    if len(rule.versions) == 1:
        return None
    return "Última redacción adoptada." if label == rule.default_label else "Redacción sustituida."
