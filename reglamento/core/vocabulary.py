"""The words that a formula's body may use, beyond + − × ÷ and abs.

They are typed as the quantities they stand for; in a formula they receive stand-ins.
"""

import operator
from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple, cast

from reglamento.core.errors import DefinitionError
from reglamento.core.frames import current_frame
from reglamento.core.quantities import Operand, Quantity
from reglamento.core.terms import Aggregate, Case, Cases, Comparison, Requirement, is_each
from reglamento.core.tracing import Condition, Traced, combine, common_dimension, lift


class Branch(NamedTuple):
    condition: Comparison | None
    value: Traced
    reason: str


def total(values: Sequence[Quantity]) -> Quantity:
    """Σ over the items."""
    return _aggregate("sum", values) if _tracing() else reduce(operator.add, values)


def mean(values: Sequence[Quantity]) -> Quantity:
    return _aggregate("mean", values) if _tracing() else total(values) / len(values)


def highest(values: Sequence[Quantity]) -> Quantity:
    return _aggregate("max", values) if _tracing() else max(values)


def larger(first: Operand, second: Operand) -> Quantity:
    """The larger of two terms of a formula. A decision uses Python's `max`."""
    return cast(Quantity, combine("max", first, second))


def smaller(first: Operand, second: Operand) -> Quantity:
    return cast(Quantity, combine("min", first, second))


def when(condition: bool, value: Operand, reason: str) -> Branch:
    """A case of `cases`, with the reason, in Spanish, that the explanation gives."""
    return Branch(_comparison(condition), lift(value), reason)


def otherwise(value: Operand, reason: str) -> Branch:
    return Branch(None, lift(value), reason)


def cases(*branches: Branch) -> Quantity:
    """The value of the first `when` that holds, or else of the closing `otherwise`."""
    if [branch.condition is None for branch in branches] != [False] * (len(branches) - 1) + [True]:
        raise DefinitionError("cases takes any number of when(...) and then one otherwise(...)")
    term = Cases(tuple(Case(b.condition, b.value.term, b.reason) for b in branches))
    return cast(Quantity, Traced(term, common_dimension(*(b.value for b in branches))))


def require(condition: bool, english: str, spanish: str) -> None:
    """Have a formula refuse inputs that break a condition. A decision raises `DomainError`."""
    comparison, frame = _comparison(condition), current_frame()
    assert frame is not None
    frame.requirements.append(Requirement(comparison, english, spanish))


def _tracing() -> bool:
    frame = current_frame()
    return frame is not None and frame.tracing


def _aggregate(name: Any, values: object) -> Quantity:
    traced = lift(values)
    if not is_each(traced.term):
        raise DefinitionError(f"the {name} needs a value for each item: annotate it Each[...]")
    return cast(Quantity, Traced(Aggregate(name, traced.term), traced.dimension))


def _comparison(condition: object) -> Comparison:
    if not isinstance(condition, Condition):
        raise DefinitionError("when and require take one comparison of a formula's arguments")
    return condition.comparison
