"""Compare our results with a column of published figures."""

from dataclasses import dataclass

import polars as pl

from reglamento.core.errors import InputError, RuleError, shown
from reglamento.core.kinds import Kind
from reglamento.core.numbers import format_number
from reglamento.core.quantities import parse_quantity
from reglamento.core.sheets import split_header
from reglamento.core.units import Unit, parse_unit
from reglamento.tables.amounts import read_amounts
from reglamento.tables.calculation import Calculation, unused_header
from reglamento.tables.faults import CellError, Fault, Ledger
from reglamento.tables.floats import AGREEMENT, difference
from reglamento.tables.groups import Groups, trimmed
from reglamento.tables.remarks import EMPTY
from reglamento.tables.settings import Lookup

HALF_A_CENT = "0.005"


@dataclass(frozen=True)
class Audit:
    differences: pl.DataFrame
    """`row`, `published`, `computed` and `difference` (published less computed), largest first."""
    compared: int
    """How many figures; a group's one result counts once."""
    tolerance: str | None
    unit: str | None
    left_out: tuple[Fault, ...]
    """Rows whose published figure is unusable, under `keep_going`."""
    columns: pl.DataFrame
    """To write beside the results: each row's difference, and whether it is past the tolerance."""


def audit(
    calculation: Calculation, column: str, tolerance: str | None = None, field: str | None = None
) -> Audit:
    """The tolerance is a quantity, a number in the result's unit, or a share of the result.

    `field` picks one of a decision's columns. What is not a quantity must be equal.
    """
    table, groups, result = calculation.table, calculation.groups, calculation.result(field)
    header, unit = table.column(column), split_header(result.name).unit
    ledger = Ledger(
        calculation.rule.name,
        Groups(table, groups.by, pooled=False),
        bool(calculation.settings.get("keep_going")),
    )
    if unit:
        computed = result.cast(pl.Float64)
        published = _figures(calculation, header, parse_unit(unit), computed, ledger)
        gap = difference(published, computed)
        allowed, tolerance = _allowed(tolerance or HALF_A_CENT, parse_unit(unit), computed)
        differs = gap.abs() > allowed + computed.abs() * AGREEMENT
    else:
        computed, published = _outcomes(calculation, header, result, ledger)
        gap = pl.repeat(None, len(result), dtype=pl.Float64, eager=True)
        differs, tolerance = published.str.to_lowercase() != computed.str.to_lowercase(), None
    rows = {"published": published, "computed": computed, "difference": gap, "differs": differs}
    figures = pl.DataFrame({**rows, "group": groups.ids}).with_row_index().drop_nulls("differs")
    if not calculation.solver.per_row:
        figures = figures.unique(["group", "published"], keep="first", maintain_order=True)
    listed = figures.filter("differs").sort(
        pl.col("difference").abs(), descending=True, maintain_order=True
    )
    numbers = pl.Series("row", [table.row_number(index) for index in listed["index"]], pl.Int64)
    added = {f"diferencia [{unit}]": gap, "difiere": differs} if unit else {"difiere": differs}
    taken = table.frame.columns + calculation.results.columns
    return Audit(
        listed.select(numbers, "published", "computed", "difference"),
        figures.height,
        tolerance,
        unit,
        ledger.close(),
        pl.DataFrame({unused_header(name, taken): values for name, values in added.items()}),
    )


def _figures(
    calculation: Calculation, header: str, unit: Unit, computed: pl.Series, ledger: Ledger
) -> pl.Series:
    name = split_header(header).name
    stated = Lookup(calculation.table, calculation.settings).unit(name, header)
    kind = Kind("the result", (unit.text,))
    amounts = read_amounts(calculation.solver.notation, header, kind, stated, name)
    values = amounts.numbers.values
    values = values.set(~values.is_finite(), None)
    unusable = _missing(calculation, header, values, computed)
    for index, digits in zip(unusable, amounts.digits(unusable), strict=True):
        try:
            amounts.exactly(digits, index)
        except CellError as error:
            ledger.add(error)
    return values * float(amounts.unit.factor / unit.factor)


def _outcomes(
    calculation: Calculation, header: str, result: pl.Series, ledger: Ledger
) -> tuple[pl.Series, pl.Series]:
    from reglamento.tables.cells import read_cells

    wanted = result.dtype.to_python()
    cells = read_cells(calculation.solver.notation, header, wanted, None, calculation.settings)
    published = pl.Series(cells, dtype=pl.String)
    for index in _missing(calculation, header, published, result):
        ledger.add(CellError(index, [header], EMPTY))
    if isinstance(result.dtype, pl.Datetime):
        result, published = result.dt.to_string("%F %R"), published.str.replace("T", " ")
        published = published.str.replace(r"( [0-9]{2}:[0-9]{2}):00(\.0+)?$", "$1")
    return trimmed(result.cast(pl.String)), published


def _missing(
    calculation: Calculation, header: str, published: pl.Series, computed: pl.Series
) -> pl.Series:
    """The rows that need a figure. A group with one result may give it on any one of its rows."""
    missing, groups = published.is_null() & computed.is_not_null(), calculation.groups
    if not calculation.solver.per_row:
        given = groups.spread(groups.reduce(published.is_not_null().cast(pl.UInt8), "max")) > 0
        missing &= ~(given & trimmed(calculation.table.frame[header]).is_null())
    return missing.arg_true()


def _allowed(tolerance: str, unit: Unit, computed: pl.Series) -> tuple[pl.Series | float, str]:
    try:
        number, own = parse_quantity(tolerance)
    except RuleError as error:
        raise InputError(f"the tolerance: {error}") from None
    own = own if own.text else unit
    written = f"{format_number(number)} {own.text}"
    if number >= 0 and own.dimension == unit.dimension:
        return float(number * own.factor / unit.factor), written
    if number >= 0 and own.text == "%":
        return computed.abs() * float(number * own.factor), written
    raise InputError(f"the tolerance {shown(tolerance)} must be 0 or more, in {unit.text} or %")
