"""A formula over whole columns of floats, with a bound on the error of every value.

Wherever floats cannot vouch for a result it is null, and the exact path takes over: an unusable
cell, a sum that cancels, a denominator near zero, a comparison too close to call.
"""

import math
import sys
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple, cast

import polars as pl

from reglamento.core.kinds import RELATIONS
from reglamento.core.terms import (
    Aggregate,
    Binary,
    Cases,
    Comparison,
    Constant,
    Formula,
    Named,
    Term,
    Unary,
    Variable,
)
from reglamento.tables.amounts import Amounts
from reglamento.tables.groups import Groups

AGREEMENT = 1e-12
"""How far, relatively, a result may be from the exact one."""

# The bounds leave out terms of second order, for which this keeps room.
_TRUSTED = 0.8 * AGREEMENT
_ROUNDING = sys.float_info.epsilon
# Within this range, no product of a formula overflows or underflows.
_TINY, _HUGE = 1e-25, 1e25
_SHORT_SUM = 500
_TRUSTED_DIGITS = 14


class _Estimate(NamedTuple):
    value: pl.Series
    """One value for each row, or one for all."""
    error: float | pl.Series
    """A relative bound for all the rows while nothing has cancelled; then one for each row."""

    @property
    def absolute(self) -> pl.Series:
        return self.error if isinstance(self.error, pl.Series) else self.value.abs() * self.error


def estimate(
    formula: Formula, inputs: Mapping[str, Amounts | Fraction], groups: Groups, term: Term
) -> pl.Series:
    """A term of the formula for every row, in base units, or null."""
    floats = _Floats(inputs, groups)
    value, error = floats.of(term)
    if isinstance(error, pl.Series) or error > _TRUSTED:
        value = _only(value, _Estimate(value, error).absolute <= value.abs() * _TRUSTED)
    for requirement in formula.requirements:
        value = _only(value, floats.holds(requirement.condition))
    for variable in formula.variables:
        if (given := floats.of(variable).value).has_nulls():
            value = _only(value, given.is_not_null())
    if not math.isfinite(value.sum()):
        value = _only(value, value.is_finite())
    return value if len(value) > 1 else value.new_from_index(0, len(groups.ids))


def difference(one: pl.Series, other: pl.Series) -> pl.Series:
    """One less the other, without the digits that are only the noise of floats."""
    gap, size = pl.lit(one - other), pl.max_horizontal(pl.lit(one.abs()), pl.lit(other.abs()))
    noise = gap.abs() <= size * 2 * AGREEMENT
    scale = 10.0 ** (_TRUSTED_DIGITS - size.log10().ceil())
    return pl.select(pl.when(noise).then(0.0).otherwise((gap * scale).round() / scale)).to_series()


