"""The fixed-column forms under `rules/`: their layout at each version, and what changed."""

from reglamento.law.forms.changes import FieldChange, changes_between, pair_fields
from reglamento.law.forms.model import (
    Blocks,
    Condition,
    Field,
    Figure,
    Form,
    FormVersion,
    Header,
    Item,
    Placement,
    Section,
    load_forms,
)

__all__ = [
    "Blocks",
    "Condition",
    "Field",
    "FieldChange",
    "Figure",
    "Form",
    "FormVersion",
    "Header",
    "Item",
    "Placement",
    "Section",
    "changes_between",
    "load_forms",
    "pair_fields",
]
