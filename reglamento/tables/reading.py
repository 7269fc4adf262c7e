"""Any file or frame as a `Table`."""

import io
import os
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.files import MEGABYTE, read_bytes
from reglamento.core.sheets import HEADER_WITHIN, Expected, Row
from reglamento.core.workbooks import Cells, Workbook, is_workbook
from reglamento.tables.csv_files import parse_csv
from reglamento.tables.progress import stage
from reglamento.tables.table import Table

if TYPE_CHECKING:
    import pandas

MAX_BYTES = 2000 * MEGABYTE
MAX_WORKBOOK_BYTES = 100 * MEGABYTE
MAX_PARQUET_CELLS = 200_000_000

Source: TypeAlias = "pl.DataFrame | pl.LazyFrame | pandas.DataFrame | str | os.PathLike[str]"

_FRAME = "the table"
_DATES: dict[str, tuple[type[pl.Date | pl.Datetime], str]] = {
    r"^[0-9]{4}-[0-9]{2}-[0-9]{2}$": (pl.Date, "%F"),
    r"^[0-9]{4}-[0-9-]{5} [0-9:]{8}$": (pl.Datetime, "%F %T"),
}


def read_table(source: Source, expected: Collection[str], sheet: str | None = None) -> Table:
    """The `expected` names tell the header from title rows, and the sheet from other sheets."""
    stage("reading")
    if isinstance(source, str | os.PathLike):
        table = _from_file(Path(source), Expected(expected), sheet)
    elif isinstance(source, pl.DataFrame | pl.LazyFrame):
        table = Table(source.collect() if isinstance(source, pl.LazyFrame) else source, _FRAME)
    elif hasattr(source, "iloc"):
        table = Table(_from_pandas(source), _FRAME)
    else:
        raise InputError(f"got {shown(source)}, expected a path, or a polars or pandas frame")
    if table.frame.is_empty():
        raise InputError(f"{table.name}: has no rows of data")
    return table


def _from_file(path: Path, expected: Expected, sheet: str | None) -> Table:
    size = path.stat().st_size if path.is_file() else 0
    # Asking for the limit would have that much memory reserved.
    data = read_bytes(path, size if 0 < size <= MAX_BYTES else MAX_BYTES)
    if is_workbook(data):
        return _from_workbook(Workbook(data, str(path), MAX_WORKBOOK_BYTES), path, expected, sheet)
    if sheet is not None:
        raise InputError(f"{path}: is not an Excel workbook, so it has no sheet {shown(sheet)}")
    if data.startswith(b"PAR1"):
        return Table(_from_parquet(data, path), str(path), path)
    parsed = parse_csv(data, str(path), expected)
    table = Table(parsed.body, str(path), path, parsed.rows, False, parsed.delimiter, parsed.marked)
    return _without_blanks(_headed(table, parsed.header))


def _from_parquet(data: bytes, path: Path) -> pl.DataFrame:
    try:
        scan = pl.scan_parquet(io.BytesIO(data))
        if scan.select(pl.len()).collect().item() * len(scan.collect_schema()) > MAX_PARQUET_CELLS:
            raise InputError(f"{path}: has more than {MAX_PARQUET_CELLS:,} cells")
        return scan.collect()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        raise InputError(f"{path}: is not a readable Parquet file") from error


def _from_workbook(book: Workbook, path: Path, expected: Expected, sheet: str | None) -> Table:
    sheets = {name: book.cells(name) for name in ([book.find(sheet)] if sheet else book.visible)}
    scores = {name: expected.found_in(_top(cells)) for name, cells in sheets.items()}
    best = [name for name, score in scores.items() if score == max(scores.values())]
    if len(best) != 1 or (not sheet and scores[best[0]] < 1 < len(book.names)):
        listed = ", ".join(map(shown, best if len(best) > 1 else book.names))
        raise InputError(f"{path}: the table could be in any of {listed}; choose with --sheet")
    cells, name = sheets[best[0]], f"{path}, sheet {shown(best[0])}"
    header = expected.header(_top(cells), name)
    body, numeric = (frame.slice(header.number) for frame in cells)
    table = Table(body, name, path, header.number + 1, False, delimiter="", marked=True)
    table = _without_blanks(_headed(replace(table, numeric=numeric.to_dict()), header.cells))
    columns = [_with_type(column, table.numeric[column.name]) for column in table.frame]
    return replace(table, frame=pl.DataFrame(columns))


def _top(cells: Cells) -> list[Row]:
    rows = cells.text.head(HEADER_WITHIN).fill_null("").iter_rows()
    return [Row(number, list(row)) for number, row in enumerate(rows, 1)]


def _headed(table: Table, header: Sequence[str]) -> Table:
    names: dict[str, str] = {}
    for position, (cell, column) in enumerate(zip(header, table.frame, strict=True), 1):
        if cell.strip() or column.str.strip_chars().fill_null("").ne("").any():
            name = cell.strip() or f"columna {position}"
            while name in names.values():
                name += " "  # A frame needs distinct names; to `Table.find` they stay the same.
            names[column.name] = name
    frame = pl.DataFrame(table.frame[old].alias(new) for old, new in names.items())
    numeric = {names[old]: mask for old, mask in table.numeric.items() if old in names}
    return replace(table, frame=frame, numeric=numeric)


def _without_blanks(table: Table) -> Table:
    first = table.frame.to_series()
    if table.frame.is_empty() or (not first.has_nulls() and str(first.min()) > " \x7f"):
        return table
    filled = pl.nth(range(table.frame.width)).str.strip_chars().fill_null("") != ""
    kept = table.frame.select(pl.any_horizontal(filled)).to_series()
    rows = table.rows
    numbers = pl.int_range(len(kept), eager=True) + rows if isinstance(rows, int) else rows
    numeric = {name: mask.filter(kept) for name, mask in table.numeric.items()}
    return replace(
        table, frame=table.frame.filter(kept), rows=numbers.filter(kept), numeric=numeric
    )


def _with_type(text: pl.Series, numeric: pl.Series) -> pl.Series:
    """A worksheet's column as numbers or dates, where that is all it holds."""
    cells = text.drop_nulls()
    if numeric.sum() == len(cells) and not cells.str.contains("%|^0[0-9]").any():
        whole = text.cast(pl.Int64, strict=False)
        return whole if whole.null_count() == text.null_count() else text.cast(pl.Float64)
    for pattern, (dtype, layout) in _DATES.items():
        if cells.str.contains(pattern).all():
            dates = text.str.strptime(dtype, layout, strict=False)
            return dates if dates.null_count() == text.null_count() else text
    return text


def _from_pandas(frame: Any) -> pl.DataFrame:
    """Column by column, since polars' own conversion needs pyarrow."""
    if getattr(frame, "ndim", 0) != 2 or not frame.columns.is_unique:
        raise InputError("expected a pandas DataFrame whose columns have distinct names")
    if named := [name for name in frame.index.names if name and name not in frame.columns]:
        frame = frame.reset_index(level=named)
    columns = []
    for name, column in frame.items():
        if (array := column.to_numpy()).dtype.kind in "biufM":
            array = array.astype("datetime64[us]") if array.dtype.kind == "M" else array
            columns.append(pl.Series(str(name), array, nan_to_null=True))
            continue
        cells = column.astype(object).where(column.notna(), None).tolist()
        if len({type(cell) for cell in cells if cell is not None}) > 1:
            cells = [None if cell is None else str(cell) for cell in cells]
        columns.append(pl.Series(str(name), cells))
    return pl.DataFrame(columns)
