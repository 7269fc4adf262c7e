"""The headings of a table, and the numbers under them."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import dropwhile

from reglamento.core.errors import UnitError, shown
from reglamento.core.sheets import Row
from reglamento.law.forms import Field, Figure, Item

_DECIMAL_COMMA = re.compile(r"-?[0-9.]+,[0-9]+")
_POINT_BEFORE_THREE = re.compile(r"-?[1-9][0-9]{0,2}\.[0-9]{3}")


def column_name(item: Item | Figure) -> str:
    return f"{item.name}_{item.block}" if isinstance(item, Field) and item.block else item.name


def heading(item: Item | Figure) -> str:
    return f"{column_name(item)} [{item.unit}]" if item.unit else column_name(item)


def without_titles(rows: Sequence[Row]) -> list[Row]:
    """The rows from the headings on: any above them fill one cell only."""
    return list(dropwhile(lambda row: sum(map(bool, row.cells)) < 2, rows))


def ambiguous_numbers(rows: Sequence[Row]) -> set[str]:
    """Cells such as 1.250, in a table that elsewhere uses the decimal comma."""
    texts = {text for row in rows for text in row.cells}
    commas = any(map(_DECIMAL_COMMA.fullmatch, texts))
    return set(filter(_POINT_BEFORE_THREE.fullmatch, texts)) if commas else set()


def unit_factor(given: str | None, wanted: str) -> Fraction:
    """What a number in the given unit is multiplied by, to be in the wanted one."""
    if given == wanted:
        return Fraction(1)
    from reglamento.core.units import parse_unit  # pint is slow to load, and seldom needed here.

    if not given or parse_unit(given).dimension != parse_unit(wanted).dimension:
        raise UnitError(f"got {shown(given) if given else 'no unit'}, expected [{wanted}]")
    return parse_unit(given).factor / parse_unit(wanted).factor
