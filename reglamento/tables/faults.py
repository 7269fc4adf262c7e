"""Why a row has no result."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.tables import remarks
from reglamento.tables.groups import Groups, trimmed
from reglamento.tables.table import Table

LISTED_FAULTS = 10


@dataclass(frozen=True)
class Fault:
    """The first thing wrong with a group, all of whose rows are then left without a result."""

    file: str
    row: int
    columns: tuple[str, ...]
    cause: str
    group: Mapping[str, str]
    rows_left_out: int
    cause_es: str
    """The cause in Spanish."""

    def __str__(self) -> str:
        place = [self.file, f"row {self.row}", *(f"column {shown(c)}" for c in self.columns)]
        keys = ", ".join(f"{name} {shown(value)}" for name, value in self.group.items())
        return f"{', '.join(place)}: {self.cause}{f' (group: {keys})' if keys else ''}"


class TableError(InputError):
    """The table holds values that the rule cannot take. `faults` lists the first of them."""

    def __init__(self, rule: str, faults: Sequence[Fault]) -> None:
        lines = [str(fault) for fault in faults[:LISTED_FAULTS]]
        lines += ["… and more"] if len(faults) > LISTED_FAULTS else []
        advice = f"{rule} gave no result; --keep-going leaves those groups out and does the rest"
        super().__init__("\n".join([*lines, advice]))
        self.faults = tuple(faults)


class CellError(Exception):
    """A fault where it is found, before it is given its file and group."""

    def __init__(self, index: int, columns: Sequence[str | None], cause: remarks.Remark) -> None:
        self.index, self.columns, self.cause = index, tuple(filter(None, columns)), cause


class Ledger:
    """Collects faults. Unless told to keep going, it stops the run once it has enough to show."""

    def __init__(self, rule: str, groups: Groups, keep_going: bool) -> None:
        self._rule, self._groups, self._keep_going = rule, groups, keep_going
        self._faults: dict[int, Fault] = {}

    def add(self, error: CellError) -> None:
        groups, table = self._groups, self._groups.table
        group = groups.ids[error.index]
        row, size = table.row_number(error.index), groups.sizes[group]
        english, spanish = error.cause
        fault = Fault(table.name, row, error.columns, english, groups.named(group), size, spanish)
        self._faults.setdefault(group, fault)
        if not self._keep_going and len(self._faults) > LISTED_FAULTS:
            self.close()

    def add_nameless(self, shared: Sequence[pl.Series] = ()) -> None:
        """Rows without a key, and the groups whose sums may be missing one of them."""
        groups = self._groups
        for group in groups.nameless().unique().sort():
            empty = [key for key, value in groups.named(group).items() if not value]
            first = groups.firsts[group]
            cause = remarks.unusable(trimmed(groups.table.frame[empty[0]].slice(first, 1))[0])
            if cause is remarks.EMPTY:
                cause = cause.then(", so the row is in no group", ", y la fila queda sin grupo")
            self.add(CellError(first, empty, cause))
        if self._keep_going and groups.pooled and self._faults:
            for first, stray in groups.claims(shared):
                cause = remarks.may_lack(groups.table.row_number(stray))
                self.add(CellError(first, [], cause))

    @property
    def groups(self) -> pl.Series:
        return pl.Series(list(self._faults), dtype=pl.UInt32)

    def close(self) -> tuple[Fault, ...]:
        faults = tuple(sorted(self._faults.values(), key=lambda fault: fault.row))
        if faults and not self._keep_going:
            raise TableError(self._rule, faults)
        return faults


def varying(table: Table, column: str, index: int, first: int) -> CellError:
    cells = table.frame[column]
    cause = remarks.varies(cells[index], table.row_number(first), cells[first])
    return CellError(index, [column], cause)
