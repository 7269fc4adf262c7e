"""Tell a table's header from the titles above it, by the names that a rule expects."""

from collections.abc import Collection, Iterable, Sequence

from reglamento.core.errors import InputError
from reglamento.core.sheets import Row, split_header

HEADER_WITHIN = 100
MAX_COLUMNS = 2000


class Expected:
    def __init__(self, names: Collection[str]) -> None:
        self._names = {split_header(name).name for name in names}

    def found_in(self, rows: Iterable[Row]) -> int:
        """The most names that one of the rows has."""
        return max(map(self._count, rows), default=-1)

    def header(self, rows: Sequence[Row], file: str) -> Row:
        """The first row with the most names; among those, a full one beats a title."""
        filled = [row for row in rows if _width(row)]
        if not filled:
            raise InputError(f"{file}: has no header in its first {HEADER_WITHIN} rows")
        header = max(filled, key=lambda row: (self._count(row), _width(row) > 1))
        if len(header.cells) > MAX_COLUMNS:
            raise InputError(f"{file}: has more than {MAX_COLUMNS} columns")
        return header

    def _count(self, row: Row) -> int:
        return len(self._names & {split_header(c).name for c in row.cells[:MAX_COLUMNS] if c})


def _width(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)
