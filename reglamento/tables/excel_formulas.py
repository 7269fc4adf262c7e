"""A formula's terms in Excel's notation."""

from collections.abc import Mapping
from fractions import Fraction

from reglamento.core.numbers import format_number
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
    parts,
)
from reglamento.core.units import Unit

# A condition that holds exactly must not fail on the last binary digit.
_DECIMALS_COMPARED = 12


class ExcelNotation:
    """`cells` and `sums` give the reference of each input and aggregate, in base units."""

    def __init__(
        self, cells: Mapping[str, tuple[str, Unit]], sums: Mapping[Aggregate, str]
    ) -> None:
        self._cells, self._sums = cells, sums

    def checked(self, term: Term, unit: Unit | None, conditions: list[Comparison]) -> str:
        """The term in `unit`, or #N/A once a cell is emptied or edited out of its domain."""
        variables = {v.name: v for part in (term, *conditions) for v in _own_variables(part)}
        cells = [self._cells[name][0] for name in variables]
        tests = [f"COUNT({','.join(cells)})={len(cells)}"] if cells else []
        for name, variable in variables.items():
            cell, own = self._cells[name]
            tests += [
                f"{cell}{b.relation}{_number(b.limit / own.factor)}" for b in variable.kind.bounds
            ]
        for test in conditions:
            gap = self._write(Binary("-", test.left, test.right))
            tests.append(f"ROUND({gap},{_DECIMALS_COMPARED}){test.relation}0")
        value = self._write(term)
        if unit and unit.factor != 1:
            value = _scaled(f"({value})", 1 / unit.factor)
        return f"=IF(AND({','.join(tests)}),{value},NA())" if tests else f"={value}"

    def _write(self, term: Term | Comparison) -> str:
        match term:
            case Variable(name):
                cell, unit = self._cells[name]
                return cell if unit.factor == 1 else f"({_scaled(cell, unit.factor)})"
            case Constant(value):
                return _number(value)
            case Named(body=body):
                return self._write(body)
            case Aggregate():
                return self._sums[term]
            case Unary("abs", operand):
                return f"ABS({self._write(operand)})"
            case Unary(_, operand):
                return f"(-{self._operand(operand)})"
            case Binary("max" | "min" as function, left, right):
                return f"{function.upper()}({self._write(left)},{self._write(right)})"
            case Binary(operator, left, right):
                first = self._write(left) if operator in "+-" else self._operand(left, ("+", "-"))
                return f"{first}{operator}{self._operand(right)}"
            case Comparison(relation, left, right):
                return f"{self._write(left)}{relation}{self._write(right)}"
            case Cases(cases):
                tests = "".join(
                    f"IF({self._write(case.condition)},{self._write(case.value)},"
                    for case in cases
                    if case.condition
                )
                return tests + self._write(cases[-1].value) + ")" * (len(cases) - 1)

    def _operand(self, term: Term, bracketed: tuple[str, ...] = ("+", "-", "*", "/")) -> str:
        while isinstance(term, Named):
            term = term.body
        loose = isinstance(term, Binary) and term.operator in bracketed
        return f"({self._write(term)})" if loose else self._write(term)


def _own_variables(term: Term | Comparison) -> list[Variable]:
    """Those of the row itself, leaving out what it takes from a sum."""
    if isinstance(term, Variable):
        return [term]
    return (
        [] if isinstance(term, Aggregate) else [v for p in parts(term) for v in _own_variables(p)]
    )


def _scaled(text: str, factor: Fraction) -> str:
    times = f"*{factor.numerator}" if factor.numerator != 1 else ""
    return text + times + (f"/{factor.denominator}" if factor.denominator != 1 else "")


def _number(value: Fraction) -> str:
    digits = format_number(value)
    if Fraction(digits) != value:
        return f"({value.numerator}/{value.denominator})"
    return f"({digits})" if value < 0 else digits
