"""Tables as people save them: delimiters, headers, and cells that must stay text."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from reglamento.core.errors import InputError
from reglamento.core.text import slug

DELIMITERS = ";\t|,"
HEADER_WITHIN = 100
MAX_COLUMNS = 2000

# These are also valid for polars. A signed number is harmless, and must stay a number.
FORMULA_LIKE = r"^'*\s*[=+\-@]"
NUMBER_LIKE = r"^\s*[+\-][0-9.,$ ]*([eE][+\-]?[0-9]+)? ?%?\s*$"
ERROR_VALUE = r"^(#N/[AD]|#[¡¿]?[A-ZÁÉÍÓÚ_/0]+[!?]|Err:5[0-9]{2})$"

UNSAVED = "#SIN_CALCULAR!"
"""The error value that stands for a formula whose result was never saved."""

_SAMPLE, _SAMPLE_ROWS = 64_000, 200
_LONGEST_HEADER = 300
_COLUMNS_COMPARED = 4
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*\n', re.IGNORECASE)
_HEADER = re.compile(r"(.*)[\[(]([^\[\]()]*)[\])]", re.DOTALL)


class Row(NamedTuple):
    number: int
    """As the user's editor or spreadsheet counts it."""
    cells: list[str]


class Header(NamedTuple):
    name: str
    unit: str | None


class Dialect(NamedTuple):
    delimiter: str
    declared: bool
    """Whether the first line is Excel's `sep=;` rather than a row."""


class Expected:
    """Tells a table's header from the titles above it, by the names that it should have."""

    def __init__(self, names: Collection[str]) -> None:
        self._names = {split_header(name).name for name in names}

    def found_in(self, rows: Iterable[Row]) -> int:
        """The most names that one of the rows has."""
        return max(map(self._count, rows), default=-1)

    def header(self, rows: Sequence[Row], file: str) -> Row:
        """The first row with the most names; among those, a full one beats a title."""
        filled = [row for row in rows[:HEADER_WITHIN] if _width(row)]
        if not filled:
            raise InputError(f"{file}: has no header in its first {HEADER_WITHIN} rows")
        header = max(filled, key=lambda row: (self._count(row), _width(row) > 1))
        if len(header.cells) > MAX_COLUMNS:
            raise InputError(f"{file}: has more than {MAX_COLUMNS} columns")
        below = {_shape(row) for row in filled if row.number > header.number}
        for row in (row for row in filled if row.number < header.number):
            if _width(row) > 2 and "9" in _shape(row) and _shape(row) in below:
                raise InputError(
                    f"{file}, row {row.number}: looks like data, but the header is in row "
                    f"{header.number}; move it below the header, or delete it"
                )
        return header

    def _count(self, row: Row) -> int:
        return len(self._names & {split_header(c).name for c in row.cells[:MAX_COLUMNS] if c})


def split_header(text: str) -> Header:
    """`Pérdidas línea (MWh)` is the name `perdidas_linea` with the unit `MWh`."""
    parts = _HEADER.fullmatch(text.strip()) if len(text) <= _LONGEST_HEADER else None
    name, unit = parts.groups() if parts else (text, "")
    return Header(slug(name).replace("-", "_"), unit.strip() or None)


def guarded(text: str) -> str:
    """A CSV cell that no spreadsheet will run as a formula."""
    risky = re.match(FORMULA_LIKE, text) and not re.match(NUMBER_LIKE, text)
    return f"'{text}" if risky else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text[1:]) == text else text


def dialect_of(text: str) -> Dialect:
    """The delimiter that cuts the most lines into one number of cells."""
    if declared := _DECLARED.match(text):
        return Dialect(declared[1], True)

    def regularity(delimiter: str) -> int:
        rows = islice(csv.reader(io.StringIO(text[:_SAMPLE]), delimiter=delimiter), _SAMPLE_ROWS)
        return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)

    best = max(DELIMITERS, key=regularity)
    return Dialect(best if regularity(best) else ",", False)


def csv_rows(text: str, dialect: Dialect, name: str) -> Iterator[Row]:
    """Each record, with the line on which it starts."""
    reader = csv.reader(
        io.StringIO(text), delimiter=dialect.delimiter, skipinitialspace=True, strict=True
    )
    start = 1
    try:
        for cells in reader:
            if start > 1 or not dialect.declared:
                yield Row(start, cells)
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}, row {start}: not CSV; is a quote left open? ({error})") from None


def _width(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)


def _shape(row: Row) -> str:
    """The first few filled cells, each as a figure or a word."""
    firsts = [cell.strip()[:1] for cell in row.cells if cell.strip()][:_COLUMNS_COMPARED]
    indent = next(position for position, cell in enumerate(row.cells) if cell.strip())
    return " " * indent + "".join("9" if first.isdigit() else "a" for first in firsts)
