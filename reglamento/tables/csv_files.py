"""CSV in and out, with polars doing the bulk."""

from collections.abc import Collection
from contextlib import suppress
from itertools import islice
from typing import BinaryIO, NamedTuple

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.files import decode
from reglamento.core.sheets import (
    DELIMITERS,
    FORMULA_LIKE,
    HEADER_WITHIN,
    NUMBER_LIKE,
    Dialect,
    Expected,
    Row,
    csv_rows,
    dialect_of,
    guarded,
    unguarded,
)

_HEAD_BYTES = 64_000
_BATCH = 50_000


class Parsed(NamedTuple):
    header: list[str]
    body: pl.DataFrame
    rows: pl.Series | int
    delimiter: str
    marked: bool


def parse_csv(data: bytes, name: str, expected: Expected) -> Parsed:
    marked, head = False, data[:_HEAD_BYTES]
    if not data.isascii() or b"\0" in data or head.count(b"\r") > head.count(b"\n"):
        text, encoding = decode(data, name)
        data, marked = text.encode(), encoding != "utf-8"
        del text
    sample = data[:_HEAD_BYTES].decode(errors="ignore").replace("\r\n", "\n")
    sniffed = dialect_of(sample)
    # Titles and decimal commas can make the wrong delimiter look the more regular.
    dialects = [
        sniffed,
        *(Dialect(delimiter, False) for delimiter in DELIMITERS if delimiter in sample),
    ]
    tops = {dialect: _first_rows(sample, dialect) for dialect in dialects}
    dialect = sniffed if sniffed.declared else max(tops, key=lambda d: expected.found_in(tops[d]))
    header = expected.header(tops[dialect], name)
    last_line = header.number + sum(cell.count("\n") for cell in header.cells)
    body, rows = _in_bulk(data, dialect, header, last_line) or _one_by_one(
        data, dialect, header, name
    )
    if b"'" in data:
        body = pl.DataFrame(map(_unguarded, body))
    return Parsed(list(map(unguarded, header.cells)), body, rows, dialect.delimiter, marked)


def write_csv(
    frame: pl.DataFrame, file: BinaryIO, marked: bool, numbers: Collection[str] = ()
) -> None:
    """UTF-8 with commas. The byte-order mark is what Excel needs to read the accents.

    `numbers` names text columns that are known to hold nothing else.
    """
    columns = (column if column.name in numbers else _as_cells(column) for column in frame)
    cells = pl.DataFrame(column.alias(guarded(column.name)) for column in columns)
    cells.write_csv(file, include_bom=marked, time_format="%T%.f")


def _first_rows(sample: str, dialect: Dialect) -> list[Row]:
    rows: list[Row] = []
    with suppress(InputError):  # A fault below the header is told once the whole file is read.
        rows.extend(islice(csv_rows(sample, dialect, ""), HEADER_WITHIN))
    return rows


def _in_bulk(
    data: bytes, dialect: Dialect, header: Row, last_line: int
) -> tuple[pl.DataFrame, int] | None:
    """None unless polars found one record of the header's width, or less, on every line."""
    if not dialect.delimiter.isascii():
        return None
    with suppress(pl.exceptions.PolarsError):
        # Starting at the header sets the width, whatever the first row of data holds.
        cells = pl.read_csv(
            data,
            has_header=False,
            separator=dialect.delimiter,
            skip_lines=header.number - 1,
            infer_schema=False,
        )
        body = cells.slice(1)
        if b'"' in data:
            lines = data.count(b"\n") + (not data.endswith(b"\n"))
            if body.height != lines - last_line or f'{dialect.delimiter} "'.encode() in data:
                return None
        if cells.width == len(header.cells):
            return body, last_line + 1
    return None


def _one_by_one(
    data: bytes, dialect: Dialect, header: Row, name: str
) -> tuple[pl.DataFrame, pl.Series]:
    width = len(header.cells)

    def fitted(row: Row) -> list[str | None]:
        if any(cell.strip() for cell in row.cells[width:]):
            raise InputError(
                f"{name}, row {row.number}: has {len(row.cells)} cells and the header has {width}; "
                f"put in quotes any value that holds {dialect.delimiter!r}"
            )
        return [cell or None for cell in (row.cells + [""] * width)[:width]]

    records = csv_rows(decode(data, name).text, dialect, name)
    rows = (row for row in records if row.number > header.number)
    schema = {str(position): pl.String for position in range(width)}
    frames, numbers = [pl.DataFrame(schema=schema)], []
    while batch := list(islice(rows, _BATCH)):
        frames.append(pl.DataFrame(list(map(fitted, batch)), schema=schema, orient="row"))
        numbers += [row.number for row in batch]
    return pl.concat(frames), pl.Series(numbers, dtype=pl.Int64)


def _is_risky(text: pl.Series) -> pl.Series:
    return text.str.contains(FORMULA_LIKE) & ~text.str.contains(NUMBER_LIKE)


def _as_cells(column: pl.Series) -> pl.Series:
    if column.dtype.is_nested() or column.dtype in (pl.Object, pl.Binary, pl.Duration):
        raise InputError(f"column {shown(column.name)} does not fit in CSV; write Parquet instead")
    if isinstance(column.dtype, pl.Datetime):
        return column.dt.to_string("%F %T%.f%:z" if column.dtype.time_zone else "%F %T%.f")
    if column.dtype in (pl.Categorical, pl.Enum):
        column = column.cast(pl.String)
    if column.dtype != pl.String or column.null_count() == len(column):
        return column
    # Two comparisons clear most columns, at a fraction of the cost of a pattern.
    least = str(column.min())
    if least >= "0" and str(column.max()) < ("\x7f" if least >= "A" else ":"):
        return column
    return ("'" + column).zip_with(_is_risky(column), column).alias(column.name)


def _unguarded(column: pl.Series) -> pl.Series:
    bare = column.str.strip_prefix("'")
    return bare.zip_with(_is_risky(bare), column)
