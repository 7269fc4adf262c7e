"""Run a rule over a table."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, Unpack

import polars as pl

from reglamento.core.errors import InputError
from reglamento.core.explanations import Explanation, Step
from reglamento.core.registry import AnyRule, find_rule
from reglamento.core.sheets import split_header
from reglamento.core.versions import Version
from reglamento.tables.amounts import Amounts
from reglamento.tables.arithmetic import Arithmetic
from reglamento.tables.faults import Fault, Ledger
from reglamento.tables.groups import Groups
from reglamento.tables.reading import Source, read_table
from reglamento.tables.remarks import Remark, one_group
from reglamento.tables.settings import Lookup, Settings, keys_of
from reglamento.tables.slips import slips_in_groups, small_percentages
from reglamento.tables.table import Table
from reglamento.tables.tidying import tidied

if TYPE_CHECKING:
    from reglamento.tables.decisions import Decisions

MAX_EXPLAINED_ROWS = 10_000


@dataclass(frozen=True, repr=False)
class Calculation:
    rule: AnyRule
    version: Version[..., Any]
    results: pl.DataFrame
    """The new columns alone; empty in the rows of a group that was left out."""
    left_out: tuple[Fault, ...]
    remarks: tuple[Remark, ...]
    """What the run assumed, or noticed, that its user should know."""
    groups: Groups
    solver: "Arithmetic | Decisions"
    settings: Settings

    def __repr__(self) -> str:
        return f"<calculation of {self.version!r} over {self.results.height} rows>"

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(remark.english for remark in self.remarks)

    @property
    def table(self) -> Table:
        return self.groups.table

    @property
    def is_proposal(self) -> bool:
        return self.version.label in self.rule.proposals

    @cached_property
    def frame(self) -> pl.DataFrame:
        """The table with its results."""
        return self.inputs(as_text=False).hstack(self.results)

    @property
    def amounts(self) -> list[Amounts]:
        """The columns that a formula read."""
        return list(self.solver.amounts.values()) if isinstance(self.solver, Arithmetic) else []

    def inputs(self, as_text: bool) -> pl.DataFrame:
        return tidied(self.solver.notation, self.amounts, as_text)

    def result(self, field: str | None = None) -> pl.Series:
        """One of the new columns; the first, unless named."""
        results = Table(self.results, self.rule.name)
        return self.results[results.column(field)] if field else self.results.to_series()

    def explain(self, row: int) -> Explanation[Any]:
        """A row step by step. Rows are numbered as in the file, and from 1 in a frame."""
        index = self.table.index_of(row)
        group = self.groups.ids[index]
        rows = self.groups.rows_of(pl.Series([group])).to_list()
        for fault in self.left_out:
            if self.groups.ids[self.table.index_of(fault.row)] == group:
                raise InputError(f"row {row} was left out: {fault}")
        if len(rows) > MAX_EXPLAINED_ROWS:
            raise InputError(
                f"row {row} is in a group of over {MAX_EXPLAINED_ROWS} rows to explain"
            )
        explanation = self.version.explain(**self.solver.arguments(rows))
        if not (self.solver.pooled and self.solver.per_row):
            return explanation
        item = rows.index(index)
        working: list[Step | str] = [s for s in explanation.steps if s.item in (None, item + 1)]
        if self.settings.get("round_cents"):
            working.append(f"Por mayor residuo, se redondea a {self.result()[index]}.")
        return replace(explanation, working=tuple(working), result=explanation.result[item])


def run(
    rule: AnyRule | str, table: Source, *, version: str | None = None, **settings: Unpack[Settings]
) -> pl.DataFrame:
    """The table with the rule's result as a new column. Notes and groups left out are warnings."""
    calculation = calculate(rule, table, version=version, **settings)
    for note in (*calculation.notes, *(f"left out: {fault}" for fault in calculation.left_out)):
        warnings.warn(note, stacklevel=2)
    return calculation.frame


def calculate(
    rule: AnyRule | str, table: Source, *, version: str | None = None, **settings: Unpack[Settings]
) -> Calculation:
    """Like `run`, but with everything needed to explain, audit and write the results."""
    rule = rule_named(rule)
    wording = rule.version(version)
    return calculated(rule, wording, table_for([wording], table, settings), settings)


def rule_named(rule: AnyRule | str) -> AnyRule:
    if isinstance(rule, Version):
        raise TypeError(f"give the rule {rule.name} itself, with version={rule.label!r}")
    return find_rule(rule) if isinstance(rule, str) else rule


def table_for(versions: Sequence[Version[..., Any]], source: Source, settings: Settings) -> Table:
    if unknown := settings.keys() - Settings.__annotations__.keys():
        raise TypeError(f"unknown option {min(unknown)!r}")
    arguments = [name for version in versions for name in version.parameters]
    expected = [*arguments, *keys_of(settings.get("by")), *settings.get("columns", {}).values()]
    return read_table(source, expected, settings.get("sheet"))


def calculated(
    rule: AnyRule, version: Version[..., Any], table: Table, settings: Settings
) -> Calculation:
    lookup = Lookup(table, settings)
    solver: Arithmetic | Decisions
    if version.formula:
        solver = Arithmetic(version.formula, lookup, settings)
    else:
        from reglamento.tables import decisions  # Brings in YAML, which a formula never needs.

        solver = decisions.Decisions(version, lookup, settings)
    by = dict.fromkeys(map(table.column, keys_of(settings.get("by"))))
    groups = Groups(table, list(by), solver.pooled)
    ledger = Ledger(f"{rule.name} ({rule.provision})", groups, bool(settings.get("keep_going")))
    ledger.add_nameless(solver.shared if isinstance(solver, Arithmetic) else [])
    results = solver.solve(groups, ledger)
    if left_out := ledger.close():
        kept = ~groups.ids.is_in(ledger.groups.cast(groups.ids.dtype).implode())
        results = pl.DataFrame(column.zip_with(kept, column.clear(len(kept))) for column in results)
    results.columns = [unused_header(header, table.frame.columns) for header in results.columns]
    notes = [*lookup.notes, *slips_in_groups(groups)]
    if solver.pooled and settings.get("by") is None:
        notes.append(one_group(table.frame.height))
    if isinstance(solver, Arithmetic):
        notes += small_percentages(solver.amounts.values())
    return Calculation(rule, version, results, left_out, tuple(notes), groups, solver, settings)


def unused_header(header: str, taken: Sequence[str]) -> str:
    """`flujo [MWh]`, or `flujo_calculado [MWh]` beside a column of that name."""
    name, unit = split_header(header)
    while name in {split_header(other).name for other in taken}:
        name += "_calculado"
    return f"{name} [{unit}]" if unit else name
