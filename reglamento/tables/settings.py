"""The options of a run, and the search for each argument among them and the columns."""

from collections.abc import Collection, Mapping, Sequence
from typing import Literal, TypedDict

from reglamento.core.errors import InputError, shown
from reglamento.tables.remarks import Remark, overridden
from reglamento.tables.table import Table


class Settings(TypedDict, total=False):
    by: str | Sequence[str] | None
    """The columns that name the groups. `[]` says that the whole table is one."""
    columns: Mapping[str, str]
    """The column of each argument whose name is not its header."""
    units: Mapping[str, str]
    """By argument or column, for headers that carry none."""
    constants: Mapping[str, object]
    """Arguments with one value for the whole table, such as `"4 %"`."""
    exact: bool
    round_cents: bool
    keep_going: bool
    sheet: str | None
    decimal: Literal[".", ","] | None
    dates: Literal["dmy", "mdy"] | None


def keys_of(names: str | Sequence[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


class Lookup:
    """Finds where arguments come from, and remembers which options were of use."""

    def __init__(self, table: Table, settings: Settings) -> None:
        self.table, self.constants = table, settings.get("constants", {})
        self._columns, self._units = settings.get("columns", {}), settings.get("units", {})
        self._asked: set[str] = set()
        self.notes: list[Remark] = []

    def column(self, argument: str) -> str | None:
        self._asked.add(argument)
        if argument in self.constants:
            if argument in self._columns:
                raise InputError(f"{argument} is given both a column and a constant")
            if header := self.table.find(argument):
                self.notes.append(overridden(argument, header))
            return None
        if argument in self._columns:
            return self.table.column(self._columns[argument])
        return self.table.find(argument)

    def required(self, argument: str) -> str:
        advice = f"; name it with --column {argument}=HEADER, or give --set {argument}=VALUE"
        return self.table.column(argument, advice)

    def unit(self, argument: str, column: str) -> str | None:
        if argument in self._units:
            return self._units[argument]
        named = (key for key in self._units if self.table.find(key) == column)
        return next((self._units[key] for key in named), None)

    def refuse_strays(self, arguments: Collection[str]) -> None:
        """A misspelt option would otherwise be ignored without a word."""
        units = [key for key in self._units if not self.table.find(key)]
        for key in (*self._columns, *self.constants, *units):
            if key not in self._asked:
                takes = ", ".join(arguments) or "none"
                raise InputError(f"{shown(key)} is not an argument; this version takes {takes}")
