"""The engine behind `formulas`: units, legal text, market files, tables and the site."""

from reglamento.core.errors import (
    DefinitionError,
    DomainError,
    InputError,
    MissingInputError,
    ReglamentoError,
    RuleError,
    UnitError,
    VersionError,
    ZeroDenominatorError,
)

__all__ = [
    "DefinitionError",
    "DomainError",
    "InputError",
    "MissingInputError",
    "ReglamentoError",
    "RuleError",
    "UnitError",
    "VersionError",
    "ZeroDenominatorError",
]
