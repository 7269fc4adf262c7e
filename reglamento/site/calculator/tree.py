"""A formula as the data that the browser evaluates. Rationals go as text, such as `3/4`."""

from collections.abc import Mapping
from typing import Any, TypeAlias

from reglamento.core.kinds import Bound
from reglamento.core.notation import as_latex
from reglamento.core.quantities import format_amount
from reglamento.core.terms import (
    Aggregate,
    Binary,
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
    walk,
)
from reglamento.core.units import Unit, usual_unit
from reglamento.core.working import dimension_of
from reglamento.site.calculator.fields import Field, position_of
from reglamento.site.names import capitalised

Data: TypeAlias = dict[str, Any]

_IN_WORDS = {"<": "menor que", "<=": "a lo sumo", ">": "mayor que", ">=": "al menos"}


def unit_data(unit: Unit) -> Data:
    return {"text": unit.text, "factor": str(unit.factor)}


class Symbols:
    """The LaTeX of the steps of one calculator, which its data names by position."""

    def __init__(self, by_name: Mapping[str, str]) -> None:
        self._by_name = by_name
        self.used: dict[str, int] = {}

    def latex(self, term: Term) -> str:
        return as_latex(term, self._by_name)

    def position(self, term: Term) -> int:
        return self.used.setdefault(self.latex(term), len(self.used))


class Exporter:
    def __init__(self, fields: list[Field], symbols: Symbols, currency: str | None) -> None:
        self._fields, self._symbols, self._currency = fields, symbols, currency
        self._steps: dict[object, int] = {}

    def formula(self, formula: Formula) -> Data:
        return {
            "variables": [self._domain(variable) for variable in formula.variables],
            "requirements": [self._requirement(each) for each in formula.requirements],
            "result": self._term(formula.result),
        }

    def _domain(self, variable: Variable) -> Data:
        bounds = [_bound(bound, self._unit(variable)) for bound in variable.kind.bounds]
        return {"field": position_of(variable, self._fields), "bounds": bounds}

    def _requirement(self, requirement: Requirement) -> Data:
        return {
            "condition": self._term(requirement.condition),
            "each": is_each(requirement.condition),
            "fields": self._fields_in(requirement.condition),
            "message": _sentence(requirement.spanish),
        }

    def _term(self, term: Term | Comparison) -> Data:
        match term:
            case Variable(kind=kind):
                field, unit = position_of(term, self._fields), self._unit(term)
                return _node("variable", field=field, each=kind.each, unit=unit_data(unit))
            case Constant(value, unit):
                return _node("constant", value=str(value), unit=unit_data(unit))
            case Unary(operator, operand):
                return _node("unary", operator=operator, operand=self._term(operand))
            case Binary(operator, left, right) | Comparison(operator, left, right):
                blamed = {"fields": self._fields_in(right)} if operator == "/" else {}
                sides = {"left": self._term(left), "right": self._term(right)}
                return _node("binary", operator=operator, **sides, **blamed)
            case Cases(cases):
                branches = [
                    {
                        "condition": case.condition and self._term(case.condition),
                        "value": self._term(case.value),
                        "reason": _sentence(case.reason),
                    }
                    for case in cases
                ]
                return _node("cases", cases=branches)
            case Named(body=Aggregate() as body):
                return self._step(term, self._aggregate(body), self._unit(term))
            case Named(body=body):
                return self._step(term, self._term(body), self._unit(term))
            case Aggregate():
                # A step of its own, so that a sum is spelled out once and not in every row.
                unit = usual_unit(dimension_of(term, self._currency))
                return self._step(term, self._aggregate(term), unit)

    def _aggregate(self, term: Aggregate) -> Data:
        return _node("aggregate", operator=term.operator, operand=self._term(term.operand))

    def _step(self, term: Named | Aggregate, body: Data, unit: Unit) -> Data:
        """Steps with one symbol and one body share an id, and are worked once."""
        symbol = self._symbols.position(term)
        id_ = self._steps.setdefault((symbol, repr(body)), len(self._steps))
        each = is_each(term)
        return _node("step", id=id_, symbol=symbol, each=each, unit=unit_data(unit), body=body)

    def _unit(self, term: Variable | Named) -> Unit:
        return term.kind.in_currency(self._currency).unit

    def _fields_in(self, term: Term | Comparison) -> list[int]:
        variables = (node for node in walk(term) if isinstance(node, Variable))
        return sorted({position_of(variable, self._fields) for variable in variables})


def _node(type_: str, **parts: object) -> Data:
    return {"type": type_, **parts}


def _bound(bound: Bound, unit: Unit) -> Data:
    message = f"Debe ser {_IN_WORDS[bound.relation]} {format_amount(bound.limit, unit)}."
    return {"relation": bound.relation, "limit": str(bound.limit), "message": message}


def _sentence(text: str) -> str:
    return f"{capitalised(text).rstrip('.')}."
