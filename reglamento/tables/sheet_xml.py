"""A worksheet's rows as XML, a whole column at a time, with users' text always as text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import polars as pl
from xlsxwriter.utility import xl_col_to_name

from reglamento.core.errors import InputError
from reglamento.tables.progress import counted

MAX_CHARACTERS = 32_767
ROW = "\0"
"""Stands for the cell's own row in a formula."""

_BATCH = 20_000
_EXACT_INTEGERS = 10**15
_EPOCH_SERIAL = 25_569
_FIRST_SERIAL = 61  # Before March 1900 Excel's calendar is wrong.
_DAY_MICROSECONDS = 86_400e6
_CONTROLS = (*range(9), *range(11, 32), 0xFFFE, 0xFFFF)
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"} | {chr(c): f"_x{c:04X}_" for c in _CONTROLS}
_ROW_NUMBER = pl.col("row")


class Column(NamedTuple):
    values: pl.Series
    """Named as the column is headed. A null leaves its cell empty."""
    formula: str = ""
    """The values are then what a reader who does not recalculate sees; NaN is `#DIV/0!`."""
    otherwise: pl.Series | None = None
    """What to show in place of a null."""


def rows_xml(columns: Sequence[Column], styles: Sequence[int]) -> Iterator[bytes]:
    """From row 2 on. Dates and times take their column's style."""
    height = len(columns[0].values)
    cells = [
        pl.concat_str(pl.lit(f'<c r="{xl_col_to_name(n)}'), _ROW_NUMBER, pl.lit('"'), content)
        for n, content in enumerate(map(_content, range(len(columns)), columns, styles))
    ]
    row = pl.concat_str(
        pl.lit('<row r="'), _ROW_NUMBER, pl.lit('">'), *cells, pl.lit("</row>"), ignore_nulls=True
    )
    data = {f"{n}": _writable(column.values) for n, column in enumerate(columns)}
    data |= {f"{n} else": _writable(s) for n, (*_, s) in enumerate(columns) if s is not None}
    frame = pl.DataFrame(data).with_row_index("row", 2).cast({"row": pl.String})
    for batch in counted(frame.iter_slices(_BATCH), "writing", -(-height // _BATCH)):
        yield batch.select(row.str.join()).item().encode()


def refuse_long_text(length: int) -> None:
    if length > MAX_CHARACTERS:
        raise InputError(f"a cell has over {MAX_CHARACTERS} characters; write CSV or Parquet")


def _writable(values: pl.Series) -> pl.Series:
    if _is_foreign(values.dtype):
        texts = [None if value is None else str(value) for value in values.to_list()]
        values = pl.Series(texts, dtype=pl.String)
    if values.dtype == pl.String:
        refuse_long_text(max(values.str.len_chars().drop_nulls().top_k(1), default=0))
    return values


def _is_foreign(dtype: pl.DataType) -> bool:
    """Whether neither Excel nor polars has a way to write it."""
    zoned = isinstance(dtype, pl.Datetime) and dtype.time_zone is not None
    return zoned or dtype.is_nested() or dtype in (pl.Object, pl.Binary, pl.Duration)


def _content(position: int, column: Column, style: int) -> pl.Expr:
    """What follows a cell's reference; null for an empty cell."""
    values = pl.col(f"{position}")
    if column.formula:
        return _live(values, column.formula)
    content = _plain(values, column.values.dtype, style)
    if column.otherwise is None:
        return content
    return content.fill_null(_plain(pl.col(f"{position} else"), column.otherwise.dtype, style))


def _live(values: pl.Expr, formula: str) -> pl.Expr:
    escaped = formula.removeprefix("=").translate(str.maketrans(_ESCAPES | {ROW: ROW}))
    parts = [part for text in escaped.split(ROW) for part in (_ROW_NUMBER, pl.lit(text))][1:]
    opening = pl.when(values.is_nan()).then(pl.lit(' t="e"><f>')).otherwise(pl.lit("><f>"))
    saved = pl.when(values.is_nan()).then(pl.lit("#DIV/0!")).otherwise(values.cast(pl.String))
    return pl.concat_str(opening, *parts, pl.lit("</f><v>"), saved, pl.lit("</v></c>"))


def _plain(values: pl.Expr, dtype: pl.DataType, style: int) -> pl.Expr:
    text = values.cast(pl.String).str.replace_all("_x[0-9A-Fa-f]{4}_", "_x005F$0")
    as_text = pl.format(
        ' t="inlineStr"><is><t xml:space="preserve">{}</t></is></c>',
        text.str.replace_many(_ESCAPES),
    )
    if _is_foreign(dtype):
        return as_text
    if dtype == pl.Boolean:
        return pl.format(' t="b"><v>{}</v></c>', values.cast(pl.UInt8))
    if dtype == pl.Time:
        days = values.to_physical() / (_DAY_MICROSECONDS * 1000)
        return pl.format(f' s="{style}"><v>{{}}</v></c>', days)
    if dtype in (pl.Date, pl.Datetime):
        serial = values.dt.epoch("us") / _DAY_MICROSECONDS + _EPOCH_SERIAL
        dated = pl.format(f' s="{style}"><v>{{}}</v></c>', serial)
        return pl.when(serial >= _FIRST_SERIAL).then(dated).otherwise(as_text)
    if not dtype.is_numeric():
        return as_text
    number = values.cast(pl.Float64)
    held = number.abs() < _EXACT_INTEGERS if dtype.is_integer() else number.is_finite()
    return pl.when(held).then(pl.format("><v>{}</v></c>", values)).otherwise(as_text)
