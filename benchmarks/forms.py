"""`reglamento validate` as a whole process: its time, its growth and its size limit."""

import random
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measuring import processes, report, under
from reglamento.forms.document import MAX_LINES, MAX_SIZE

USUAL_LINES = 2_000
GROWTH = 10
SECONDS = 1.0
GARBAGE_SECONDS = 3.0
RUNS = 5
VALIDATE = ("-m", "reglamento", "validate")
HEADER = "[IDENTIFICACION]\nINYECCION\nGEN01\n15\n03\n06\n[OFERTAS DE OPORTUNIDAD]\n"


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


def main() -> bool:
    with TemporaryDirectory() as scratch:

        def file(name: str, text: str) -> Path:
            (path := Path(scratch, name)).write_text(text)
            return path

        regional, form = file("usual.txt", offers(USUAL_LINES)), ("--form", "7.4.3.13")
        valid: list[list[object]] = [
            [regional, *form],
            [file("large.txt", offers(USUAL_LINES * GROWTH)), *form],
            [file("2006.txt", HEADER + offers(USUAL_LINES, "10"))],
            [regional, "--form", "7.4.3.10", "--figures", file("f.csv", figures(USUAL_LINES))],
        ]
        usual, large, headed, complete = processes([[*VALIDATE, *words] for words in valid], RUNS)
        junk, vast = file("junk.txt", "junk\n" * MAX_LINES), file("vast.txt", "x" * (MAX_SIZE + 1))
        (garbage,) = processes([[*VALIDATE, junk, *form]], RUNS, exits=1)
        (refused,) = processes([[*VALIDATE, vast]], RUNS, exits=2)
    lines, more = f"{USUAL_LINES:,} lines", f"{GROWTH} times the lines"
    return report(
        [
            under(f"Regional offer, {lines}", usual.seconds, SECONDS, "s"),
            under(f"With three conditions and figures, {lines}", complete.seconds, SECONDS, "s"),
            under(f"2006 offer, {lines}", headed.seconds, SECONDS, "s"),
            under(f"Time for {more}", large.seconds / usual.seconds, GROWTH, "×"),
            under(f"Memory for {more}", large.megabytes / usual.megabytes, GROWTH, "×"),
            under(f"{MAX_LINES:,} lines of garbage", garbage.seconds, GARBAGE_SECONDS, "s"),
            under("Refusing a file over the size limit", refused.seconds, SECONDS, "s"),
        ]
    )


if __name__ == "__main__":
    raise SystemExit(0 if main() else 1)
