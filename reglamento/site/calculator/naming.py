"""How a version is named beside a result."""

from collections.abc import Iterable

from reglamento.core.labels import BASE, BEFORE
from reglamento.core.registry import AnyRule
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


def _qualifier(label: str, specification: Specification) -> str:
    if label == BASE:
        return "original"
    name = label.removeprefix(BEFORE)
    title = specification.instruments[name].title if name in specification.instruments else name
    return f"{'anterior a' if label.startswith(BEFORE) else 'de'} «{title}»"
