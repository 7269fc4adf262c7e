"""Building the whole site as a user does, with the official documents if there are any."""

from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import Measure, processes, report, under
from reglamento.law.sources import load_sources
from reglamento.law.specification import load_specification

SECONDS = 10
RUNS = 3


def main() -> bool:
    with TemporaryDirectory() as out:
        (usage,) = processes([["-m", "reglamento", "site", "--out", out]], RUNS)
        pages = len(list(Path(out).rglob("*.html")))
    sources = "with" if load_sources(load_specification()) else "without"
    name = f"`reglamento site`: {pages} pages, {sources} sources, whole process"
    return report(
        [
            under(name, usage.seconds, SECONDS, "s"),
            Measure("Its CPU time", f"{usage.cpu_seconds:.1f} s"),
            Measure("Its peak memory", f"{usage.megabytes:.0f} MB"),
        ]
    )


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
