"""A formula over a table: floats where they can be trusted, exact rationals elsewhere.

Only the exact path decides that something is a fault, so both refuse the same rows.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

import polars as pl

from reglamento.core.errors import InputError, RuleError, shown
from reglamento.core.evaluation import Evaluation
from reglamento.core.inputs import Reader
from reglamento.core.kinds import currency_of
from reglamento.core.numbers import format_number
from reglamento.core.quantities import published_quantity
from reglamento.core.terms import Aggregate, Formula, Term, Variable, walk
from reglamento.tables import remarks
from reglamento.tables.amounts import Amounts, read_amounts
from reglamento.tables.cents import exact_cents, float_cents
from reglamento.tables.faults import CellError, Ledger, varying
from reglamento.tables.floats import estimate
from reglamento.tables.groups import Groups
from reglamento.tables.numerals import Notation
from reglamento.tables.progress import counted, stage
from reglamento.tables.settings import Lookup, Settings

_LARGEST_FLOAT = 10**300


class Worked(NamedTuple):
    rows: list[int]
    evaluation: Evaluation
    results: list[Fraction]
    """For each row, in the result's unit."""


class Arithmetic:
    def __init__(self, formula: Formula, lookup: Lookup, settings: Settings) -> None:
        self.formula, self._table = formula, lookup.table
        self._exact, self.in_cents = settings.get("exact"), settings.get("round_cents")
        self.pooled = any(variable.kind.each for variable in formula.variables)
        self.per_row = formula.result.kind.each or not self.pooled
        sums = any(isinstance(node, Aggregate) for node in walk(formula.result))
        if self.in_cents and not (sums and formula.result.kind.each):
            raise InputError(f"{formula.result.name} is no allocation, so it has no cents to share")
        columns = {v.name: lookup.column(v.name) for v in formula.variables}
        lookup.refuse_strays(columns)
        self.columns = found = {
            n: c or lookup.required(n) for n, c in columns.items() if n not in lookup.constants
        }
        self.notation = Notation(self._table, settings.get("decimal"), list(found.values()))
        self.amounts = {
            v.name: read_amounts(self.notation, column, v.kind, lookup.unit(v.name, column), v.name)
            for v in formula.variables
            if (column := found.get(v.name))
        }
        reader = Reader()
        self.constants = {
            v.name: reader.magnitudes(
                replace(v.kind, each=False), lookup.constants[v.name], v.name
            )[0]
            for v in formula.variables
            if v.name not in found
        }
        self.currency = self._one_currency(reader.currency)
        self.unit = formula.result.kind.in_currency(self.currency).unit

    @property
    def shared(self) -> list[pl.Series]:
        """The columns that hold one value for a whole group."""
        return [cells.numbers.values for cells in self.amounts.values() if not cells.kind.each]

    def solve(self, groups: Groups, ledger: Ledger) -> pl.DataFrame:
        stage("calculating")
        if self._exact:
            values = pl.repeat(None, len(groups.ids), dtype=pl.String, eager=True)
        else:
            values = self._in_floats(groups)
        if values.has_nulls():
            rows: list[int] = []
            results: list[str | float] = []
            for worked in self._worked(groups, values.is_null(), ledger):
                shares = exact_cents(worked.results) if self.in_cents else worked.results
                rows += worked.rows
                results += map(format_number if self._exact else float, shares)
            values = _filled(values, rows, results)
        return values.to_frame(f"{self.formula.result.name} [{self.unit.text}]")

    def arguments(self, rows: list[int]) -> dict[str, object]:
        """One group as the arguments of a plain call."""
        digits = {name: amounts.digits(rows).to_list() for name, amounts in self.amounts.items()}
        given: dict[str, object] = {}
        for variable in self.formula.variables:
            unit = variable.kind.in_currency(self.currency).unit
            values = self._magnitudes(variable, digits.get(variable.name, []), rows)
            quantities = [published_quantity(value, unit) for value in values]
            given[variable.name] = quantities if variable.kind.each else quantities[0]
        return given

    def values_of(self, term: Term, groups: Groups, wanted: pl.Series) -> pl.Series:
        """A part of the formula in base units, in the `wanted` rows; NaN where it divides by 0."""
        values = estimate(self.formula, self._inputs, groups, term)
        rows: list[int] = []
        results: list[str | float] = []
        for worked in self._worked(groups, values.is_null() & wanted, Ledger("", groups, False)):
            rows += worked.rows
            results += (_or_nan(worked.evaluation, term, item) for item in range(len(worked.rows)))
        return _filled(values, rows, results).set(~wanted, None)

    @property
    def _inputs(self) -> dict[str, Amounts | Fraction]:
        return {**self.amounts, **self.constants}

    def _worked(self, groups: Groups, doubtful: pl.Series, ledger: Ledger) -> Iterator[Worked]:
        """The groups of the `doubtful` rows by the exact path, less those that go to the ledger."""
        chosen = groups.ids.filter(doubtful).unique().sort()
        for rows, digits in counted(self._cells(groups, chosen), "calculating", len(chosen)):
            try:
                yield self._work(rows, digits)
            except CellError as error:
                ledger.add(error)

    def _in_floats(self, groups: Groups) -> pl.Series:
        values = estimate(self.formula, self._inputs, groups, self.formula.result)
        if self.unit.factor != 1:
            values = values * float(1 / self.unit.factor)
        if self.in_cents:
            values = float_cents(values, groups)
        least = values.min()
        # −0.0 would be written with its sign.
        return values if isinstance(least, float) and least > 0 else values.set(values == 0, 0.0)

    def _cells(
        self, groups: Groups, chosen: pl.Series
    ) -> Iterator[tuple[list[int], dict[str, list[str | None]]]]:
        for batch in groups.batches(chosen):
            rows = batch.to_list()
            digits = {name: cells.digits(batch).to_list() for name, cells in self.amounts.items()}
            starts = groups.ids.gather(batch).is_first_distinct().arg_true()
            for start, end in pairwise([*starts, len(rows)]):
                yield rows[start:end], {name: cells[start:end] for name, cells in digits.items()}

    def _work(self, rows: list[int], digits: dict[str, list[str | None]]) -> Worked:
        inputs = {
            variable.name: self._magnitudes(variable, digits.get(variable.name, []), rows)
            for variable in self.formula.variables
        }
        evaluation = Evaluation(self.formula, inputs, self.currency)
        try:
            results = [value / self.unit.factor for value in evaluation.results()]
        except RuleError as error:
            names = (error.argument or "").split(", ")
            columns = [self.amounts[name].column for name in names if name in self.amounts]
            cause = remarks.refused(error, self.formula.requirements)
            raise CellError(rows[0], columns, cause) from None
        if max(map(abs, results)) > _LARGEST_FLOAT:
            raise CellError(rows[0], [], remarks.TOO_LARGE)
        return Worked(rows, evaluation, results if self.per_row else results * len(rows))

    def _magnitudes(
        self, variable: Variable, digits: list[str | None], rows: list[int]
    ) -> list[Fraction]:
        if variable.name in self.constants:
            return [self.constants[variable.name]] * (len(rows) if variable.kind.each else 1)
        amounts = self.amounts[variable.name]
        if variable.kind.each:
            return list(map(amounts.exactly, digits, rows))
        first = amounts.exactly(digits[0], rows[0])
        for cell, row in zip(digits, rows, strict=True):
            if cell != digits[0] and amounts.exactly(cell, row) != first:
                raise varying(self._table, amounts.column, row, rows[0])
        return [first]

    def _one_currency(self, currency: str | None) -> str | None:
        for variable in self.formula.variables:
            if variable.kind.any_currency and (amounts := self.amounts.get(variable.name)):
                currency = currency or currency_of(amounts.unit)
                if currency_of(amounts.unit) != currency:
                    raise InputError(
                        f"{self._table.name}: column {shown(amounts.column)} is not in {currency}, "
                        "as the other inputs are"
                    )
        return currency


def _filled(values: pl.Series, rows: list[int], results: list[str | float]) -> pl.Series:
    schema = {"row": pl.UInt32(), "value": values.dtype}
    filled = pl.DataFrame({"row": rows, "value": results}, schema).sort("row")
    return values.clone().scatter(filled["row"], filled["value"]) if rows else values


def _or_nan(evaluation: Evaluation, term: Term, item: int) -> float:
    try:
        return float(evaluation.value(term, item))
    except RuleError:  # In a branch that the result does not take.
        return math.nan
