"""Ways in which a table whose every cell is in order may still not say what its user means."""

from collections.abc import Iterable, Iterator

import polars as pl

from reglamento.core.sheets import split_header
from reglamento.tables import remarks
from reglamento.tables.amounts import Amounts
from reglamento.tables.groups import Groups

_TOTALS = [
    spelling + end
    for total in ("Total", "Totales", "Subtotal", "Suma", "Total general", "Gran total")
    for spelling in (total, total.upper(), total.lower())
    for end in ("", ":", " ")
]
_DATE = "^[0-9]{4}-[0-9]{2}-[0-9]{2}"


def slips_in_groups(groups: Groups) -> Iterator[remarks.Remark]:
    table = groups.table
    if not groups.pooled:
        return
    for key in (key for key in groups.keys if key.dtype == pl.String):
        names = key.drop_nulls().unique(maintain_order=True)
        if len(alike := names.filter(names.str.to_lowercase().is_duplicated())):
            yield remarks.several_cases(key.name, alike[0])
        if 0 < (dates := names.str.contains(_DATE)).sum() < len(names):
            yield remarks.among_dates(key.name, names.filter(~dates)[0])
    labels = (c for c in table.frame if c.dtype == pl.String and not split_header(c.name).unit)
    for column in labels if not table.typed else ():
        if (index := column.is_in(_TOTALS).index_of(True)) is not None:
            yield remarks.like_a_total(table.name, table.row_number(index), column.name)


def small_percentages(columns: Iterable[Amounts]) -> Iterator[remarks.Remark]:
    for cells in columns:
        values, _, signs, _ = cells.numbers
        if cells.unit.text == "%" and signs is None and (values <= 1).all() and (values > 0).any():
            yield remarks.like_fractions(cells.column)
