"""Results to CSV, Excel or Parquet, whole or not at all."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import polars as pl

from reglamento.core.errors import InputError
from reglamento.core.files import replacing
from reglamento.tables.calculation import Calculation
from reglamento.tables.csv_files import write_csv
from reglamento.tables.progress import stage

CSV, EXCEL = ".csv", ".xlsx"
FORMATS = (CSV, EXCEL, ".parquet")
EXCEL_ROWS = 1_048_575


def write(
    calculation: Calculation, path: str | os.PathLike[str], extra: pl.DataFrame | None = None
) -> None:
    """The table, its results and any `extra` columns, in the format that the name ends with."""
    path, table = Path(path), calculation.table
    extra = pl.DataFrame() if extra is None else extra
    with _opened(path, table.frame.height, [table.path]) as file:
        if format_of(path) == EXCEL:
            from reglamento.tables.live_workbook import write_workbook  # xlsxwriter loads slowly.

            write_workbook(calculation, extra, file)
        elif format_of(path) == CSV:
            write_text(calculation, extra, file, table.marked)
        else:
            calculation.frame.hstack(extra).write_parquet(file)


def write_text(calculation: Calculation, extra: pl.DataFrame, file: BinaryIO, marked: bool) -> None:
    frame = calculation.inputs(as_text=True).hstack(calculation.results).hstack(extra)
    numbers = [
        cells.column for cells in calculation.amounts if not cells.numbers.values.has_nulls()
    ]
    write_csv(frame, file, marked, numbers if not calculation.table.typed else ())


def write_frame(
    frame: pl.DataFrame,
    path: Path,
    notes: Sequence[tuple[str, object]],
    inputs: Sequence[Path | None] = (),
) -> None:
    """Plain values. A workbook has the `notes` on a sheet of their own."""
    with _opened(path, frame.height, inputs) as file:
        if format_of(path) == EXCEL:
            from reglamento.tables.sheet_xml import Column
            from reglamento.tables.workbooks import write_book

            write_book(file, {"Datos": list(map(Column, frame))}, notes)
        elif format_of(path) == CSV:
            write_csv(frame, file, marked=False)
        else:
            frame.write_parquet(file)


def format_of(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"{path}: the name must end in one of {', '.join(FORMATS)}")
    return path.suffix.lower()


@contextmanager
def _opened(path: Path, rows: int, inputs: Sequence[Path | None]) -> Iterator[BinaryIO]:
    if format_of(path) == EXCEL and rows > EXCEL_ROWS:
        raise InputError(f"{path}: Excel holds {EXCEL_ROWS:,} rows; write CSV or Parquet")
    stage("writing")
    with replacing(path, filter(None, inputs)) as scratch, scratch.open("wb") as file:
        yield file
