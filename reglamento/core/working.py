"""The worked steps of a formula: each named result, with the numbers put in."""

from collections.abc import Iterable
from functools import reduce
from typing import Any

from reglamento.core.evaluation import Evaluation
from reglamento.core.explanations import Step
from reglamento.core.notation import as_text
from reglamento.core.quantities import published_quantity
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
from reglamento.core.tracing import lift
from reglamento.core.units import Dimension, usual_unit

LONGEST_SPELLED_OUT = 8

_NEGATED: dict[str, Any] = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


def worked_steps(evaluation: Evaluation) -> list[Step]:
    """Only the steps that were taken, each before the steps that use it."""
    working, result = _Working(evaluation), evaluation.formula.result
    for item in range(evaluation.length if result.kind.each else 1):
        working.substituted(result, item, [])
    return working.steps


def distinct(working: Iterable[Step | str]) -> tuple[Step | str, ...]:
    """The working without the steps that repeat an earlier one."""
    lines = {
        (line.formula.name, line.item, as_text(line.numbers)) if isinstance(line, Step) else n: line
        for n, line in enumerate(working)
    }
    return tuple(lines.values())


class _Working:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self.steps: list[Step] = []

    def substituted(self, term: Term, item: int, reasons: list[str]) -> Term:
        match term:
            case Variable():
                return self._amount(term, item)
            case Named():
                self._record(term, item)
                return self._amount(term, item)
            case Unary(operator, operand):
                return Unary(operator, self.substituted(operand, item, reasons))
            case Binary(operator, left, right):
                return Binary(operator, *self._both(left, right, item, reasons))
            case Aggregate():
                return self._spelled_out(term, reasons)
            case Cases():
                return self._case_taken(term, item, reasons)
            case Constant():
                return term

    def _both(self, left: Term, right: Term, item: int, reasons: list[str]) -> tuple[Term, Term]:
        return self.substituted(left, item, reasons), self.substituted(right, item, reasons)

    def _amount(self, term: Variable | Named, item: int) -> Constant:
        unit = term.kind.in_currency(self._evaluation.currency).unit
        return Constant(self._evaluation.value(term, item), unit)

    def _record(self, term: Named, item: int) -> None:
        reasons: list[str] = []
        numbers, amount = self.substituted(term.body, item, reasons), self._amount(term, item)
        position = item + 1 if term.kind.each else None
        value = published_quantity(amount.value, amount.unit)
        branch = " ".join(dict.fromkeys(reasons)) or None
        self.steps.append(Step(term, position, numbers, value, branch))

    def _case_taken(self, term: Cases, item: int, reasons: list[str]) -> Term:
        taken = self._evaluation.case_taken(term, item)
        tests = []
        for case in term.cases[: term.cases.index(taken) + 1]:
            if test := case.condition:
                relation = test.relation if case is taken else _NEGATED[test.relation]
                sides = self._both(test.left, test.right, item, reasons)
                tests.append(as_text(Comparison(relation, *sides)))
        reasons.append(f"{taken.reason.rstrip('.')} ({'; '.join(tests)}).")
        return self.substituted(taken.value, item, reasons)

    def _spelled_out(self, term: Aggregate, reasons: list[str]) -> Term:
        length = self._evaluation.length
        if length > LONGEST_SPELLED_OUT:
            return Constant(
                self._evaluation.value(term, 0),
                usual_unit(dimension_of(term, self._evaluation.currency)),
            )
        operator: Any = "max" if term.operator == "max" else "+"
        items = [self.substituted(term.operand, item, reasons) for item in range(length)]
        joined = reduce(lambda left, right: Binary(operator, left, right), items)
        return Binary("/", joined, lift(length).term) if term.operator == "mean" else joined


def dimension_of(term: Term, currency: str | None) -> Dimension:
    match term:
        case Variable(kind=kind) | Named(kind=kind):
            return kind.in_currency(currency).unit.dimension
        case Constant(_, unit):
            return unit.dimension
        case Unary(_, operand) | Aggregate(_, operand):
            return dimension_of(operand, currency)
        case Binary("*", left, right):
            return Dimension(dimension_of(left, currency) * dimension_of(right, currency))
        case Binary("/", left, right):
            return Dimension(dimension_of(left, currency) / dimension_of(right, currency))
        case Binary(_, left, right):
            return dimension_of(left, currency) or dimension_of(right, currency)
        case Cases(cases):
            return max((dimension_of(case.value, currency) for case in cases), key=len)
