"""Time calls and whole processes in turns, so that a busy moment weighs on all alike."""

import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

BASELINES = Path(__file__).parent / "baselines"

# A child starts with its parent's peak memory, so a small process does the starting.
_LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak / 1e6)
sys.exit(os.waitstatus_to_exitcode(status))
"""


class Usage(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


class Measure(NamedTuple):
    name: str
    measured: str
    target: str = "none"
    holds: bool | None = None


def under(name: str, value: float, limit: float, unit: str) -> Measure:
    return Measure(name, f"{value:.2f} {unit}", f"under {limit:g} {unit}", value < limit)


def processes(commands: Sequence[Sequence[object]], runs: int, exits: int = 0) -> list[Usage]:
    """Each command's median times and highest memory, after one run to warm the caches."""

    def once(command: Sequence[object], bytecode: str) -> Usage:
        words = [sys.executable, "-c", _LAUNCHER, sys.executable, *map(str, command)]
        # Installed packages come compiled, and so must a checkout be.
        caching = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": bytecode}
        ended = subprocess.run(words, env=os.environ | caching, capture_output=True, check=False)
        if ended.returncode != exits:
            raise RuntimeError(f"{command} exited with {ended.returncode}: {ended.stderr.decode()}")
        return Usage(*map(float, ended.stdout.split()))

    with TemporaryDirectory() as bytecode:
        rounds = [[once(command, bytecode) for command in commands] for _ in range(runs + 1)][1:]
    columns = (zip(*usages, strict=True) for usages in zip(*rounds, strict=True))
    return [Usage(median(wall), median(cpu), max(peak)) for wall, cpu, peak in columns]


def calls(
    functions: Sequence[Callable[[], object]],
    runs: int,
    repeat: int = 1,
    clock: Callable[[], float] = perf_counter,
) -> list[float]:
    """Each function's median seconds for one call, after one run to warm up."""

    def once(function: Callable[[], object]) -> float:
        start = clock()
        for _ in range(repeat):
            function()
        return (clock() - start) / repeat

    rounds = [[once(function) for function in functions] for _ in range(runs + 1)][1:]
    return [median(times) for times in zip(*rounds, strict=True)]


def report(measures: Sequence[Measure]) -> bool:
    print("| Measure | Measured | Target | Verdict |\n|---|---|---|---|")
    for name, measured, target, holds in measures:
        verdict = {True: "holds", False: "MISSED", None: "for reference"}[holds]
        print(f"| {name} | {measured} | {target} | {verdict} |")
    return all(measure.holds is not False for measure in measures)
