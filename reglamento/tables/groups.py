"""The groups of rows within which a formula takes its sums."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Literal

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.sheets import ERROR_VALUE
from reglamento.tables.table import Table


class Groups:
    """Numbered from 0 in order of appearance. With `pooled` off, each row stands alone."""

    def __init__(self, table: Table, by: Sequence[str], pooled: bool) -> None:
        self.table, self.by, self.pooled = table, tuple(by), pooled
        if odd := [key for key in by if table.frame[key].dtype.is_nested()]:
            raise InputError(f"{table.name}: column {shown(odd[0])} cannot name groups")
        height = table.frame.height
        self._contiguous = True
        if pooled and by:
            self.ids, self.firsts = self._numbered()
        elif pooled:
            self.ids, self.firsts = pl.zeros(height, pl.UInt32, eager=True), pl.Series([0])
        else:
            self.ids = self.firsts = pl.int_range(height, dtype=pl.UInt32, eager=True)

    def __len__(self) -> int:
        return len(self.firsts)

    @cached_property
    def keys(self) -> pl.DataFrame:
        """One row for each group, with null for a key that is empty or an error."""
        return self._keys_at(self.firsts)

    @cached_property
    def sizes(self) -> pl.Series:
        if self._contiguous:
            return self.firsts.shift(-1, fill_value=len(self.ids)) - self.firsts
        return self.ids.unique_counts()

    def named(self, group: int) -> dict[str, str]:
        return {key.name: "" if key[group] is None else str(key[group]) for key in self.keys}

    def nameless(self) -> pl.Series:
        """The groups that lack a key."""
        empty = [key.is_null().arg_true() for key in self.keys]
        return pl.concat(empty) if empty else pl.Series(dtype=pl.UInt32)

    def claims(self, shared: Sequence[pl.Series]) -> Iterator[tuple[int, int]]:
        """Each group's first row, with a nameless row whose cells do not contradict the group's."""
        marks = [*(_as_key(self.table.frame[key]) for key in self.by), *shared]
        rows = pl.DataFrame({str(i): mark for i, mark in enumerate(marks)}).with_row_index()
        names, heads = rows.columns[1:], rows[self.firsts]
        strays = rows[self.rows_of(self.nameless())].unique(names, keep="first")
        for blanks, alike in strays.group_by(pl.col(names).is_null().name.suffix(" is blank")):
            known = [name for name, blank in zip(names, blanks, strict=True) if not blank]
            pairs = heads.join(alike, on=known or None, how="inner" if known else "cross")
            yield from pairs.select("index", "index_right").iter_rows()

    def reduce(self, values: pl.Series, how: Literal["sum", "max"]) -> pl.Series:
        """One value for each group; null if any of its rows is."""
        column = pl.col("value")
        reduced = column.sum() if how == "sum" else column.max()
        if values.has_nulls():
            reduced = pl.when(column.null_count() == 0).then(reduced)
        frame = self.ids.to_frame("id").with_columns(value=values).lazy()
        return frame.group_by("id").agg(value=reduced).sort("id").collect()["value"]

    def spread(self, values: pl.Series) -> pl.Series:
        """Each row with the value of its group."""
        return values.gather(self.ids)

    def rows_of(self, groups: pl.Series) -> pl.Series:
        """The indexes of their rows, one group after another."""
        rows = self.ids.is_in(groups.cast(self.ids.dtype).implode()).arg_true()
        if self._contiguous:
            return rows
        return pl.DataFrame({"id": self.ids.gather(rows), "row": rows}).sort("id", "row")["row"]

    def batches(self, groups: pl.Series, rows: int = 50_000) -> Iterator[pl.Series]:
        """The rows of these groups, a few whole groups at a time."""
        remaining, ends = self.rows_of(groups), self.sizes.gather(groups).cum_sum()
        start = 0
        for end in ends.filter((ends // rows).is_last_distinct()):
            yield remaining[start:end]
            start = end

    def _numbered(self) -> tuple[pl.Series, pl.Series]:
        # Tables usually come sorted, so keys are compared only where a run of them begins.
        runs = [self.table.frame[key].rle_id() for key in self.by]
        run = runs[0] if len(runs) == 1 else sum(runs[1:], runs[0].cast(pl.UInt64)).rle_id()
        run = run.set_sorted()
        every_run = pl.int_range(run.item(-1) + 1, dtype=pl.UInt32, eager=True)
        starts = pl.Series(run.search_sorted(every_run, "left"))
        keys = pl.DataFrame({str(i): key for i, key in enumerate(self._keys_at(starts))})
        if keys.n_unique() == keys.height:
            return run, starts
        self._contiguous = False
        first = keys.with_columns(start=starts).select(pl.col("start").min().over(keys.columns))
        return (first["start"].rank("dense") - 1).gather(run), first["start"].unique().sort()

    def _keys_at(self, rows: pl.Series) -> pl.DataFrame:
        return pl.DataFrame([_as_key(self.table.frame[key].gather(rows)) for key in self.by])


def trimmed(key: pl.Series) -> pl.Series:
    """Names without the spaces around them, and null for none."""
    if key.dtype in (pl.String, pl.Categorical, pl.Enum):
        text = key.cast(pl.String).str.strip_chars()
        return text.set(text == "", None)
    return key.fill_nan(None) if key.dtype.is_float() else key


def is_error(cells: pl.Series) -> pl.Series:
    """Where a spreadsheet left `#N/A` or the like."""
    if cells.dtype != pl.String:
        return pl.repeat(False, len(cells), eager=True)
    return cells.str.contains(ERROR_VALUE).fill_null(False)


def _as_key(cells: pl.Series) -> pl.Series:
    key = trimmed(cells)
    return key.set(errors, None) if (errors := is_error(key)).any() else key
