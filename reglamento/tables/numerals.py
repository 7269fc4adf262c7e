"""Whole columns of numbers as people write them: `1.250,5`, `$1,250.50`, `(12)`, `4 %`."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

import polars as pl

from reglamento.core.errors import InputError, shown
from reglamento.core.sheets import split_header
from reglamento.tables.table import Table

_SAMPLE = 2000
_OTHER = {".": ",", ",": "."}
_LOOKALIKES = {"\u00a0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "’": "'"}
_PARTS = (
    r"^(?<open>\()?\s*(?<sign>[+-]?)\s*(?<before>US\$|\$|B/\.|USD|PAB)?\s*"
    r"(?<body>[+-]?[0-9.,](?:[0-9.,' ]*[0-9.,])?(?:[eE][+-]?[0-9]+)?)"
    r"\s*(?<after>[%$/A-Za-z][^()]*)?(?<close>\))?$"
)


class Numbers(NamedTuple):
    values: pl.Series
    """Floats; null where the cell is not a number."""
    digits: pl.Series | None = None
    """For text cells, the number with a decimal point and nothing else."""
    signs: pl.Series | None = None
    """What stood beside it, such as `$` or `%`."""
    mark: str = "."


class Notation:
    """Reads a table's numbers, telling the decimal mark from what the cells themselves show."""

    def __init__(self, table: Table, decimal: str | None, columns: Collection[str]) -> None:
        if decimal not in (None, *_OTHER):
            raise InputError(f"the decimal mark is '.' or ',', not {shown(decimal)}")
        self.table, self._decimal = table, decimal
        self._witnesses = [h for h in table.frame.columns if h in columns or split_header(h).unit]

    def numbers(self, column: str) -> Numbers:
        cells = self.table.frame[column]
        if cells.dtype == pl.Float64 or cells.dtype.is_integer():
            return Numbers(cells.cast(pl.Float64))
        if cells.dtype.is_nested() or cells.dtype in (pl.Object, pl.Binary, pl.Duration):
            raise InputError(f"{self.table.name}: column {shown(column)} does not hold numbers")
        text = cells.cast(pl.String)
        values = _as_floats(text)
        plain = values.null_count() == text.null_count()
        if cells.dtype.is_numeric() or (plain and self._takes_points(column)):
            return Numbers(values, text)
        bodies, signs = _split(text)
        mark = self._decimal or self._mark_of(column, bodies)
        digits = bodies.str.replace_all(f"[{_OTHER[mark]}' ]", "").str.replace(",", ".")
        digits = digits.set(~_fits(bodies, mark), None)
        if (numeric := self.table.numeric.get(column)) is not None:
            digits = bodies.zip_with(numeric, digits)
        return Numbers(_as_floats(digits), digits, signs, mark)

    def _takes_points(self, column: str) -> bool:
        """A quick yes for the usual file; a no leaves the question to `_mark_of`."""
        if self._decimal:
            return self._decimal == "."
        return self._marks_shown == {"."} or (not self._marks_shown and self._points_are_usual)

    @property
    def _points_are_usual(self) -> bool:
        return self.table.delimiter == ","

    @cached_property
    def _marks_shown(self) -> set[str]:
        samples = (self.table.frame[column].head(_SAMPLE) for column in self._witnesses)
        texts = [self._typed_in(text.name, text) for text in samples if text.dtype == pl.String]
        bodies = _split(pl.concat(texts))[0] if texts else pl.Series(dtype=pl.String)
        return set(_witnesses(bodies))

    def _typed_in(self, column: str, text: pl.Series) -> pl.Series:
        """Without the cells that Excel holds as numbers, which say nothing of the mark."""
        numeric = self.table.numeric.get(column)
        return text if numeric is None else text.set(numeric.head(len(text)), None)

    def _mark_of(self, column: str, bodies: pl.Series) -> str:
        bodies, cells = self._typed_in(column, bodies), self.table.frame[column]
        own, advice = _witnesses(bodies), "give the decimal mark with --decimal . or --decimal ,"
        if len(own) > 1:
            first, second = sorted(own.values())
            raise InputError(
                f"{self.table.place(second, column)}: {shown(cells[second])} and, in row "
                f"{self.table.row_number(first)}, {shown(cells[first])} have different decimal "
                f"marks; correct one, or {advice}"
            )
        if len(marks := set(own) or self._marks_shown) == 1:
            return next(iter(marks))
        doubtful = "," if self._points_are_usual and not marks else "[.,]"
        either_way = bodies.str.contains(doubtful) & _fits(bodies, ".")
        if (index := either_way.index_of(True)) is not None:
            thousands, decimals = (
                bodies[index].replace(",", ".").replace(".", m) for m in ("", ".")
            )
            raise InputError(
                f"{self.table.place(index, column)}: {shown(cells[index])} is ambiguous: "
                f"{thousands} or {decimals}; {advice}"
            )
        return "."


def _as_floats(text: pl.Series) -> pl.Series:
    # Unlike a cast of the series, a query uses every core.
    return text.to_frame().lazy().cast(pl.Float64, strict=False).collect().to_series()


def _fits(bodies: pl.Series, mark: str) -> pl.Series:
    plain = rf"([0-9]+[{mark}]?[0-9]*|[{mark}][0-9]+)([eE][+-]?[0-9]{{1,3}})?"
    groups = "|".join(f"([{gap}][0-9]{{3}})+" for gap in (_OTHER[mark], " ", "'"))
    grouped = rf"[1-9][0-9]{{0,2}}({groups})([{mark}][0-9]+)?"
    return bodies.str.contains(f"^[+-]?({plain}|{grouped})$").fill_null(False)


def _witnesses(bodies: pl.Series) -> dict[str, int]:
    """For each decimal mark, the first cell that can be read with it alone."""
    fits = {mark: _fits(bodies, mark) for mark in _OTHER}
    found = {mark: (fits[mark] & ~fits[other]).index_of(True) for mark, other in _OTHER.items()}
    return {mark: index for mark, index in found.items() if index is not None}


def _split(text: pl.Series) -> tuple[pl.Series, pl.Series | None]:
    """Each cell's signed digits, and the currency sign or unit around them."""
    if not text.str.contains("[^0-9.,+-]").any():
        return text, None
    parts = text.str.replace_many(_LOOKALIKES).str.strip_chars().str.extract_groups(_PARTS)
    opened, closed = pl.col("open").is_not_null(), pl.col("close").is_not_null()
    minus = pl.when(opened).then(pl.lit("-")).otherwise(pl.lit(""))
    sign = pl.concat_str("before", "after", ignore_nulls=True).str.strip_chars()
    split = parts.struct.unnest().select(
        bodies=pl.when(opened == closed).then(pl.concat_str(minus, "sign", "body")),
        signs=pl.when(sign != "").then(sign),
    )
    return split["bodies"], split["signs"]