class _Floats:
    def __init__(self, inputs: Mapping[str, Amounts | Fraction], groups: Groups) -> None:
        self._inputs, self._groups = inputs, groups
        self._known: dict[Term, _Estimate] = {}

    def of(self, term: Term) -> _Estimate:
        if not isinstance(term, Variable | Named | Aggregate):
            return self._computed(term)
        if term not in self._known:
            self._known[term] = self._computed(term)
        return self._known[term]

    def holds(self, test: Comparison) -> pl.Series:
        return _compared(test.relation, self.of(test.left), self.of(test.right))

    def _computed(self, term: Term) -> _Estimate:
        match term:
            case Variable():
                return self._variable(term)
            case Constant(value):
                return _constant(value)
            case Named(body=body):
                return self.of(body)
            case Unary(operator, operand):
                value_, error = self.of(operand)
                return _Estimate(value_.abs() if operator == "abs" else -value_, error)
            case Binary(operator, left, right):
                return _combined(operator, self.of(left), self.of(right))
            case Aggregate():
                return self._aggregate(term)
            case Cases(cases):
                chosen = self.of(cases[-1].value)
                for case in reversed(cases[:-1]):
                    assert case.condition
                    chosen = _chosen(self.holds(case.condition), self.of(case.value), chosen)
                return chosen

    def _variable(self, variable: Variable) -> _Estimate:
        given = self._inputs[variable.name]
        if isinstance(given, Fraction):
            value, error = _constant(given)
            rows = len(self._groups.ids) if variable.kind.each else 1
            return _Estimate(value.new_from_index(0, rows), error)
        values, factor = given.numbers.values, given.unit.factor
        least, most = _range(values)
        if not (least >= _TINY and most <= _HUGE and math.isfinite(values.sum())):
            values = _only(values, (values == 0) | values.abs().is_between(_TINY, _HUGE))
        for bound in given.kind.bounds:
            admits, limit = RELATIONS[bound.relation], float(bound.limit / factor)
            if not (admits(least, limit) and admits(most, limit)):
                values = _only(values, admits(values, limit))
        if self._groups.pooled and not variable.kind.each:
            values = _only(
                values, values == self._groups.spread(values.gather(self._groups.firsts))
            )
        return _Estimate(values if factor == 1 else values * float(factor), 2 * _ROUNDING)

    def _aggregate(self, term: Aggregate) -> _Estimate:
        operand, groups = self.of(term.operand), self._groups
        if term.operator == "max":
            error = operand.error
            error = groups.reduce(error, "max") if isinstance(error, pl.Series) else error
            value = groups.reduce(operand.value, "max")
        else:
            value, error = self._sum(operand)
        if term.operator == "mean":
            count = _Estimate(groups.sizes.cast(pl.Float64), 0.0)
            value, error = _combined("/", _Estimate(value, error), count)
        if isinstance(error, pl.Series) and (error <= value.abs() * _TRUSTED / 8).all():
            error = _TRUSTED / 8
        return _Estimate(
            groups.spread(value), groups.spread(error) if isinstance(error, pl.Series) else error
        )

    def _sum(self, operand: _Estimate) -> _Estimate:
        values, groups = operand.value, self._groups
        (least, most), longest = _range(values), _range(groups.sizes)[1]
        one_sign = least >= 0 or most <= 0
        if one_sign and longest <= _SHORT_SUM and not isinstance(operand.error, pl.Series):
            return _Estimate(groups.reduce(values, "sum"), operand.error + longest * _ROUNDING)
        # Cut to a common grid, the leading parts add up with no rounding in any order.
        grid = 2.0 ** (math.frexp(max(-least, most) * longest)[1] + 1)
        leading = (values + grid) - grid
        rest = values - leading
        total = groups.reduce(leading, "sum") + groups.reduce(rest, "sum")
        error = groups.reduce(operand.absolute + rest.abs() * (longest * _ROUNDING), "sum")
        return _Estimate(total, error + total.abs() * _ROUNDING)


def _constant(value: Fraction) -> _Estimate:
    usable = not value or _TINY <= abs(value) <= _HUGE
    error = 0.0 if usable and float(value) == value else _ROUNDING
    return _Estimate(pl.Series([float(value) if usable else None], dtype=pl.Float64), error)


def _combined(operator: str, left: _Estimate, right: _Estimate) -> _Estimate:
    if operator in ("max", "min"):
        return _chosen(_compared(">" if operator == "max" else "<", left, right), left, right)
    if operator in ("+", "-"):
        value = left.value + right.value if operator == "+" else left.value - right.value
        return _Estimate(value, left.absolute + right.absolute + value.abs() * _ROUNDING)
    value = left.value * right.value if operator == "*" else left.value / _nonzero(right)
    if isinstance(left.error, float) and isinstance(right.error, float):
        return _Estimate(value, left.error + right.error + _ROUNDING)
    ours, theirs = left.absolute, right.absolute
    if operator == "*":
        error = left.value.abs() * theirs + (right.value.abs() + theirs) * ours
    else:
        error = (ours + value.abs() * theirs) / (right.value.abs() - theirs)
    return _Estimate(value, error + value.abs() * _ROUNDING)


def _nonzero(denominator: _Estimate) -> pl.Series:
    value = denominator.value
    if isinstance(denominator.error, float) and _range(value)[0] > 0:
        return value
    return _only(value, value.abs() > denominator.absolute * 2)


def _compared(relation: str, left: _Estimate, right: _Estimate) -> pl.Series:
    doubt = left.absolute + right.absolute
    clear = ((left.value - right.value).abs() > doubt * 2) | (doubt == 0)
    return _only(RELATIONS[relation](left.value, right.value), clear)  # type: ignore[index]


def _chosen(test: pl.Series, first: _Estimate, second: _Estimate) -> _Estimate:
    def either(one: pl.Series, other: pl.Series) -> pl.Series:
        return pl.select(pl.when(test).then(one).when(~test).then(other)).to_series()

    value = either(first.value, second.value)
    if isinstance(first.error, float) and isinstance(second.error, float):
        return _Estimate(value, max(first.error, second.error))
    return _Estimate(value, either(first.absolute, second.absolute))


def _only(values: pl.Series, where: pl.Series) -> pl.Series:
    if not where.has_nulls() and where.all():
        return values
    return pl.select(pl.when(where).then(values)).to_series()


def _range(values: pl.Series) -> tuple[float, float]:
    return cast(float, values.min() or 0.0), cast(float, values.max() or 0.0)
