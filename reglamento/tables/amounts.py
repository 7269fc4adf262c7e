"""A column of quantities: its unit, its floats, and any of its cells exactly."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import polars as pl

from reglamento.core.errors import DomainError, InputError, UnitError, shown
from reglamento.core.kinds import Kind, currency_of
from reglamento.core.numbers import MAX_DIGITS, exact
from reglamento.core.sheets import split_header
from reglamento.core.units import Unit, parse_unit
from reglamento.tables import remarks
from reglamento.tables.faults import CellError
from reglamento.tables.numerals import Notation, Numbers
from reglamento.tables.table import Table

_MOST_SIGNS = 100


@dataclass(frozen=True)
class Amounts:
    table: Table
    column: str
    kind: Kind
    """In the column's currency."""
    unit: Unit
    numbers: Numbers
    unit_in_cells: bool

    def digits(self, rows: list[int] | pl.Series) -> pl.Series:
        values, digits, *_ = self.numbers
        cells = self.table.frame[self.column]
        source = digits if digits is not None else cells if cells.dtype.is_integer() else values
        return source.gather(rows).cast(pl.String)

    def exactly(self, digits: str | None, index: int) -> Fraction:
        """A cell in base units, or why the rule cannot take it."""
        try:
            if digits is None or len(digits) > MAX_DIGITS:
                raise DomainError("unreadable")
            value = exact(Decimal(digits)) * self.unit.factor
        except (DomainError, ArithmeticError):
            raise self._fault(index, remarks.a_number(self.unit, self.numbers.mark)) from None
        for bound in self.kind.bounds:
            if not bound.admits(value):
                raise self._fault(index, remarks.within(bound, self.unit))
        return value

    def _fault(self, index: int, expected: remarks.Remark) -> CellError:
        cell = self.table.frame[self.column][index]
        return CellError(index, [self.column], remarks.unusable(cell, expected))


def read_amounts(
    notation: Notation, column: str, kind: Kind, stated: str | None, name: str
) -> Amounts:
    """The unit is the header's, else the `stated` one, else the one that every cell carries."""
    table, numbers = notation.table, notation.numbers(column)
    declared = declared_unit(table, column, stated)
    unit = declared or _unit_in_cells(numbers)
    wanted = f"{kind.name} in {' or '.join(kind.units)}"
    if unit is None:
        raise InputError(
            f"{table.name}: column {shown(column)} has no unit, and {name} is {wanted}; write "
            f"{shown(f'{column} [{kind.unit.text}]')} or give --unit {name}={kind.unit.text}"
        )
    kind = kind.in_currency(currency_of(unit))
    if unit.dimension != kind.unit.dimension:
        raise InputError(f"{table.name}: column {shown(column)} is in {unit.text}, not {wanted}")
    refuse_bare_fractions(table, column, numbers)
    if numbers.signs is not None and numbers.digits is not None:
        signs = numbers.signs.drop_nulls().unique(maintain_order=True).head(_MOST_SIGNS)
        fitting = [sign for sign in signs if agrees(sign, unit)]
        foreign = ~numbers.signs.is_in(fitting).fill_null(True)
        values, digits = (part.set(foreign, None) for part in (numbers.values, numbers.digits))
        numbers = numbers._replace(values=values, digits=digits)
    return Amounts(table, column, kind, unit, numbers, unit_in_cells=not declared)


def declared_unit(table: Table, column: str, stated: str | None) -> Unit | None:
    written = split_header(column).unit
    try:
        given = parse_unit(stated) if stated else None
        # A stated unit lets a header end in brackets that hold something else.
        own = None if not written else _unit_or_none(written) if given else parse_unit(written)
    except UnitError as error:
        raise InputError(f"{table.name}: column {shown(column)}: {error}, or use --unit") from None
    if given and own and not _same(given, own):
        raise InputError(f"{table.name}: column {shown(column)} is not in {given.text}")
    return own or given


def refuse_bare_fractions(table: Table, column: str, numbers: Numbers) -> None:
    """Among percent cells, a plain 0.04 is most likely a 4 % that lost its format."""
    if numbers.signs is None or not (numbers.signs == "%").any():
        return
    bare = numbers.signs.is_null() & numbers.values.abs().is_between(0, 1, closed="right")
    if (index := bare.index_of(True)) is not None:
        raise InputError(
            f"{table.place(index, column)}: {shown(table.frame[column][index])} is ambiguous among "
            "cells with a percent sign; give it one too"
        )


def agrees(sign: str, unit: Unit) -> bool:
    """Whether a cell's `%`, `$` or `MWh` repeats the column's unit, or its currency."""
    own = _unit_or_none(sign)
    return bool(
        own and (_same(own, unit) or own.text == unit.text.partition("/")[0] == currency_of(unit))
    )


def _unit_in_cells(numbers: Numbers) -> Unit | None:
    signs = None if numbers.signs is None else numbers.signs.filter(numbers.values.is_not_null())
    return (
        None if signs is None or signs.is_empty() or signs.has_nulls() else _unit_or_none(signs[0])
    )


def _same(one: Unit, other: Unit) -> bool:
    return (one.dimension, one.factor) == (other.dimension, other.factor)


def _unit_or_none(text: str) -> Unit | None:
    try:
        return parse_unit(text)
    except UnitError:
        return None
