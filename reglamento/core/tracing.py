"""Stand-ins that record a formula's body as a tree and check its dimensions on the way."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn

from reglamento.core.errors import DefinitionError, shown
from reglamento.core.kinds import Kind, Relation
from reglamento.core.notation import as_text
from reglamento.core.quantities import Quantity, in_base_units, outrank_quantities
from reglamento.core.terms import Binary, Comparison, Constant, Term, Unary, is_each
from reglamento.core.units import DIMENSIONLESS, Dimension, base_unit, usual_unit


def _no_truth(*_: object) -> NoReturn:
    raise DefinitionError("a formula cannot use if, ==, max or min; use cases, larger or smaller")


@dataclass(frozen=True)
class Condition:
    comparison: Comparison

    __bool__ = _no_truth


def _binary(operator: Any) -> Callable[[object, object], "Traced"]:
    return lambda left, right: combine(operator, left, right)


def _reflected(operator: Any) -> Callable[[object, object], "Traced"]:
    return lambda right, left: combine(operator, left, right)


def _compared(relation: Relation) -> Callable[[object, object], Condition]:
    def compare(left: object, right: object) -> Condition:
        first, second = lift(left), lift(right)
        common_dimension(first, second)
        return Condition(Comparison(relation, first.term, second.term))

    return compare


@dataclass(frozen=True, eq=False)
class Traced:
    term: Term
    dimension: Dimension

    __add__, __radd__ = _binary("+"), _reflected("+")
    __sub__, __rsub__ = _binary("-"), _reflected("-")
    __mul__, __rmul__ = _binary("*"), _reflected("*")
    __truediv__, __rtruediv__ = _binary("/"), _reflected("/")
    __lt__, __le__ = _compared("<"), _compared("<=")
    __gt__, __ge__ = _compared(">"), _compared(">=")
    __bool__ = __eq__ = _no_truth

    def __neg__(self) -> "Traced":
        return Traced(Unary("-", self.term), self.dimension)

    def __abs__(self) -> "Traced":
        return Traced(Unary("abs", self.term), self.dimension)

    @property
    def is_bare_zero(self) -> bool:
        """A plain 0 fits any dimension."""
        return isinstance(self.term, Constant) and not (self.term.value or self.term.unit.text)


outrank_quantities(Traced)


def lift(value: object) -> Traced:
    if isinstance(value, Traced):
        return value
    if isinstance(value, Quantity):
        number, unit = in_base_units(value)
        return Traced(Constant(number, usual_unit(unit.dimension)), unit.dimension)
    if isinstance(value, int | Fraction | Decimal) and not isinstance(value, bool):
        return Traced(Constant(Fraction(value), base_unit(DIMENSIONLESS)), DIMENSIONLESS)
    raise DefinitionError(f"a formula takes integers, Fractions and figures, not {shown(value)}")


def combine(operator: Any, left: object, right: object) -> Traced:
    first, second = lift(left), lift(right)
    if operator == "*":
        dimension = first.dimension * second.dimension
    elif operator == "/":
        dimension = first.dimension / second.dimension
    else:
        dimension = common_dimension(first, second)
    return Traced(Binary(operator, first.term, second.term), dimension)


def common_dimension(*values: Traced) -> Dimension:
    first, *others = [value for value in values if not value.is_bare_zero] or values
    for other in others:
        if other.dimension != first.dimension:
            raise DefinitionError(f"{_described(first)} does not match {_described(other)}")
    return first.dimension


def conforming(value: object, kind: Kind, role: str) -> Traced:
    """The value, once it is seen to be what `kind` declares."""
    traced = lift(value)
    if traced.dimension != kind.unit.dimension and not traced.is_bare_zero:
        raise DefinitionError(f"{role} is declared in {kind.unit.text}, not {_described(traced)}")
    if is_each(traced.term) != kind.each:
        declared = "a list" if kind.each else "one value"
        raise DefinitionError(f"{role} is declared as {declared}, unlike {as_text(traced.term)}")
    return traced


def _described(value: Traced) -> str:
    return f"{as_text(value.term)} in {usual_unit(value.dimension).text}"
