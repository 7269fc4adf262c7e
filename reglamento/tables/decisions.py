"""A decision or deadline over a table: one call for each row, its result's fields as columns.

With `by`, a decision that takes lists is called once for each group, whose rows give the items.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import is_dataclass
from datetime import date, time
from typing import Any, NamedTuple, get_origin

import polars as pl

from reglamento.core.assignments import item_type, read_value
from reglamento.core.calendars import Calendar
from reglamento.core.errors import DefinitionError, InputError, RuleError
from reglamento.core.inputs import hints_of, without_none
from reglamento.core.kinds import kind_of
from reglamento.core.numbers import format_number
from reglamento.core.quantities import Quantity, units_of
from reglamento.core.results import Decision, as_spanish, fields_of
from reglamento.core.versions import Version
from reglamento.tables import remarks
from reglamento.tables.cells import bare, read_cells, read_lists
from reglamento.tables.faults import CellError, Ledger, varying
from reglamento.tables.groups import Groups, is_error
from reglamento.tables.numerals import Notation
from reglamento.tables.progress import counted
from reglamento.tables.settings import Lookup, Settings, keys_of

_Getter = Callable[[list[int]], Any]
"""An argument's value for the rows of one call."""


class Leaf(NamedTuple):
    """An argument that one column can hold; a record's field is named `record.field`."""

    name: str
    annotation: Any


def leaves(name: str, annotation: Any) -> Iterator[Leaf]:
    if fields := hints_of(record) if (record := _record_in(annotation)) else None:
        for field, hint in fields.items():
            yield from leaves(f"{name}.{field}", hint)
    else:
        yield Leaf(name, annotation)


