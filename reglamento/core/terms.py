"""A formula as a tree, in the order in which its body was written.

Everything else derives from it: the exact value, sympy, typesetting, tables, Excel and the
browser's calculator. Values are in base units, so no backend converts units inside a formula.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, TypeAlias

from reglamento.core.kinds import Kind, Relation
from reglamento.core.units import Unit


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    kind: Kind


@dataclass(frozen=True, eq=False)
class Constant:
    value: Fraction
    unit: Unit
    """The unit to write it in."""


@dataclass(frozen=True, eq=False)
class Unary:
    operator: Literal["-", "abs"]
    operand: "Term"


@dataclass(frozen=True, eq=False)
class Binary:
    operator: Literal["+", "-", "*", "/", "max", "min"]
    left: "Term"
    right: "Term"


@dataclass(frozen=True, eq=False)
class Aggregate:
    """One value from all the items. Every list of a formula has the same length."""

    operator: Literal["sum", "mean", "max"]
    operand: "Term"


@dataclass(frozen=True, eq=False)
class Comparison:
    relation: Relation
    left: "Term"
    right: "Term"


@dataclass(frozen=True, eq=False)
class Case:
    condition: Comparison | None
    value: "Term"
    reason: str


@dataclass(frozen=True, eq=False)
class Cases:
    """The first case that holds; the last has no condition. Only that one is evaluated."""

    cases: tuple[Case, ...]


@dataclass(frozen=True, eq=False)
class Named:
    """A rule's result: the whole formula, or another rule that the formula calls."""

    name: str
    provision: str
    kind: Kind
    body: "Term"


Term: TypeAlias = Variable | Constant | Unary | Binary | Aggregate | Cases | Named


@dataclass(frozen=True, eq=False)
class Requirement:
    """A condition on the inputs, beyond the bounds of their kinds."""

    condition: Comparison
    english: str
    spanish: str


@dataclass(frozen=True, eq=False)
class Formula:
    variables: tuple[Variable, ...]
    requirements: tuple[Requirement, ...]
    result: Named


def parts(term: Term | Comparison) -> tuple[Term | Comparison, ...]:
    match term:
        case Unary(_, operand) | Aggregate(_, operand) | Named(body=operand):
            return (operand,)
        case Binary(_, left, right) | Comparison(_, left, right):
            return left, right
        case Cases(cases):
            return tuple(part for case in cases for part in (case.condition, case.value) if part)
        case _:
            return ()


def walk(term: Term | Comparison) -> Iterator[Term | Comparison]:
    """Every node, each after the nodes that it is made of."""
    for part in parts(term):
        yield from walk(part)
    yield term


def variables_in(term: Term | Comparison) -> list[str]:
    return list(dict.fromkeys(node.name for node in walk(term) if isinstance(node, Variable)))


def is_each(term: Term | Comparison) -> bool:
    """Whether the term has a value for each item rather than one for all."""
    if isinstance(term, Variable):
        return term.kind.each
    return not isinstance(term, Aggregate) and any(map(is_each, parts(term)))
