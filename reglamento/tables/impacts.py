"""Two versions of a rule on one table: who gains, who loses and by how much."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeVar, Unpack

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.registry import AnyRule
from reglamento.core.sheets import split_header
from reglamento.core.versions import Version
from reglamento.tables.calculation import Calculation, calculated, rule_named, table_for
from reglamento.tables.faults import Fault, Ledger
from reglamento.tables.floats import difference
from reglamento.tables.groups import Groups
from reglamento.tables.reading import Source
from reglamento.tables.remarks import Remark
from reglamento.tables.settings import Settings, keys_of
from reglamento.tables.slips import slips_in_groups

GAINS, LOSES, SAME = "gana", "pierde", "sin cambio"

_T = TypeVar("_T")


@dataclass(frozen=True, repr=False)
class Impact:
    before: Calculation
    after: Calculation
    parties: pl.DataFrame
    """What names each party. It and `changes` run from the largest change to the smallest."""
    changes: pl.DataFrame
    """`before`, `after`, `difference`, `percent` and `effect`."""
    subject: str
    unit: str
    combine: Literal["sum", "mean"]
    cost: bool
    left_out: tuple[Fault, ...]
    """Left out of both sides, whichever found the fault."""
    remarks: tuple[Remark, ...]

    @property
    def frame(self) -> pl.DataFrame:
        """The parties and their changes, headed in Spanish."""
        names = (f"{name} [{self.unit}]" for name in ("antes", "después", "diferencia"))
        changes = self.changes.clone()
        changes.columns = [*names, "variación [%]", "efecto"]
        clashes = {name: f"{name} " for name in self.parties.columns if name in changes.columns}
        return self.parties.rename(clashes).hstack(changes)

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(remark.english for remark in self.remarks)

    def with_effect(self, effect: str) -> pl.Series:
        """The differences of the parties that gain, lose or stay the same."""
        return self.changes.filter(effect=effect)["difference"]


def impact(
    rule: AnyRule | str,
    table: Source,
    *,
    before: str | None = None,
    after: str | None = None,
    party: str | Sequence[str] | None = None,
    combine: Literal["sum", "mean"] | None = None,
    cost: bool = False,
    field: str | None = None,
    **settings: Unpack[Settings],
) -> Impact:
    """`after` is by default the latest version, proposed or not, and `before` the one it amends.

    A party's rows are added up, or averaged for prices, percentages and days. A party gains when
    its result rises, unless the result is a `cost`.
    """
    rule = rule_named(rule)
    versions = _versions(rule, before, after)
    read = table_for(versions, table, settings)
    old, new = (calculated(rule, v, read, _for_version(settings, v, versions)) for v in versions)
    earlier, later, unit = _measures(old, new, field)
    by = [read.column(name) for name in keys_of(party)] or list(old.groups.by) or _first_label(old)
    parties = Groups(read, list(dict.fromkeys(by)), pooled=bool(by))
    counts = earlier.is_not_null() & later.is_not_null()
    faults = (*old.left_out, *new.left_out, *_unassigned(old, parties, settings))
    counts &= ~parties.ids.is_in(parties.nameless().cast(parties.ids.dtype).implode())
    rows = pl.DataFrame({"party": parties.ids, "before": earlier, "after": later})
    rows = rows.with_columns(group=old.groups.ids)
    rows = _once_for_each_result(rows.filter(counts), old, new)
    combine = combine or ("mean" if unit in ("%", "días") or "/" in unit else "sum")
    changes = _changes(rows, combine, cost)
    names = parties.keys[changes["party"]] if by else _row_numbers(old, changes["party"])
    left_out = tuple({fault.row: fault for fault in faults}.values())
    subject = split_header(old.result(field).name).name
    remarks = tuple(dict.fromkeys((*old.remarks, *new.remarks, *slips_in_groups(parties))))
    changes = changes.drop("party")
    return Impact(old, new, names, changes, subject, unit, combine, cost, left_out, remarks)


def _versions(rule: AnyRule, before: str | None, after: str | None) -> list[Version[..., Any]]:
    later = rule.version(after or list(rule.versions)[-1])
    if before is None and later.label == next(iter(rule.versions)):
        raise InputError(
            f"{rule.name} has no version before {later.label} in the sources, so none to compare"
        )
    earlier = rule.version(before or f"before:{later.label}")
    if earlier is later:
        raise InputError(f"both sides are version {later.label} of {rule.name}")
    return [earlier, later]


def _for_version(
    settings: Settings, version: Version[..., Any], both: Sequence[Version[..., Any]]
) -> Settings:
    """Without the options for arguments that only the other version takes."""
    others = {name for other in both for name in other.parameters} - version.parameters.keys()

    def own(options: Mapping[str, _T]) -> dict[str, _T]:
        return {key: value for key, value in options.items() if key.partition(".")[0] not in others}

    return {
        **settings,
        "columns": own(settings.get("columns", {})),
        "units": own(settings.get("units", {})),
        "constants": own(settings.get("constants", {})),
    }


def _measures(
    old: Calculation, new: Calculation, field: str | None
) -> tuple[pl.Series, pl.Series, str]:
    earlier = old.result(field)
    name, unit = split_header(earlier.name)
    later = new.result(name)
    if split_header(later.name).unit != unit:
        raise InputError(f"the versions give {earlier.name} and {later.name}, which do not compare")
    if earlier.dtype == later.dtype == pl.Date:
        days = (later - earlier).dt.total_days().cast(pl.Float64)
        return days.abs() * 0.0, days, "días"
    if unit or earlier.dtype.is_integer() or earlier.dtype == pl.Boolean:
        return earlier.cast(pl.Float64), later.cast(pl.Float64), unit or "casos"
    raise InputError(f"{shown(name)} is no number, date or yes-or-no; choose another with --field")


def _first_label(calculation: Calculation) -> list[str]:
    """The first column of names, which is where tables usually say whose row it is."""
    frame, used = calculation.inputs(as_text=False), calculation.solver.columns.values()
    labels = (
        column.name
        for column, header in zip(frame, calculation.table.frame.columns, strict=True)
        if header not in used
        and not split_header(header).unit
        and column.dtype in (pl.String, pl.Categorical, pl.Enum)
        and not column.cast(pl.String).str.contains("^[0-9]+[-/:][0-9]").all()
    )
    return [label] if (label := next(labels, None)) else []


def _unassigned(old: Calculation, parties: Groups, settings: Settings) -> tuple[Fault, ...]:
    rows = Groups(old.table, parties.by, pooled=False)
    ledger = Ledger(old.rule.name, rows, bool(settings.get("keep_going")))
    ledger.add_nameless()
    return ledger.close()


def _once_for_each_result(rows: pl.DataFrame, old: Calculation, new: Calculation) -> pl.DataFrame:
    """A group's one result is on all its rows, and must not be added up as many times."""
    if old.solver.per_row != new.solver.per_row:
        raise InputError("one version gives a result for each row and the other for each group")
    if old.solver.per_row:
        return rows
    once = rows.unique(["group", "party"], keep="first", maintain_order=True)
    if not once["group"].is_unique().all():
        raise InputError("a group has one result but several parties; add the party to --by")
    return once


def _changes(rows: pl.DataFrame, combine: str, cost: bool) -> pl.DataFrame:
    if combine not in ("sum", "mean"):
        raise InputError(f"rows combine by sum or mean, not {shown(combine)}")
    amounts, change = pl.col("before", "after"), pl.col("difference")
    combined = amounts.sum() if combine == "sum" else amounts.mean()
    totals = rows.group_by("party").agg(combined.round_sig_figs(14)).sort("party")
    totals = totals.with_columns(difference=difference(totals["after"], totals["before"]))
    better = change < 0 if cost else change > 0
    return totals.with_columns(
        percent=pl.when(pl.col("before") != 0).then(change / pl.col("before").abs() * 100),
        effect=pl.when(change == 0)
        .then(pl.lit(SAME))
        .when(better)
        .then(pl.lit(GAINS))
        .otherwise(pl.lit(LOSES)),
    ).sort(change.abs(), descending=True, maintain_order=True)


def _row_numbers(calculation: Calculation, indexes: pl.Series) -> pl.DataFrame:
    numbers = [calculation.table.row_number(index) for index in indexes]
    return pl.Series("fila", numbers, pl.Int64).to_frame()
