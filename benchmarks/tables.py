"""A year of line losses, against hand-written polars, OpenFisca and NumPy."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import polars as pl

from benchmarks.baselines import numpy_losses, openfisca_losses
from benchmarks.measuring import BASELINES, Measure, calls, processes, report
from formulas.sv.robcp import perdidas_reales_linea
from reglamento import tables

INTERVALS, LINES, SCALE = 8760, 100, 10
MOST_RATIO, MOST_MEGABYTES = 1.5, 400
LEAST_SPEEDUP = 5
MOST_GROWTH, MOST_SCALED_MEGABYTES = 11, 2000
RESULT = "perdidas_reales_linea [MWh]"


def _losses(intervals: int) -> pl.DataFrame:
    random, rows = np.random.default_rng(2024), intervals * LINES
    names = pl.Series([f"L{line + 1:03}" for line in range(LINES)])
    return pl.DataFrame(
        {
            "intervalo": np.arange(rows) // LINES,
            "linea": names.gather(np.arange(rows) % LINES),
            "perdidas_linea [MWh]": random.uniform(0.01, 0.3, rows).round(4),
            "perdidas_totales [MWh]": random.uniform(10, 21, intervals).round(3).repeat(LINES),
        }
    )


def _command(source: Path, out: Path) -> list[object]:
    function = perdidas_reales_linea.name
    return ["-m", "reglamento", "run", function, source, "--by", "intervalo", "--out", out]


def _whole_process(folder: Path) -> Iterator[Measure]:
    year, decade = folder / "year.csv", folder / "decade.csv"
    outputs = folder / "ours.csv", folder / "theirs.csv"
    _losses(INTERVALS).write_csv(year)
    script = [BASELINES / "polars_script.py", year, outputs[1]]
    ours, theirs = processes([_command(year, outputs[0]), script], 11)
    found, expected = (pl.read_csv(path)[RESULT].to_numpy() for path in outputs)
    np.testing.assert_allclose(found, expected, 1e-12)
    ratio = ours.seconds / theirs.seconds
    yield Measure(
        f"{INTERVALS * LINES:,} rows, CSV to CSV, whole process, against a polars script",
        f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s: {ratio:.2f} times "
        f"({ours.cpu_seconds / theirs.cpu_seconds:.2f} in CPU time)",
        f"at most {MOST_RATIO} times",
        ratio <= MOST_RATIO,
    )
    yield _memory(ours.megabytes, MOST_MEGABYTES)
    _losses(INTERVALS * SCALE).write_csv(decade)
    usual, scaled = processes([_command(source, outputs[0]) for source in (year, decade)], 3)
    growth = scaled.seconds / usual.seconds
    yield Measure(
        f"{SCALE} times the rows",
        f"{scaled.seconds:.2f} s: {growth:.1f} times",
        f"at most {MOST_GROWTH} times",
        growth <= MOST_GROWTH,
    )
    yield _memory(scaled.megabytes, MOST_SCALED_MEGABYTES)


def _memory(megabytes: float, most: int) -> Measure:
    return Measure(
        "Its peak memory", f"{megabytes:,.0f} MB", f"under {most:,} MB", megabytes < most
    )


def _in_memory() -> Iterator[Measure]:
    frame = _losses(INTERVALS)
    arrays = [column.to_numpy() for column in frame.drop("linea")]
    simulation = openfisca_losses.set_up(*arrays)

    def allocate() -> pl.DataFrame:
        return tables.run(perdidas_reales_linea, frame, by="intervalo")

    expected = numpy_losses.allocate(*arrays)
    np.testing.assert_allclose(allocate()[RESULT].to_numpy(), expected, 1e-12)
    np.testing.assert_allclose(openfisca_losses.calculate(simulation), expected, 1e-5)
    others = {
        "OpenFisca with its set-up": lambda: openfisca_losses.calculate(
            openfisca_losses.set_up(*arrays)
        ),
        "OpenFisca's calculation alone (32-bit floats)": lambda: openfisca_losses.calculate(
            simulation
        ),
        "plain NumPy (no checks)": lambda: numpy_losses.allocate(*arrays),
    }
    ours, *times = calls([allocate, *others.values()], 21)
    for position, (name, theirs) in enumerate(zip(others, times, strict=True)):
        speedup = theirs / ours
        measure = Measure(
            f"In memory, checks included, against {name}",
            f"{ours * 1e3:.1f} ms against {theirs * 1e3:.1f} ms: {speedup:.1f} times its speed",
        )
        target = f"at least {LEAST_SPEEDUP} times"
        yield (
            measure if position else measure._replace(target=target, holds=speedup >= LEAST_SPEEDUP)
        )


def main() -> bool:
    with TemporaryDirectory() as folder:
        return report([*_whole_process(Path(folder)), *_in_memory()])


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
