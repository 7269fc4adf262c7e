"""Share losses among lines, CSV to CSV: `polars_script.py IN OUT`."""

import sys

import polars as pl

metered, total = pl.col("perdidas_linea [MWh]"), pl.col("perdidas_totales [MWh]")
share = metered * total / metered.sum().over("intervalo")
table = pl.read_csv(sys.argv[1])
table.with_columns(share.alias("perdidas_reales_linea [MWh]")).write_csv(sys.argv[2])
