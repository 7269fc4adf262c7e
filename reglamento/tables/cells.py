"""A column as the values that a decision takes: quantities, dates, flags, lists, records."""

from dataclasses import replace
from datetime import date, datetime, time
from typing import Annotated, Any, get_args, get_origin

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.inputs import without_none
from reglamento.core.kinds import kind_of
from reglamento.core.quantities import Quantity
from reglamento.tables.amounts import agrees, declared_unit, refuse_bare_fractions
from reglamento.tables.groups import trimmed
from reglamento.tables.numerals import Notation
from reglamento.tables.settings import Settings
from reglamento.tables.table import Table

_DAY_AND_MONTH = r"^([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})\b"
_ORDERS = {"dmy": "$3-$2-$1", "mdy": "$3-$1-$2"}
_MONTHS = 12
_FLAGS = {
    **dict.fromkeys(("sí", "si", "yes", "verdadero", "1"), "true"),
    **dict.fromkeys(("no", "falso", "0"), "false"),
}


def bare(annotation: Any) -> Any:
    required = without_none(annotation)
    return get_args(required)[0] if get_origin(required) is Annotated else required


def is_quantity(annotation: Any) -> bool:
    return bool(kind_of(without_none(annotation))) or bare(annotation) is Quantity


def read_cells(
    notation: Notation, column: str, annotation: Any, unit: str | None, settings: Settings
) -> list[Any]:
    """Each cell spelled as the rule reads it, or None. What cannot be is left for it to refuse."""
    table, wanted = notation.table, bare(annotation)
    if table.frame[column].dtype.is_nested() or table.frame[column].dtype == pl.Object:
        return table.frame[column].to_list()
    text = trimmed(table.frame[column].cast(pl.String))
    if is_quantity(annotation):
        return _quantities(notation, column, text, unit)
    if wanted in (date, datetime):
        text = _in_iso_order(table, column, text, settings.get("dates"))
    if wanted is date:
        text = text.str.replace(r"[ T]0?0:00(:00(\.0+)?)?$", "")
    if wanted is datetime and table.numeric:
        text = text.str.replace(r"^[0-9-]{10}$", "$0 00:00")  # Excel's midnight has no time.
    if wanted in (datetime, time):
        text = text.str.replace(r"(^| )([0-9]):", "${1}0$2:")
    if wanted is int:
        text = text.str.replace(r"\.0$", "")
    if wanted is bool:
        text = text.str.to_lowercase().replace(_FLAGS)
    return text.to_list()


def read_lists(
    notation: Notation, column: str, item: Any, unit: str | None, settings: Settings
) -> list[list[Any] | None]:
    """Each cell's items, which `;` separates; `[]` holds none."""
    table = notation.table
    if table.frame[column].dtype == pl.List:
        lists = table.frame[column]
    elif table.frame[column].cast(pl.String).str.contains(r"[;\[]").any():
        text = trimmed(table.frame[column]).str.strip_prefix("[").str.strip_suffix("]")
        lists = text.str.extract_all("[^;]+")
    else:
        cells = read_cells(notation, column, item, unit, settings)
        return [None if cell is None else [cell] for cell in cells]
    lengths = lists.list.len().to_list()
    origins = [index for index, length in enumerate(lengths) for _ in range(length or 0)]
    flat = replace(
        table,
        frame=pl.Series(column, [i for items in lists.to_list() for i in items or ()]).to_frame(),
        rows=pl.Series([table.row_number(index) for index in origins], dtype=pl.Int64),
        numeric={name: mask.gather(origins) for name, mask in table.numeric.items()},
    )
    items = iter(
        read_cells(Notation(flat, settings.get("decimal"), [column]), column, item, unit, settings)
    )
    return [None if length is None else [next(items) for _ in range(length)] for length in lengths]


def _quantities(
    notation: Notation, column: str, text: pl.Series, stated: str | None
) -> list[str | None]:
    unit = declared_unit(notation.table, column, stated)
    values, digits, signs, _ = read = notation.numbers(column)
    refuse_bare_fractions(notation.table, column, read)

    def written(cell: str | None, number: str | None, sign: str | None) -> str | None:
        if cell is None or number is None:
            return cell
        measure = unit.text if unit and (not sign or agrees(sign, unit)) else sign
        return f"{number} {measure}" if measure else number

    numbers = values.cast(pl.String) if digits is None else digits
    return list(map(written, text, numbers, [None] * len(text) if signs is None else signs))


def _in_iso_order(table: Table, column: str, text: pl.Series, order: str | None) -> pl.Series:
    if order not in (None, *_ORDERS):
        raise InputError(f"the order of dates is dmy or mdy, not {shown(order)}")
    first, second = _leading_numbers(text)
    others = (other for other in table.frame if other.dtype == pl.String)
    shows = _orders_shown(text) or sorted({o for other in others for o in _orders_shown(other)})
    doubtful = (first != second).index_of(True)
    if not order and len(shows) != 1 and doubtful is not None:
        raise InputError(
            f"{table.place(doubtful, column)}: {shown(text[doubtful])} may begin with the day or "
            "the month; say which with --dates dmy or --dates mdy"
        )
    return (
        text.str.replace(_DAY_AND_MONTH, _ORDERS[order or (*shows, "dmy")[0]])
        .str.replace(r"^([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})", "$1-0$2-0$3")
        .str.replace(r"^([0-9]{4})-0?([0-9]{2})-0?([0-9]{2})", "$1-$2-$3")
    )


def _leading_numbers(text: pl.Series) -> list[pl.Series]:
    return [text.str.extract(_DAY_AND_MONTH, part).cast(pl.Int64) for part in (1, 2)]


def _orders_shown(text: pl.Series) -> list[str]:
    days = zip(_ORDERS, _leading_numbers(text), strict=True)
    return [order for order, day in days if (day > _MONTHS).any()]
