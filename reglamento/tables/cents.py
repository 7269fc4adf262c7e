"""Round an allocation to cents by largest remainder, so that each group keeps its total.

The total is rounded half away from zero, a negative one mirrors a positive one, and between equal
remainders the earlier row wins.
"""

import math
from fractions import Fraction

import polars as pl

from reglamento.tables.floats import AGREEMENT
from reglamento.tables.groups import Groups

CENTS = 100


def exact_cents(shares: list[Fraction]) -> list[Fraction]:
    sign = -1 if sum(shares) < 0 else 1
    scaled = [share * sign * CENTS for share in shares]
    cents = list(map(math.floor, scaled))
    spare = math.floor(sum(scaled) + Fraction(1, 2)) - sum(cents)
    for item in sorted(range(len(cents)), key=lambda item: cents[item] - scaled[item])[:spare]:
        cents[item] += 1
    return [Fraction(sign * amount, CENTS) for amount in cents]


def float_cents(shares: pl.Series, groups: Groups) -> pl.Series:
    """The same for whole columns; null for a group that is too close to call."""
    share, floor, remainder = pl.col("share"), pl.col("floor"), pl.col("remainder")
    total, margin, raised = pl.col("total"), pl.col("margin"), pl.col("raised")
    sign = pl.when(total < 0).then(-1.0).otherwise(1.0)
    spare = (total.abs() + 0.5).floor() - floor.sum().over("id")
    lowest_raised = pl.when(raised).then(remainder).otherwise(2.0).min().over("id")
    highest_left = pl.when(raised).then(-1.0).otherwise(remainder).max().over("id")
    clear = (
        (lowest_raised - highest_left > margin)
        & ((total.abs() % 1 - 0.5).abs() > margin)
        & (total.abs() >= margin)
    )
    cents = (
        pl.DataFrame({"id": groups.ids, "share": shares * CENTS})
        .with_columns(
            total=share.sum().over("id"), margin=share.abs().sum().over("id") * 4 * AGREEMENT
        )
        .with_columns(floor=(share * sign).floor())
        .with_columns(remainder=share * sign - floor)
        .with_columns(raised=remainder.rank("ordinal", descending=True).over("id") <= spare)
        .select(pl.when(clear & share.is_not_null()).then((floor + raised) * sign))
    )
    # Dividing by a lone number is done as a product, which would leave 0.35000000000000003.
    return cents.to_series() / pl.repeat(float(CENTS), len(shares), eager=True)
