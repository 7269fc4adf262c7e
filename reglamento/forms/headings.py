"""The headings of a form's table, and their units."""

from collections.abc import Collection, Sequence
from fractions import Fraction

from reglamento.core.errors import UnitError, shown
from reglamento.core.sheets import HEADER_WITHIN, Expected, Row
from reglamento.forms.grids import GridRow
from reglamento.law.forms import Field, Figure, Item


def column_name(item: Item | Figure) -> str:
    return f"{item.name}_{item.block}" if isinstance(item, Field) and item.block else item.name


def heading(item: Item | Figure) -> str:
    return f"{column_name(item)} [{item.unit}]" if item.unit else column_name(item)


def without_titles(rows: Sequence[GridRow], names: Collection[str], table: str) -> list[GridRow]:
    """The rows from the headings on."""
    first = Expected(names).header(_top(rows), table).number
    return [row for row in rows if row.number >= first]


def has_headings(rows: Sequence[GridRow], names: Collection[str]) -> bool:
    return Expected(names).found_in(_top(rows)) > 0


def _top(rows: Sequence[GridRow]) -> list[Row]:
    return [Row(row.number, row.cells) for row in rows[:HEADER_WITHIN]]


def unit_factor(given: str | None, wanted: str) -> Fraction:
    """What a number in the given unit is multiplied by, to be in the wanted one."""
    if given == wanted:
        return Fraction(1)
    from reglamento.core.units import parse_unit  # pint is slow to load, and seldom needed here.

    if not given or parse_unit(given).dimension != parse_unit(wanted).dimension:
        raise UnitError(f"got {shown(given) if given else 'no unit'}, expected [{wanted}]")
    return parse_unit(given).factor / parse_unit(wanted).factor
