"""A user's table, with what is needed to point at a cell as they see it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.sheets import split_header

_LISTED_COLUMNS = 30


@dataclass(frozen=True)
class Table:
    frame: pl.DataFrame
    name: str
    path: Path | None = None
    rows: pl.Series | int = 1
    """Each row's number in the file, or the first one where they run without gaps."""
    typed: bool = True
    """Whether the columns came with their types, unlike those of a CSV file or a worksheet."""
    delimiter: str = ","
    """Empty for a worksheet."""
    marked: bool = False
    """Whether the file was in an encoding that suggests that Excel saved it."""
    numeric: Mapping[str, pl.Series] = field(default_factory=dict)
    """For a worksheet's columns of mixed content, the cells that hold a true number."""

    def row_number(self, index: int) -> int:
        return self.rows + index if isinstance(self.rows, int) else int(self.rows[index])

    def index_of(self, row: int) -> int:
        index = row - self.rows if isinstance(self.rows, int) else self.rows.index_of(row)
        if index is None or not 0 <= index < self.frame.height:
            first, last = self.row_number(0), self.row_number(self.frame.height - 1)
            raise InputError(f"{self.name}: no data in row {row}; it runs from {first} to {last}")
        return index

    def find(self, name: str) -> str | None:
        """The header that is `name`, failing that in any case, accents and unit."""
        headers, wanted = self.frame.columns, split_header(name)
        found = [header for header in headers if header.strip() == name.strip()]
        if not found and wanted.name:
            found = [header for header in headers if split_header(header).name == wanted.name]
            found = [h for h in found if wanted.unit in (None, split_header(h).unit)]
        if len(found) > 1:
            raise InputError(
                f"{self.name}: {shown(name)} fits the columns {' and '.join(map(shown, found))}; "
                "rename one, or give the whole header, as in --column ARGUMENT=HEADER"
            )
        return found[0] if found else None

    def column(self, name: str, advice: str = "") -> str:
        if header := self.find(name):
            return header
        headers = ", ".join(map(shown, self.frame.columns[:_LISTED_COLUMNS]))
        raise InputError(f"{self.name}: no column {shown(name)} among {headers}{advice}")

    def place(self, index: int, column: str) -> str:
        return f"{self.name}, row {self.row_number(index)}, column {shown(column)}"
