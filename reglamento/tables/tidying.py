"""The user's columns on their way out: numbers in one notation, everything else as typed."""

from collections.abc import Collection
from contextlib import suppress

import polars as pl

from reglamento.core.errors import InputError, UnitError
from reglamento.core.sheets import split_header
from reglamento.core.units import parse_unit
from reglamento.tables.amounts import Amounts, agrees
from reglamento.tables.groups import trimmed
from reglamento.tables.numerals import Notation, Numbers

_WHOLE = r"^(0|-?[1-9][0-9]{0,14})$"


def tidied(notation: Notation, amounts: Collection[Amounts], as_text: bool) -> pl.DataFrame:
    """Text keeps every digit for a CSV file; other formats take floats."""
    table = notation.table
    if table.typed:
        return table.frame
    used = {cells.column: cells for cells in amounts}
    columns = []
    for column in table.frame:
        cells = used.get(column.name)
        if column.dtype != pl.String:
            columns.append(column)
        elif numbers := cells.numbers if cells else _measured(notation, column.name):
            name = f"{column.name} [{cells.unit.text}]" if cells and cells.unit_in_cells else None
            columns.append(_written(column, numbers, as_text).alias(name or column.name))
        elif not as_text and column.drop_nulls().str.contains(_WHOLE).all():
            columns.append(column.cast(pl.Int64))
        else:
            columns.append(column)
    return pl.DataFrame(columns)


def _measured(notation: Notation, column: str) -> Numbers | None:
    """The numbers of a column that the rule does not use, if its header says that it has some."""
    if written := split_header(column).unit:
        with suppress(InputError, UnitError):
            unit, numbers = parse_unit(written), notation.numbers(column)
            signs = () if numbers.signs is None else numbers.signs.drop_nulls().unique()
            return numbers if all(agrees(sign, unit) for sign in signs) else None
    return None


def _written(cells: pl.Series, numbers: Numbers, as_text: bool) -> pl.Series:
    """A column with an unreadable cell stays text, so that the cell is not lost."""
    values, digits, *_ = numbers
    assert digits is not None
    if not as_text and (
        not values.has_nulls() or values.null_count() == trimmed(cells).null_count()
    ):
        return values
    return digits.zip_with(digits.is_not_null(), cells) if digits.has_nulls() else digits
