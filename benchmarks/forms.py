"""`reglamento validate` as a whole process: its time, its growth and its size limit."""

import os
import random
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from reglamento.forms.reading import MAX_SIZE

USUAL_LINES = 2_000
GROWTH = 10
SECONDS = 1.0
RUNS = 5
HEADER = "[IDENTIFICACION]\nINYECCION\nGEN01\n15\n03\n06\n[OFERTAS DE OPORTUNIDAD]\n"


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def offers(count: int, *before_blocks: str) -> str:
    """Valid lines of one to five blocks, with amounts drawn afresh so that no cache helps."""
    draw, lines = random.Random(count), []
    for number in range(count):
        point, hour = divmod(number, 24)
        cells = [f"P{point}", f"{hour:02}:00", f"{hour + 1:02}:00", *before_blocks]
        for cents in sorted(draw.sample(range(9_000, 20_000), draw.randint(1, 5))):
            cells += [f"{draw.randint(100, 5_000) / 100:.2f}", f"{cents / 100:.2f}"]
        lines.append("".join(cell.ljust(12) for cell in cells).rstrip())
    return "\n".join(lines) + "\n"


def figures(count: int) -> str:
    """A cap for each point and hour, a cost for each point and system charges for each hour."""
    places = (divmod(number, 24) for number in range(count))
    rows = (f"P{p},{hour},{250 + p + hour},{60 + p / 100:.2f},{hour / 2}" for p, hour in places)
    headings = "punto,hora,cantidad_ofertable [MWh],costo_variable [USD/MWh],csis [USD/MWh]"
    return "\n".join([headings, *rows]) + "\n"


def validating(*words: str | Path, exits: int = 0) -> Cost:
    """The best of a few runs."""
    command = [sys.executable, "-m", "reglamento", "validate", *map(str, words)]
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    costs = []
    for _ in range(RUNS):
        start = time.perf_counter()
        process = os.posix_spawn(command[0], command, os.environ, file_actions=silence)
        _, status, usage = os.wait4(process, 0)
        if os.waitstatus_to_exitcode(status) != exits:
            raise RuntimeError(f"{' '.join(command)} did not exit with {exits}")
        costs.append(Cost(time.perf_counter() - start, usage.ru_maxrss / 1024))
    return min(costs)


def main() -> bool:
    with tempfile.TemporaryDirectory() as scratch:

        def file(name: str, text: str) -> Path:
            (path := Path(scratch, name)).write_text(text)
            return path

        regional, table = (
            file("usual.txt", offers(USUAL_LINES)),
            file("f.csv", figures(USUAL_LINES)),
        )
        usual = validating(regional, "--form", "7.4.3.13")
        large = validating(file("large.txt", offers(USUAL_LINES * GROWTH)), "--form", "7.4.3.13")
        headed = validating(file("2006.txt", HEADER + offers(USUAL_LINES, "10")))
        complete = validating(regional, "--form", "7.4.3.10", "--figures", table)
        refused = validating(file("vast.txt", "x" * (MAX_SIZE + 1)), exits=2)
    lines = f"{USUAL_LINES:,} lines"
    measures = [
        (f"Regional offer, {lines}", usual.seconds, SECONDS, "s"),
        (
            f"Regional offer with three conditions and figures, {lines}",
            complete.seconds,
            SECONDS,
            "s",
        ),
        (f"2006 offer, {lines}", headed.seconds, SECONDS, "s"),
        (f"Time for {GROWTH} times the lines", large.seconds / usual.seconds, GROWTH, "×"),
        (f"Memory for {GROWTH} times the lines", large.megabytes / usual.megabytes, GROWTH, "×"),
        ("Refusing a file over the size limit", refused.seconds, SECONDS, "s"),
    ]
    print("| Measure | Result | Target | Verdict |\n|---|---|---|---|")
    for name, value, target, unit in measures:
        verdict = "held" if value < target else "missed"
        print(f"| {name} | {value:.2f} {unit} | under {target:g} {unit} | {verdict} |")
    return all(value < target for _, value, target, _ in measures)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
