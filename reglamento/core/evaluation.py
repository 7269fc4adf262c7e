"""A formula's exact value."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction

from reglamento.core.errors import DomainError, ZeroDenominatorError
from reglamento.core.kinds import RELATIONS
from reglamento.core.notation import as_text
from reglamento.core.quantities import format_amount
from reglamento.core.terms import (
    Aggregate,
    Binary,
    Case,
    Cases,
    Comparison,
    Constant,
    Formula,
    Named,
    Requirement,
    Term,
    Unary,
    Variable,
    is_each,
    variables_in,
)

_SHOWN_ITEMS = 8

_BINARY: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "max": max,
    "min": min,
}
_AGGREGATES: dict[str, Callable[[list[Fraction]], Fraction]] = {
    "sum": lambda values: sum(values, Fraction(0)),
    "mean": lambda values: sum(values, Fraction(0)) / len(values),
    "max": max,
}


class Evaluation:
    """A formula with its inputs in base units; an input that is not a list has one item."""

    def __init__(
        self, formula: Formula, inputs: Mapping[str, list[Fraction]], currency: str | None
    ) -> None:
        self.formula = formula
        self.currency = currency
        self._inputs = inputs
        self._aggregates: dict[Aggregate, Fraction] = {}
        self.length = max(map(len, inputs.values()), default=1)

    def results(self) -> list[Fraction]:
        for requirement in self.formula.requirements:
            self._enforce(requirement)
        result = self.formula.result
        return [self.value(result, item) for item in range(self.length if result.kind.each else 1)]

    def value(self, term: Term, item: int) -> Fraction:
        match term:
            case Variable():
                return self._inputs[term.name][item if term.kind.each else 0]
            case Binary():
                left, right = self.value(term.left, item), self.value(term.right, item)
                if term.operator == "/" and not right:
                    raise self._zero(term.right)
                return _BINARY[term.operator](left, right)
            case Named():
                return self.value(term.body, item)
            case Constant():
                return term.value
            case Aggregate():
                if term not in self._aggregates:
                    values = [self.value(term.operand, other) for other in range(self.length)]
                    self._aggregates[term] = _AGGREGATES[term.operator](values)
                return self._aggregates[term]
            case Cases():
                return self.value(self.case_taken(term, item).value, item)
            case Unary():
                operand = self.value(term.operand, item)
                return abs(operand) if term.operator == "abs" else -operand

    def case_taken(self, term: Cases, item: int) -> Case:
        return next(c for c in term.cases if c.condition is None or self.holds(c.condition, item))

    def holds(self, test: Comparison, item: int) -> bool:
        left, right = self.value(test.left, item), self.value(test.right, item)
        return bool(RELATIONS[test.relation](left, right))

    def _enforce(self, requirement: Requirement) -> None:
        test = requirement.condition
        if not all(self.holds(test, item) for item in range(self.length if is_each(test) else 1)):
            names = variables_in(test)
            problem = f"got {self._given(names)}, expected {requirement.english}"
            raise DomainError(problem, argument=", ".join(names))

    def _zero(self, denominator: Term) -> ZeroDenominatorError:
        names = variables_in(denominator)
        return ZeroDenominatorError(
            f"got {self._given(names)}, which makes the denominator {as_text(denominator)} zero; "
            "expected values that do not",
            argument=", ".join(names),
        )

    def _given(self, names: list[str]) -> str:
        kinds = {variable.name: variable.kind for variable in self.formula.variables}

        def written(name: str) -> str:
            kind, values = kinds[name].in_currency(self.currency), self._inputs[name]
            items = ", ".join(format_amount(value, kind.unit) for value in values[:_SHOWN_ITEMS])
            return f"[{items}{', …' * (len(values) > _SHOWN_ITEMS)}]" if kind.each else items

        return " and ".join(map(written, names))
