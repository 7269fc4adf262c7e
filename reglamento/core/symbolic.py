"""A formula in sympy. A list is indexed by k, by j from 1 to n in a sum, by i in `highest`."""

import operator
from collections.abc import Callable
from typing import Any

import sympy

from reglamento.core.kinds import RELATIONS
from reglamento.core.terms import (
    Aggregate,
    Binary,
    Cases,
    Comparison,
    Constant,
    Named,
    Term,
    Unary,
    Variable,
)

ITEM, RUNNING_ITEM, _RIVAL_ITEM, COUNT = sympy.symbols("k j i n", integer=True, positive=True)

_BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "max": sympy.Max,
    "min": sympy.Min,
    **{str(relation): compare for relation, compare in RELATIONS.items()},
}


def as_sympy(term: Term | Comparison, index: sympy.Symbol = ITEM) -> sympy.Expr:
    match term:
        case Variable(name, kind):
            return sympy.IndexedBase(name)[index] if kind.each else sympy.Symbol(name)
        case Constant(value):
            return sympy.Rational(value.numerator, value.denominator)
        case Named(body=body):
            return as_sympy(body, index)
        case Unary(sign, operand):
            return (sympy.Abs if sign == "abs" else operator.neg)(as_sympy(operand, index))
        case Binary(symbol, left, right):
            return _BINARY[symbol](as_sympy(left, index), as_sympy(right, index))
        case Comparison(relation, left, right):
            return _BINARY[relation](as_sympy(left, index), as_sympy(right, index))
        case Aggregate("max", operand):
            return sympy.Function("highest")(as_sympy(operand, _RIVAL_ITEM))
        case Aggregate(name, operand):
            return summed(as_sympy(operand, RUNNING_ITEM)) / (COUNT if name == "mean" else 1)
        case Cases(cases):
            pieces = (
                (as_sympy(c.value, index), as_sympy(c.condition, index) if c.condition else True)
                for c in cases
            )
            return sympy.Piecewise(*pieces)


def summed(summand: sympy.Expr) -> sympy.Expr:
    return sympy.Sum(summand, (RUNNING_ITEM, 1, COUNT))