class Decisions:
    def __init__(self, version: Version[..., Any], lookup: Lookup, settings: Settings) -> None:
        if settings.get("round_cents"):
            raise InputError(f"{version.name} is no allocation, so it has no cents to share")
        self._version, self._lookup, self._settings = version, lookup, settings
        self._table = lookup.table
        parameters = version.parameters.values()
        names = [leaf.name for p in parameters for leaf in leaves(p.name, p.annotation)]
        self.notation = Notation(
            self._table, settings.get("decimal"), list(filter(None, map(self._table.find, names)))
        )
        self.columns: dict[str, str] = {}
        self._takes_lists = False
        getters = {p.name: self._getter(p.name, p.annotation) for p in parameters}
        lookup.refuse_strays(names)
        for parameter in parameters:
            if not getters[parameter.name] and parameter.required:
                lookup.required(next(leaves(parameter.name, parameter.annotation)).name)
        absent = [
            p.name for p in parameters if not getters[p.name] and p.annotation is not Calendar
        ]
        if absent:
            lookup.notes.append(remarks.not_given(absent))
        self._errors = {
            row: column
            for column in self.columns.values()
            for row in is_error(self._table.frame[column]).arg_true()
        }
        self._getters = {name: getter for name, getter in getters.items() if getter}
        self.pooled = self._takes_lists and bool(keys_of(settings.get("by")))
        self.per_row = not self.pooled
        if self._takes_lists and not self.pooled:
            lookup.notes.append(remarks.ROW_BY_ROW)

    def arguments(self, rows: list[int]) -> dict[str, object]:
        given = {name: getter(rows) for name, getter in self._getters.items()}
        parameters = self._version.parameters
        return {
            n: value for n, value in given.items() if value is not None or parameters[n].required
        }

    def solve(self, groups: Groups, ledger: Ledger) -> pl.DataFrame:
        members: list[list[int]] = [[] for _ in range(len(groups))]
        for row, group in enumerate(groups.ids):
            members[group].append(row)
        known: dict[str, Any] = {}
        results = []
        for rows in counted(members, "deciding", len(members)):
            try:
                results.append(self._decide(rows, known))
            except CellError as error:
                ledger.add(error)
                results.append({})
        returns = self._version.returns
        hints = {self._version.name: returns} if kind_of(returns) else hints_of(returns)
        names = dict.fromkeys([*next(filter(None, results), {}), *hints])
        exact = bool(self._settings.get("exact"))
        columns = (
            _column(name, hints.get(name), [result.get(name) for result in results], exact)
            for name in names
        )
        return pl.DataFrame(map(groups.spread, columns))

    def _decide(self, rows: list[int], known: dict[str, Any]) -> Any:
        for row in rows:
            if column := self._errors.get(row):
                raise CellError(row, [column], remarks.unusable(self._table.frame[column][row]))
        given = self.arguments(rows)
        if (key := repr(given)) not in known:
            try:
                result = self._version(**given)
            except DefinitionError:
                raise
            except RuleError as error:
                raise self._located(error, rows, given) from None
            known[key] = (
                fields_of(result) if isinstance(result, Decision) else {self._version.name: result}
            )
        return known[key]

    def _located(self, error: RuleError, rows: list[int], given: dict[str, Any]) -> CellError:
        argument, row = error.argument or "", rows[0]
        item = re.match(r"(\w+)\[([0-9]+)\]", argument)
        if item and len(given.get(item[1], ())) == len(rows):
            row = rows[int(item[2])]
        names = re.sub(r"\[[^\]]*\]", "", argument).split(", ")
        columns = [
            column
            for name in names
            for leaf, column in self.columns.items()
            if f"{leaf}.".startswith(f"{name}.") or name.startswith(f"{leaf}.")
        ]
        cells = [self._table.frame[column][row] for column in columns]
        if len(cells) == 1 and cells[0] is None and "no value" in error.problem:
            return CellError(row, columns, remarks.EMPTY)
        cause = remarks.refused(error, cells=cells)
        if argument and not columns:
            cause = remarks.Remark(*(f"{argument}: {said}" for said in cause))
        return CellError(row, columns, cause)

    def _getter(self, name: str, annotation: Any) -> _Getter | None:
        column, item = self._lookup.column(name), item_type(annotation)
        if name in self._lookup.constants:
            given = self._lookup.constants[name]
            value = read_value(given.strip(), name, item) if isinstance(given, str) else given
            return lambda rows: value
        if column:
            self.columns[name] = column
            return self._from_column(name, column, annotation)
        if not (record := _record_in(annotation)):
            return None
        found = {f: self._getter(f"{name}.{f}", hint) for f, hint in hints_of(record).items()}
        fields = {field: getter for field, getter in found.items() if getter}

        def one(rows: list[int]) -> dict[str, Any] | None:
            values = {field: getter(rows) for field, getter in fields.items()}
            return values if any(value is not None for value in values.values()) else None

        def several(rows: list[int]) -> list[Any] | None:
            records = [one([row]) for row in rows]
            return records if any(records) else None

        self._takes_lists |= bool(item and fields)
        return None if not fields else several if item else one

    def _from_column(self, name: str, column: str, annotation: Any) -> _Getter:
        item, unit = item_type(annotation), self._lookup.unit(name, column)
        if _record_in(annotation) or _is_mapping(annotation):
            cells = read_cells(self.notation, column, str, None, self._settings)
            cells = [_structured(cell, name, item) for cell in cells]
        else:
            read = read_lists if item else read_cells
            cells = read(self.notation, column, item or annotation, unit, self._settings)
        self._takes_lists |= bool(item)

        def single(rows: list[int]) -> Any:
            for row in rows:
                if cells[row] != cells[rows[0]]:
                    raise varying(self._table, column, row, rows[0])
            return cells[rows[0]]

        def joined(rows: list[int]) -> list[Any] | None:
            empty = [row for row in rows if cells[row] is None]
            if empty and len(empty) < len(rows):
                cause = remarks.EMPTY.then("; write [] for no item", "; escriba [] si no hay nada")
                raise CellError(empty[0], [column], cause)
            return None if empty else [value for row in rows for value in cells[row] or ()]

        return joined if item else single


def _record_in(annotation: Any) -> Any:
    """The record that an argument is, or is a list of."""
    inner = without_none(item_type(annotation) or annotation)
    return inner if is_dataclass(inner) else None


def _is_mapping(annotation: Any) -> bool:
    return hasattr(get_origin(bare(annotation)), "keys")


def _structured(cell: Any, name: str, item: Any) -> Any:
    """What is not YAML stays text, for the rule to refuse in its row."""
    if isinstance(cell, str):
        with suppress(InputError):
            return read_value(cell, name, item)
        return [cell] if item else cell
    return cell


def _column(name: str, annotation: Any, values: list[Any], exact: bool) -> pl.Series:
    present = [value for value in values if value is not None]
    kind = kind_of(without_none(annotation))
    if (present or kind) and all(isinstance(value, Quantity) for value in present):
        units = {units_of(value).text for value in present}
        units = units or ({kind.unit.text} if kind else set())
        if len(units) == 1:
            write: Callable[[Any], object] = format_number if exact else float
            numbers = [None if value is None else write(value.magnitude) for value in values]
            return pl.Series(f"{name} [{units.pop()}]", numbers, pl.String if exact else pl.Float64)
    if present and all(isinstance(value, int | date | time) for value in present):
        return pl.Series(name, values)
    text = [None if value is None else as_spanish(value) for value in values]
    return pl.Series(name, text, pl.String)
